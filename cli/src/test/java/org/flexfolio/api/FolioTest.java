package org.flexfolio.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Map;
import org.flexfolio.data.fault.Fault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolioTest {
    @TempDir
    Path folder;

    private Folio model;

    @BeforeEach
    void write() throws IOException {
        model = Folio.at(Files.writeString(folder.resolve("a model.folio"), """
                portfolio P { storage B { power = 1 MW; capacity = 1 MWh; efficiency = 100 %; soc_initial = 0 % } }
                market day_ahead Spot { price = [10, 50] EUR/MWh }
                scenario Small for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-01T02:00 }
                scenario Half extends Small { set B.power = 0.5 MW }
                """));
    }

    @Test
    void aRunGivesEachScenariosFiguresAndSeries() {
        Map<String, Results> all = model.run(folder);
        assertThat(all.keySet()).containsExactly("Small", "Half");
        Results half = all.get("Half");
        assertThat(half.status()).isEqualTo("optimal");
        assertThat(half.number("profit")).isCloseTo(20, within(1e-6));
        assertThat(half.column("B.charge [MW]")).containsExactly(0.5, 0);
        assertThat(half.starts()).last().isEqualTo(OffsetDateTime.parse("2024-01-01T01:00Z"));
        assertThatThrownBy(() -> half.number("costs", "tax")).hasMessageContaining("wear");
        assertThatThrownBy(() -> half.number("status")).hasMessageContaining("no number");
        assertThatThrownBy(() -> half.column("B.charge")).hasMessageContaining("B.charge [MW]");
    }

    @Test
    void resultsNeverMixTwoRuns() {
        Results first = model.only("Small").run(folder).get("Small");
        Map<String, Results> second = model.only("Small")
                .set("B.capacity", "0.25 MWh")
                .option("--threads=1")
                .run(folder);
        assertThat(second).containsOnlyKeys("Small");
        assertThat(second.get("Small").number("profit")).isCloseTo(10, within(1e-6));
        assertThat(first.number("profit")).isCloseTo(40, within(1e-6));
        assertThatThrownBy(() -> first.column("B.charge [MW]")).hasMessageContaining("replaced");
    }

    @Test
    void faultsAreValuesOfACheckAndEndARun() {
        assertThat(model.check()).isEmpty();
        Folio wrong = model.set("B.capacity", "4 MW");
        assertThat(wrong.check()).extracting(Fault::code).containsExactly("wrong-dimension");
        assertThatThrownBy(() -> wrong.run(folder))
                .hasMessageContaining("error[wrong-dimension]")
                .isInstanceOfSatisfying(
                        RunException.class, e -> assertThat(e.exitCode()).isEqualTo(1));
        assertThat(Folio.at(folder.resolve("none.folio")).check()).hasSize(1);
        assertThatThrownBy(() -> model.only("Smal").run(folder)).hasMessageContaining("Small");
        assertThatThrownBy(() -> model.option("--help")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void quotedHeadingsAndEmptyCellsAreRead() throws IOException {
        Files.writeString(folder.resolve("summary.json"), "{}");
        Files.writeString(folder.resolve("timeseries.csv"), "start,\"a,\"\"b\",c\nx,1,\nx,2,3\n");
        assertThat(Results.in(folder).column("a,\"b")).containsExactly(1, 2);
        assertThat(Results.in(folder).column("c")).containsExactly(Double.NaN, 3);
    }
}
