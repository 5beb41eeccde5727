package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where an investment figure could mislead, a run gives the right one or says why not. */
class InvestmentAdviceTest {
    /** A day earns 100 EUR for each MWh of capacity, up to 12 MWh. */
    private static final String MODEL = """
        let cells = 150 EUR/kWh
        portfolio P { cluster G {
          storage B { power = 1 MW; capacity = 2 MWh; soc_initial = 0 %; capex = cells * capacity; ageing { cycle_life = 5000 } }
        } }
        market day_ahead Spot { price = if hour < 12 then 20 EUR/MWh else 120 EUR/MWh }
        scenario A for P { markets = [Spot]; from = 2023-01-01; until = 2023-01-02; finance { lifetime = 10 year; discount_rate = 0 % } }
        """;

    @TempDir
    Path folder;

    private Call call(String model) throws IOException {
        return Call.of("run", Files.writeString(folder.resolve("m.folio"), model), "--scenario", "X", "--out", folder);
    }

    private String warnings(String statements) throws IOException {
        Call call = call(MODEL + "scenario X extends A { " + statements + " }");
        assertThat(call.exitCode()).as(call::err).isZero();
        return call.err();
    }

    private double figure(String... keys) throws IOException {
        return Call.summary(folder, "X", keys).getAsDouble();
    }

    @Test
    void aStartingChargeThatIsSoldInEveryPeriodGetsAWarning() throws IOException {
        assertThat(warnings("set B.soc_initial = 50 %; set B.soc_final = free")).contains("[drained]", "1.00 MWh less");
        assertThat(warnings("set B.soc_initial = 50 %; set B.soc_final = 25 %")).contains("0.500 MWh less");
        assertThat(warnings("set B.soc_initial = 50 %")).doesNotContain("drained");
    }

    @Test
    void theBreakEvenLifetimeIsTheFirstWholeYearWithoutALoss() throws IOException {
        // 73,000 EUR a year pay for 300,000 EUR in the fifth.
        assertThat(warnings("break_even finance.lifetime = [1, 12] year")).doesNotContain("the break-even of");
        assertThat(Call.summary(folder, "X", "break_even").toString()).contains("\"value\":5", "\"result\":65000");
    }

    @Test
    void aSweptScenariosOwnResultIsThatOfItsStatedNumbers() throws IOException {
        warnings("sweep B.capacity = [1, 3] MWh");
        assertThat(figure("profit")).isCloseTo(200, within(1e-6));
    }

    @Test
    void aGrantForANarrowClassOfSizesIsNotCalledProven() throws IOException {
        assertThat(warnings("""
            set B.capacity = optimise(0 MWh, 20 MWh)
            finance { cash_flow Grant { amount = if B.capacity >= 2 MWh and B.capacity <= 5 MWh then 2 MEUR else 0 EUR } }
            """)).contains("[searched]", "a comparison");
        assertThat(figure("finance", "npv")).isCloseTo(2e6 + 5 * (365_000 - 150_000), within(1e-3));
    }

    @Test
    void aLifespanIsKeptFromWindowToWindow() throws IOException {
        warnings(
                "until = 2023-01-03; window = 1 day; set B.ageing.cycle_life = 1000; set B.ageing.min_lifespan = 10 year");
        assertThat(figure("profit")).isCloseTo(2 * 200 * 100 / 365.0, within(1e-3));
    }

    @Test
    void aSearchThatFindsNoScheduleSaysHowLittleItTried() throws IOException {
        Call call = call(
                MODEL
                        + "scenario X extends A { set B.capacity = optimise(30 MWh, 40 MWh); set B.soc_final = 100 %; set B.wear_cost = 1 EUR/MWh }");
        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err()).contains("at the 5 sets of sizes that were tried");
    }

    @Test
    void aPointsOwnWarningIsShown() throws IOException {
        assertThat(warnings("sensitivity B.ageing.cycle_life = [1000, 9000]"))
                .contains("1 of 2 points has the warning worn-out", "end of life in year 3")
                .doesNotContain("the warning scaled");
        assertThat(folder.resolve("X/sensitivity.csv")).content().containsOnlyOnce("worn-out");
    }

    @Test
    void aRenewalWithoutAPriceGetsAWarning() throws IOException {
        String renewed = "set B.ageing.cycle_life = 500; finance { renewal = replace }";
        assertThat(warnings(renewed + "; set cells = 0 EUR/kWh")).contains("[free-renewal]");
        assertThat(warnings(renewed)).doesNotContain("free-renewal");
    }

    @Test
    void theLevelisedCostFollowsThePriceIndex() throws IOException {
        warnings("set Spot.price_index = [50 %]");
        assertThat(figure("finance", "lcos")).isCloseTo(150_000 / 3650.0 + 10, within(1e-6));
    }
}
