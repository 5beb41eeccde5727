package org.flexfolio.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String MODEL = """
            portfolio P { storage B { power = 1 MW; capacity = 2 MWh; soc_initial = 0 % } }
            market day_ahead Spot { price = [100, 200] EUR/MWh }
            scenario Base for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-01T02:00 }
            scenario Lossy extends Base { set B.efficiency = 90 % }
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("my model.folio"), MODEL);
    }

    @Test
    void runWritesTheChosenScenarioAndEndsWithATable() throws IOException {
        Call call = Call.of("run", model, "--scenario", "Lossy", "--out", folder);
        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).containsPattern("Lossy +optimal .* 80.00 EUR");
        assertThat(folder.resolve("Lossy/timeseries.csv")).content().hasLineCount(3);
        assertThat(folder.resolve("Base")).doesNotExist();
    }

    @Test
    void aFaultIsLocatedAndLeavesEarlierResultsWhole() throws IOException {
        Call.of("run", model, "--out", folder);
        Files.writeString(model, MODEL.replace("1 MW;", "1;"));
        Call call = Call.of("run", model, "--out", folder);
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err())
                .startsWith(model + ":1:35: error[missing-unit]: power needs a unit")
                .contains("\n1 | portfolio", "^\n  hint: ");
        assertThat(Call.summary(folder, "Base", "profit").getAsDouble()).isEqualTo(100);
    }

    @Test
    void anInfeasibleScenarioDoesNotStopTheOthers() throws IOException {
        Files.writeString(model, MODEL + "scenario Full extends Base { require B.soc >= 90 % }");
        Call call = Call.of("run", model, "--out", folder);
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err()).contains("my model.folio:5:10: error", "feasible");
        assertThat(folder.resolve("Lossy/summary.json")).exists();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "runn M",
                "run",
                "run M --solver cplex",
                "run M --scenario Bsae",
                "run M --out M",
                "export M --out x.txt --scenario Base",
                "export M --out x.lp",
                "generate M",
                "new --example none",
                "new M"
            })
    void aWrongCallExitsWithTwoAndAHint(String line) {
        Call call = Call.of(Stream.of(line.split(" "))
                .map(word -> word.equals("M") ? model : word)
                .toArray());
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).startsWith("error: ").contains("hint: ");
    }

    @ParameterizedTest
    @CsvSource({"rnu, did you mean 'run'?", "my.folio, flexfolio run my.folio", "optimise, 'there are new, run'"})
    void anUnknownCommandIsToldWhatToType(String word, String hint) {
        Call call = Call.of(word);
        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).startsWith("error: there is no command " + word).contains(hint);
    }

    @Test
    void helpIsACommandToo() {
        assertThat(Call.of("help")).isEqualTo(Call.of("--help"));
        assertThat(Call.of("help", "run")).isEqualTo(Call.of("run", "--help"));
        assertThat(Call.of("help", "rnu").exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "format"})
    void aSlipInNamingTheModelIsOneFault(String command) throws IOException {
        Path prices = Files.writeString(folder.resolve("prices.CSV"), "2024-01-01T00:00+01:00,50\n".repeat(100));
        Call call = Call.of(command, prices);
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).hasLineCount(2).contains("is a data file", "flexfolio series ");
        assertThat(Call.of(command, folder.resolve("my model")).err()).contains("did you mean '" + model + "'?");
    }

    @Test
    void newSuggestsACommandThatAShellTakesAsItIs() {
        assertThat(Call.of("new", folder.resolve("Jo's $park")).out())
                .contains("flexfolio run '" + folder + "/Jo'\\''s $park/solar-park.folio'");
    }

    @Test
    void checkGoesThroughEveryFile() throws IOException {
        Path binary = Files.write(folder.resolve("b.folio"), new byte[] {'P', 'K', 3, 4, 0, 0});
        Call call = Call.of("check", folder.resolve("gone.folio"), folder, binary, model);
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("does not exist", "is a folder", "is not text");
        assertThat(call.out()).isEqualToIgnoringNewLines(model + ": ok");
    }

    @Test
    void aFileWithoutAScenarioChecksButDoesNotRun() throws IOException {
        Files.writeString(model, "");
        assertThat(Call.of("check", model).exitCode()).isZero();
        assertThat(Call.of("run", model).err()).contains("no-scenario");
    }

    @Test
    void formatKeepsTheEncodingAndLeavesABrokenFileAlone() throws IOException {
        Files.write(model, "\uFEFFlet é=1\r\n".getBytes(UTF_16LE));
        assertThat(Call.of("format", "--check", model).exitCode()).isEqualTo(1);
        assertThat(Call.of("format", model).exitCode()).isZero();
        assertThat(model).hasBinaryContent("\uFEFFlet é = 1\r\n".getBytes(UTF_16LE));
        Files.writeString(model, "let a=(1");
        assertThat(Call.of("format", model).exitCode()).isEqualTo(1);
        assertThat(model).hasContent("let a=(1");
    }

    @Test
    void exportNamesTheUsersAssets() {
        Path file = folder.resolve("sub/model.lp");
        assertThat(Call.of("export", model, "--scenario", "Lossy", "--out", file)
                        .exitCode())
                .isZero();
        assertThat(file).content().contains("max:", "charge[B][0]");
    }

    @ParameterizedTest
    @EnumSource(Example.class)
    void everyExampleIsTidyAndProvenOptimalWithoutAWarning(Example example) {
        assertThat(Call.of("new", folder, "--example", example.id()).exitCode()).isZero();
        Path file = folder.resolve(example.id() + ".folio");
        assertThat(Call.of("format", "--check", file).exitCode()).isZero();
        Call call = Call.of("run", file, "--out", folder);
        assertThat(call.err()).isEmpty();
        assertThat(call.out())
                .contains(example == Example.MOISL ? "simulated" : "optimal")
                .doesNotContain("feasible");
    }
}
