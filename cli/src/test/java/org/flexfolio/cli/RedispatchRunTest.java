package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedispatchRunTest {
    @TempDir
    Path folder;

    private Call run(String model, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("m.folio"), model);
        return Call.of(Stream.concat(Stream.of("run", file, "--out", folder), Stream.of(options))
                .toArray());
    }

    private double figure(String... keys) throws IOException {
        return Call.summary(folder, "S", keys).getAsDouble();
    }

    /** Enough integers for the search in stages. */
    @Test
    void theSearchInStagesAgreesWithTheWholeSearch() throws IOException {
        String plants = IntStream.range(0, 18)
                .mapToObj(unit -> ("generator G%d { capacity = 100 MW; min_output = 40 MW; cost = %d EUR/MWh;"
                                + " start_cost = 300 EUR; up_price = 2 * cost; down_price = cost / 2 }")
                        .formatted(unit, 40 + 5 * unit))
                .collect(Collectors.joining("\n"));
        String model = """
                system Grid {
                  zone A { demand = 520 MW + hour * 20 MW; imbalance = if hour < 12 then 15 MW else -25 MW
                    %s
                  }
                  reserve R { up = 70 MW }
                }
                market ancillary M { }
                scenario S for Grid { markets = [M]; from = 2024-01-01; until = 2024-01-02; gap = 0 %% }
                """.formatted(plants);
        assertThat(run(model).out()).contains("optimal");
        double inStages = figure("system", "cost");
        assertThat(figure("markets", "M", "added_starts")).isPositive();
        assertThat(run(model, "--one-piece").out()).contains("optimal");
        assertThat(inStages).isCloseTo(figure("system", "cost"), within(0.01));
    }

    @Test
    void aReserveThatCannotBeMetEndsWithThreeAndNamesZoneTimeAndShortfall() throws IOException {
        Call call = run("""
                system Grid {
                  zone Isle { demand = [50, 90] MW; hydro Dam { capacity = 100 MW; cost = 5 EUR/MWh; volume_max = 1 GWh } }
                  reserve Spinning { up = 25 MW }
                }
                market ancillary M { }
                scenario S for Grid { markets = [M]; from = 2024-01-01; until = 2024-01-01T02:00 }
                """);
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err()).contains("zone Isle is 15 MW short of its upward reserve Spinning at 2024-01-01T01:00");
    }
}
