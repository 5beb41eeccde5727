package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplanationsTest {
    private static final String PLANT = """
            import "cells.folio"
            portfolio P {
              cluster Grid {
                import_limit = 1 MW
                load Plant { demand = [0, 0, 3] MW }
                storage Bess extends Cell { capacity = 4 MWh; soc_final = free }
              }
            }
            market day_ahead Spot { price = [10, 20, 50] EUR/MWh }
            scenario S for P {
              markets = [Spot]; from = 2024-01-01; until = 2024-01-01T03:00
              require Bess.soc <= 100 % and Grid.export <= 500 kW
            }
            """;

    private static final String SYSTEM = """
            system Two {
              zone North { generator Hydro { capacity = 500 MW; cost = 10 EUR/MWh } }
              zone South { demand = 300 MW; generator Gas { capacity = 150 MW; cost = 80 EUR/MWh } }
              line Link { between = [North, South]; capacity = 200 MW }
            }
            scenario S for Two { from = 2024-01-01; until = 2024-01-01T02:00 }
            """;

    @TempDir
    Path folder;

    private Call run(String model, String... options) throws IOException {
        Files.writeString(folder.resolve("cells.folio"), "storage Cell { power = 1 MW }\n");
        Path file = Files.writeString(folder.resolve("m.folio"), model);
        return Call.of(Stream.concat(Stream.of("run", file, "--out", folder), Stream.of(options))
                .toArray());
    }

    private List<String> limits(String... keys) throws IOException {
        return Call.summary(folder, "S", "limits").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(limit -> row(limit, keys))
                .toList();
    }

    private static String row(JsonObject limit, String... keys) {
        return String.join(
                " ",
                Stream.of(keys)
                        .map(key -> limit.get(key).toString().replace("\"", ""))
                        .toList());
    }

    @Test
    void eachPartOfAConflictStandsAtItsLineAndTheCureCanBeTyped() throws IOException {
        Call call = run(PLANT, "--solver", "lp_solve");
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err())
                .contains(
                        "Grid.import_limit (1 MW) and Bess.power (1 MW) cannot cover Plant.demand (3 MW) at 2024-01-01 02:00",
                        "m.folio:4:20: error[conflict]: Grid.import_limit",
                        "m.folio:5:27: error[conflict]: Plant.demand",
                        "cells.folio:1:24: error[conflict]: Bess.power",
                        "Bess.power = 2 MW (1 MW more) would cure it");
        assertThat(run(PLANT, "--set", "Bess.power=2 MW").exitCode()).isZero();
    }

    @Test
    void theSummaryListsEachLimitWithItsLine() throws IOException {
        run(PLANT.replace("[0, 0, 3]", "[0, 0, 0]"));
        assertThat(limits("name", "line", "step", "unit", "gain"))
                .containsExactly(
                        "Bess.power 1 1 MW 0",
                        "Grid.import_limit 4 1 MW 0",
                        "Bess.capacity 6 1 MWh 0",
                        "comparison 1 of require Bess.soc <= 100 % and Grid.export <= 500 kW 12 1 % 0",
                        "comparison 2 of require Bess.soc <= 100 % and Grid.export <= 500 kW 12 0.1 MW 8");
    }

    @Test
    void aCureSaysWhatAnEditWouldMoveWithIt() throws IOException {
        Call call = run(PLANT.replace("[0, 0, 3] MW", "[0, 0, 3] * Grid.import_limit"));
        assertThat(call.err())
                .contains(
                        "hint: Grid.import_limit = 2 MW (1 MW more) would cure it;"
                                + " here Plant.demand is computed from Grid.import_limit, but kept unchanged\n",
                        "hint: Bess.power = 2 MW (1 MW more) would cure it\n");
    }

    @Test
    void aGainSaysWhatItLeavesOutAndWhatItGetsForNothing() throws IOException {
        run("""
                portfolio P { storage Bess { capacity = 2 MWh; power = 2 C * capacity; soc_final = free } }
                market day_ahead Spot { price = [50, 50] EUR/MWh }
                scenario S for P {
                  markets = [Spot]; from = 2024-01-01; until = 2024-01-01T02:00
                  require Bess.charge == 0 % * Bess.power when hour == 0
                }
                """);
        assertThat(limits("name", "gain", "note"))
                .containsExactly(
                        "Bess.capacity 25 This includes the further energy that a larger store starts with, and does"
                                + " not put back. The require on line 5 and Bess.power are computed from Bess.capacity,"
                                + " but kept unchanged.",
                        "Bess.power 0 The require on line 5 is computed from Bess.power, but kept unchanged.",
                        "require Bess.charge == 0 % * Bess.power when hour == 0 0"
                                + " This is with its right side that much higher.");
    }

    @Test
    void aUnitFromATableStandsAtItsBlocksLine() throws IOException {
        Files.writeString(folder.resolve("units.csv"), "unit,size [MW]\nA: 1,150\n");
        String rows = "{ rows = table(\"units.csv\", name = \"unit\")\n capacity = column(\"size\");";
        run(SYSTEM.replace("{ capacity = 150 MW;", rows));
        assertThat(limits("name", "line")).contains("Gas:A: 1.capacity 4");
    }

    @Test
    void aSweepsPointsPayNothingForLimits() throws IOException {
        run(PLANT.replace("[0, 0, 3]", "[0, 0, 0]")
                .replace("  require", "  sweep Bess.capacity = [1, 2] MWh\n  require"));
        assertThat(limits("name", "line", "value")).hasSize(5).contains("Bess.capacity 6 4");
        assertThat(Call.summary(folder, "S", "sweep").toString()).doesNotContain("limits");
    }

    @Test
    void aSystemsLimitsSaveCostAndItsShortfallHasAConflict() throws IOException {
        run(SYSTEM);
        assertThat(limits("name", "binding", "gain"))
                .containsExactly("Hydro.capacity 0 0", "Gas.capacity 0 0", "Link.capacity 2 140");
        Call call = run(SYSTEM.replace("200 MW", "100 MW"));
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err())
                .contains(
                        "m.folio:4:52: error[conflict]: Link.capacity (100 MW)",
                        "cannot cover South.demand (300 MW) at 2024-01-01 00:00; ",
                        "Gas.capacity = 200 MW (50 MW more) would cure it")
                .doesNotContain("Hydro.capacity");
    }
}
