package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.generator.StandaloneProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresetsTest {
    private static final String MODEL = """
            import "std:markets"
            portfolio P { storage B { power = 10 MW; capacity = 5 MWh } }
            market fcr Fcr extends DutchFcr { price = 10 EUR/MW/h }
            scenario Free for P { markets = [Fcr]; from = 2024-01-01; until = 2024-01-01T08:00 }
            scenario Ruled extends Free { require Fcr.bid <= 2.5 MW when hour == 5 }
            """;

    @TempDir
    Path folder;

    /** 5 MWh hold 25 minutes each way of 6 MW; the rule leaves 2 MW in the second block. */
    @Test
    void aPresetsRulesAndARuleOnTheBidBind() throws IOException {
        Call call = Call.of("run", Files.writeString(folder.resolve("m.folio"), MODEL), "--out", folder);
        assertThat(call.exitCode()).as(call::err).isZero();
        assertThat(Call.summary(folder, "Free", "profit").getAsDouble()).isCloseTo(6 * 8 * 10, within(1e-6));
        assertThat(Call.summary(folder, "Ruled", "profit").getAsDouble()).isCloseTo((6 + 2) * 4 * 10, within(1e-6));
    }

    @Test
    void aStandaloneProjectHoldsAPresetsValuesAndNotItsFile() throws IOException {
        Analysis analysis = new Analyser(new DataFiles()).analyse(Files.writeString(folder.resolve("m.folio"), MODEL));
        Path project = folder.resolve("project");
        assertThat(new StandaloneProject(analysis.scenarios(), List.of()).writeTo(project))
                .isEmpty();
        assertThat(project.resolve("src/main/java/simulation/FreeScenario.java"))
                .content()
                .contains("ratingRatio(inputs.number(\"Fcr.rating_ratio\", \"1\", 1.25))");
        assertThat(project.resolve("src/main/resources/model").toFile().list()).containsExactly("m.folio");
    }
}
