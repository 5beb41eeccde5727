package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemCommandsTest {
    private static final String MODEL = """
            system Two {
              zone North { demand = 100 MW; generator Hydro { capacity = 500 MW; cost = 10 EUR/MWh } }
              zone South { demand = 300 MW; generator Gas { capacity = 150 MW; cost = 80 EUR/MWh } }
              line Link { between = [North, South]; capacity = 200 MW }
            }
            scenario S for Two { from = 2024-01-01; until = 2024-01-01T01:00 }
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("m.folio"), text);
    }

    private double cost(String scenario) throws IOException {
        return Call.summary(folder, scenario, "system", "cost").getAsDouble();
    }

    @Test
    void theTimeSeriesHasZonesLinesAndUnits() throws IOException {
        Call call = Call.of("run", model(MODEL), "--out", folder, "--set", "Link.between=[South, North]");
        assertThat(call.out()).contains("System cost", "11,000.00 EUR");
        assertThat(folder.resolve("S/timeseries.csv"))
                .hasContent(
                        "start,North.price [EUR/MWh],North.demand [MW],North.net_export [MW],South.price [EUR/MWh],South.demand [MW],"
                                + "South.net_export [MW],Link.flow [MW],Hydro.output [MW],Hydro.market_value [EUR],Gas.output [MW],Gas.market_value [EUR]\n"
                                + "2024-01-01T00:00:00+00:00,10,100,200,80,300,-200,-200,300,3000,100,8000");
    }

    @Test
    void aShortfallEndsARunButOnlyAPointOfASweep() throws IOException {
        Call call =
                Call.of("run", model(MODEL.replace("01:00", "01:00; require Link.flow <= 120 MW")), "--out", folder);
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err())
                .contains(
                        "m.folio:6:10: error[infeasible]",
                        "zone South is 30 MW short of its demand at 2024-01-01T00:00");
        call = Call.of(
                "run",
                model(MODEL.replace("01:00", "01:00; sweep Link.capacity = [100, 200, 300] MW")),
                "--out",
                folder);
        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).contains("the lowest system cost is 4,000.00 EUR, at Link.capacity = 300 MW");
        assertThat(Files.readString(folder.resolve("S/sweep.csv"))).contains("100,infeasible", "50 MW short");
    }

    @Test
    void theExportHasARowForEachZone() throws IOException {
        Path lp = folder.resolve("m.lp");
        assertThat(Call.of("export", model(MODEL), "--scenario", "S", "--out", lp)
                        .exitCode())
                .isZero();
        assertThat(Files.readString(lp)).contains("zone_balance", "South", "flow");
    }

    /** The figures of docs/validation.md. */
    @Test
    void finerSlicesComeCloserToTheOptimumWithoutReachingIt() throws IOException {
        assertThat(Call.of("run", Example.SIEMENSMA_SLICES.copyTo(folder), "--out", folder)
                        .exitCode())
                .isZero();
        List<Double> shares = new ArrayList<>();
        for (JsonElement point : Call.summary(folder, "Sliced", "sweep").getAsJsonArray()) {
            double cost = point.getAsJsonObject()
                    .getAsJsonObject("system")
                    .get("cost")
                    .getAsDouble();
            shares.add((cost("Without") - cost) / (cost("Without") - cost("Optimum")));
        }
        assertThat(shares).isSorted();
        assertThat(shares.get(0)).isCloseTo(0.96, within(0.02));
        assertThat(shares.get(shares.size() - 1)).isBetween(0.99, 0.999);
    }
}
