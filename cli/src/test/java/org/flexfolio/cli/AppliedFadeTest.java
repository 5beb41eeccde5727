package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each day's plan leaves exactly what the next day's first hour needs, and midnight then takes a little of it. */
class AppliedFadeTest {
    private static final String MODEL = """
            let peak = if hour == 0 and weekday < 7 then 2 MW else 0 MW
            portfolio P { cluster G {
              import_limit = 1 MW; export_limit = 1 MW
              %s
              storage B {
                power = 1 MW; capacity = 2 MWh; efficiency = 100 %%; soc_initial = 0 %%
                ageing { cycle_life = 5000; fade = applied }
              }
            } }
            market day_ahead Spot { price = if hour < 12 then %s EUR/MWh else %s EUR/MWh }
            scenario X for P { markets = [Spot]; from = 2023-01-01; until = 2023-01-04 }
            """;

    @TempDir
    Path folder;

    private Call run(String model) throws IOException {
        return Call.of("run", Files.writeString(folder.resolve("m.folio"), model), "--out", folder);
    }

    private double profit(String model) throws IOException {
        Call call = run(model);
        assertThat(call.exitCode()).as(call::err).isZero();
        return Call.summary(folder, "X", "profit").getAsDouble();
    }

    @Test
    void aStoreKeepsTheChargeThatTheNextDayNeeds() throws IOException {
        // It buys 2 MWh each morning and 1 MWh for each peak, and sells 1, 1 and 2 MWh.
        assertThat(profit(MODEL.formatted("load L { demand = peak }", 20, 120)))
                .isCloseTo(4 * 120 - 8 * 20, within(0.2));
    }

    @Test
    void aStoreKeepsTheRoomThatTheNextDayNeeds() throws IOException {
        // It buys 1 MWh on two afternoons, and sells that with each peak's 2 MWh the next morning.
        assertThat(profit(MODEL.formatted("solar S { available = peak; curtailable = false }", 120, 20)))
                .isCloseTo(6 * 120 - 2 * 20, within(0.2));
    }

    @Test
    void whatOnlyTheNewCapacityCouldCoverHasNoSchedule() throws IOException {
        String model = MODEL.formatted("load L { demand = peak }", 20, 120).replace("capacity = 2", "capacity = 1");
        assertThat(run(model).exitCode()).isEqualTo(3);
    }
}
