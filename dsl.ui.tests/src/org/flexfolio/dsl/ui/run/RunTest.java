package org.flexfolio.dsl.ui.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.flexfolio.dsl.ui.driver.Screen;
import org.flexfolio.dsl.ui.driver.WorkbenchCase;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.junit.jupiter.api.Test;

class RunTest extends WorkbenchCase {
    private static Shell window() {
        return Screen.page().getWorkbenchWindow().getShell();
    }

    private static List<String> figures() {
        return Screen.all(Table.class, window()).stream()
                .filter(Table::isVisible)
                .flatMap(table -> Stream.of(table.getItems()))
                .map(row -> row.getText(0) + ": " + row.getText(1))
                .toList();
    }

    private static String console() {
        return RunConsole.console().getDocument().get();
    }

    private static List<ProcessHandle> simulations() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
    }

    /** A million steps, so that the run cannot end before the test has acted. */
    private ProcessHandle startLongRun() {
        open(
                "a.folio",
                MODEL.replace("[10, 50] EUR/MWh", "hour * 1 EUR/MWh")
                        .replace("2024-01-01T02:00", "2026-01-01; step = 1 min"));
        Screen.command(Ui.ID + ".run");
        Screen.eventually(() -> {
            assertThat(simulations()).hasSize(1);
            assertThat(Screen.button(window(), "Cancel").isVisible()).isTrue();
        });
        return simulations().get(0);
    }

    @Test
    void runSavesTheModelAndShowsTheChosenScenario() {
        ModelEditor editor = open("a.folio", MODEL + "scenario Half extends Base { set Bess.power = 0.5 MW }\n");
        type(editor, "[10, 50]", "[10, 70]");
        Screen.inDialog("Run Scenario", () -> Screen.command(Ui.ID + ".run"), dialog -> {
            Screen.all(Table.class, dialog).get(0).getItem(0).setChecked(false);
            Screen.press(dialog, "Run");
        });
        Screen.eventually(
                () -> assertThat(figures()).contains("Profit: 30.00 EUR", "Status: optimal", "Charged: 0.5 MWh"));
        assertThat(Screen.all(ProgressBar.class, window())).anyMatch(bar -> bar.getSelection() == 100);
        Screen.eventually(
                () -> assertThat(console()).contains("--scenario Half").doesNotContain("progress Half"));
        Screen.eventually(() ->
                assertThat(project.getFile("out/a/Half/summary.json").exists()).isTrue());
        assertThat(path("out/a/Base")).doesNotExist();
        assertThat(browsed).containsExactly(path("out/a/Half/report.html").toString());

        type(editor, "[10, 70]", "[10, 80]");
        Screen.page().saveAllEditors(false);
        Screen.eventually(() -> assertThat(Screen.labels(window())).contains("a.folio has changed since"));
    }

    @Test
    void aScenarioThatFailsShowsNoOldResultAndHidesNoOther() throws IOException {
        Path old = Files.createDirectories(path("out/a/Absurd")).resolve("summary.json");
        Files.setLastModifiedTime(Files.writeString(old, "{\"profit\": 999}"), FileTime.fromMillis(86_400_000));
        open("a.folio", MODEL + "scenario Absurd extends Base { require Bess.discharge >= 0.9 MW }\n");
        Screen.inDialog("Run Scenario", () -> Screen.command(Ui.ID + ".run"), dialog -> Screen.press(dialog, "Run"));
        Screen.eventually(() -> assertThat(figures()).contains("Profit: 40.00 EUR"));
        assertThat(Screen.labels(window())).contains("No schedule meets all the rules");
    }

    @Test
    void aFaultIsALinkInTheConsole() {
        ModelEditor editor = open("a.folio", MODEL.replace("soc_initial", "soc_inital"));
        Screen.command(Ui.ID + ".run");
        Screen.eventually(() -> assertThat(Screen.labels(window())).contains("has a fault"));
        Screen.eventually(() -> assertThat(RunConsole.console().getHyperlinks()).hasSize(1));
        RunConsole.console().getHyperlinks()[0].linkActivated();
        assertThat(editor.caret()).isEqualTo(MODEL.indexOf("soc_initial"));
    }

    @Test
    void cancelEndsTheProcess() {
        ProcessHandle simulation = startLongRun();
        Screen.press(window(), "Cancel");
        Screen.eventually(() -> assertThat(Screen.labels(window())).contains("Cancelled"));
        assertThat(simulation.isAlive()).isFalse();
        assertThat(path("out/a/Base/summary.json")).doesNotExist();
    }

    @Test
    void theWorkbenchOutlivesACrashAndRunsAgain() {
        startLongRun().destroyForcibly();
        Screen.eventually(() -> assertThat(Screen.labels(window())).contains("ended unexpectedly"));
        assertThat(figures()).isEmpty();
        ModelEditor.of(Screen.page().getActiveEditor()).orElseThrow().document().set(MODEL);
        Screen.command(Ui.ID + ".run");
        Screen.eventually(() -> assertThat(figures()).contains("Profit: 40.00 EUR"));
    }

    @Test
    void generateWritesAProjectWithTheRuntime() throws IOException {
        open("a.folio", MODEL);
        Screen.inDialog(
                "Generate Standalone Simulation",
                () -> Screen.command(Ui.ID + ".generate"),
                dialog -> Screen.press(dialog, "Generate"));
        Screen.eventually(() ->
                assertThat(project.getFile("a-simulation/pom.xml").exists()).isTrue());
        try (Stream<Path> files = Files.walk(path("a-simulation"))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .contains("BaseScenario.java")
                    .anyMatch(name -> name.matches("flexfolio-runtime-\\d.*\\.jar"));
        }
    }
}
