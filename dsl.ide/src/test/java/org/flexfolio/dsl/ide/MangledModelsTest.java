package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.ide.completion.Proposal;
import org.flexfolio.dsl.ide.diagram.Diagrams;
import org.flexfolio.dsl.ide.diagram.View;
import org.flexfolio.dsl.ide.navigation.RenameException;
import org.flexfolio.dsl.ide.structure.Colouring;
import org.flexfolio.dsl.ide.structure.Folding;
import org.flexfolio.dsl.ide.structure.Outline;
import org.flexfolio.dsl.ide.text.Edits;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every feature, at many offsets of models that are cut short or damaged, answers within the text. */
class MangledModelsTest {
    private static final int MODELS = Integer.getInteger("mangled.models", 120);
    private static final int OFFSETS = 10;

    private static final String MODEL = """
            import "lib.folio"
            /** Sun. */
            let sun = read(["meter.csv"], column = "PV", gaps = hold)
            let dear = if hour >= 7 and not weekday > 5 then hold([1, -2] EUR/MWh, each = 1 day) else 0 EUR/MWh
            portfolio Park {
              cluster Grid { import_limit = 1 MW // firm
                solar Roof { available = max(sun, 0 MW); curtailable = false }
                storage Bess extends Lfp {
                  capacity = power * 2 h
                  soc_final = free; capex = 9 EUR/kWh * capacity
                  ageing { cycle_life = [0.5 C -> 5250, 1 C -> 3500] }
                }
              }
            }
            market day_ahead Spot { price = dear + 30 EUR/MWh }
            scenario Base for Park {
              markets = [Spot]
              from = 2023-06-01; until = 2023-06-02T06:00
              timezone = "UTC"
            }
            scenario More extends Base {
              set Grid.Bess.capacity = 3 MWh
              require total(Bess.discharge) <= 3 MWh per day when hour < 6
              finance { lifetime = 5 year; discount_rate = 5 %; cash_flow Rent { amount = -1 kEUR/year } }
            }
            scenario Best extends More {
              set Bess.capacity = optimise(1 MWh, 4 MWh); set Bess.ageing.end_of_life = 70 %
              sweep finance.lifetime = [5, 9] year; sensitivity Rent.amount = [0, 1] kEUR/year
            }
            """;

    private static final List<String> SCRAPS = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "\"",
            "/*",
            "/**/",
            "//",
            "\n",
            "\r\n",
            "\r",
            ";",
            ".",
            ",",
            "=",
            "%",
            "\\",
            "😀",
            "\0",
            " ",
            "-",
            "1",
            "/",
            " extends ",
            " for ",
            "market ",
            "let ",
            "set ",
            "require ",
            "import ",
            "storage ",
            " per ",
            "total(",
            "read(",
            "Bess.",
            "ageing",
            "finance.",
            "sweep ",
            "->",
            "optimise(",
            "Base",
            " if ");

    @Test
    void noFeatureFailsOrPointsOutsideTheText(@TempDir Path folder) {
        Project project = new Project(folder);
        project.write("meter.csv", Project.METER);
        project.write("lib.folio", "storage Lfp { power = Grid.import_limit }");
        assertThat(project.edit(MODEL).problems()).isEmpty();
        Random random = new Random(Long.getLong("mangled.seed", 3));
        for (int i = 0; i < MODELS; i++) {
            StringBuilder text = new StringBuilder(MODEL);
            List<Integer> offsets = mangle(text, random);
            project.edit(text.toString());
            try {
                askAboutFile(project);
                for (int offset : offsets) {
                    project.caret = Math.min(offset, text.length());
                    askAtCaret(project);
                }
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("in\n" + text.insert(project.caret, Project.CARET), failure);
            }
        }
    }

    /** Returns where to ask: at the damage, at the end, and anywhere. */
    private static List<Integer> mangle(StringBuilder text, Random random) {
        List<Integer> offsets = new ArrayList<>();
        for (int wounds = random.nextInt(5); wounds > 0; wounds--) {
            int at = random.nextInt(text.length());
            String scrap = random.nextBoolean() ? SCRAPS.get(random.nextInt(SCRAPS.size())) : "";
            text.replace(at, Math.min(text.length(), at + random.nextInt(scrap.isEmpty() ? 25 : 3)), scrap);
            offsets.add(at + scrap.length());
        }
        if (random.nextInt(3) == 0) {
            text.setLength(random.nextInt(text.length()));
        }
        offsets.add(text.length());
        while (offsets.size() < OFFSETS) {
            offsets.add(random.nextInt(text.length() + 1));
        }
        return offsets;
    }

    private static void askAboutFile(Project project) {
        String text = project.text;
        project.workspace.problems(project.file).forEach(problem -> within(text, problem.offset(), problem.length()));
        project.workspace
                .quickFixes(project.file, 0, text.length())
                .forEach(fix -> assertThat(Edits.apply(text, fix.edits())).isNotEqualTo(text));
        assertThat(Edits.apply(text, project.workspace.format(project.file))).isIn(text, Formatter.format(text));
        DataFiles files = new DataFiles();
        Analysis analysis = new Analyser(files)
                .analyse(project.file, path -> Optional.of(text).filter(own -> path.equals(project.file)));
        for (ResolvedScenario scenario : analysis.scenarios()) {
            assertThat(Diagrams.draw(analysis, files, View.MARKETS, Optional.of(scenario.name()))
                            .shapes())
                    .isNotEmpty();
        }
        Outline.of(text).forEach(entry -> within(text, entry.offset(), entry.length()));
        Folding.of(text).forEach(fold -> within(text, fold.offset(), fold.length()));
        Colouring.of(text).forEach(run -> within(text, run.offset(), run.length()));
    }

    private static void askAtCaret(Project project) {
        Workspace workspace = project.workspace;
        int caret = project.caret;
        for (Proposal proposal : project.proposals()) {
            TextEdit edit = proposal.edit();
            assertThat(caret).isBetween(edit.offset(), edit.offset() + edit.length());
            assertThat(project.text.substring(edit.offset(), edit.offset() + edit.length()))
                    .doesNotContain("\n", "\r");
        }
        workspace
                .hover(project.file, caret)
                .ifPresent(found -> assertThat(found.markdown() + found.html()).isNotBlank());
        Stream.concat(
                        workspace.definition(project.file, caret).stream(),
                        workspace.references(project.file, caret, true).stream())
                .forEach(place -> within(workspace.text(place.file()).orElseThrow(), place.offset(), place.length()));
        workspace.renameable(project.file, caret).ifPresent(name -> {
            try {
                assertThat(workspace.rename(project.file, caret, "Fresh").get(project.file))
                        .contains(new TextEdit(name.offset(), name.length(), "Fresh"));
            } catch (RenameException refused) {
                assertThat(refused).hasMessageContaining(".folio:");
            }
        });
    }

    private static void within(String text, int offset, int length) {
        assertThat(offset).isBetween(0, text.length());
        assertThat(length).isBetween(0, text.length() - offset);
    }
}
