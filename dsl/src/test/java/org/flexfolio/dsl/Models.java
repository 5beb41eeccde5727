package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.validation.Analysis;

final class Models {
    static final String SOUND = """
            portfolio P {
              cluster Grid {
                storage Bess {
                  power = 1 MW
                  capacity = 2 MWh
                }
              }
            }
            market day_ahead Spot { price = [10, 20] EUR/MWh }
            scenario S for P {
              markets = [Spot]
              from = 2024-01-01
              until = 2024-01-01T02:00
            }
            """;

    private Models() {}

    static Analysis analyse(String text) {
        return new Analyser(new DataFiles())
                .analyse(Path.of("m.folio"), path -> path.endsWith("m.folio") ? Optional.of(text) : Optional.empty());
    }

    static List<String> faults(Analysis analysis) {
        return analysis.diagnostics().stream()
                .map(found ->
                        found.fault().origin().line() + " " + found.fault().code())
                .toList();
    }

    /** {@code fault} is its line and code; its message or its hint holds the {@code words}. */
    static void assertOneFault(String text, String fault, String words) {
        Analysis analysis = analyse(text);
        List<String> rendered = analysis.diagnostics().stream()
                .map(found -> found.fault().render())
                .toList();
        assertThat(faults(analysis)).as(rendered::toString).containsExactly(fault);
        Fault found = analysis.diagnostics().get(0).fault();
        assertThat(found.hint()).isNotBlank();
        assertThat(found.message() + "; " + found.hint()).contains(words);
    }

    static ResolvedScenario last(Analysis analysis) {
        assertThat(analysis.diagnostics().stream()
                        .filter(found -> found.fault().isError())
                        .map(found -> found.fault().render()))
                .isEmpty();
        return analysis.scenarios().get(analysis.scenarios().size() - 1);
    }

    static double value(ResolvedScenario scenario, String path, String property) {
        Instance instance = scenario.instances().stream()
                .filter(each -> Blocks.path(each.block()).equals(path))
                .findFirst()
                .orElseThrow();
        return instance.term(property).orElseThrow().constant();
    }
}
