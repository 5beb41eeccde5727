package org.flexfolio.runtime.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.auction.Systems.BASE;
import static org.flexfolio.runtime.auction.Systems.FLOW;
import static org.flexfolio.runtime.auction.Systems.PEAK;
import static org.flexfolio.runtime.auction.Systems.hours;
import static org.flexfolio.runtime.auction.Systems.mw;
import static org.flexfolio.runtime.auction.Systems.reserve;
import static org.flexfolio.runtime.auction.Systems.run;
import static org.flexfolio.runtime.auction.Systems.system;

import java.util.List;
import org.flexfolio.data.series.Detail;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.auction.Systems.Results;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.AwardCheck;
import org.flexfolio.runtime.replay.BrokenRuleException;
import org.flexfolio.runtime.solve.ShortfallException;
import org.junit.jupiter.api.Test;

class ActivationTest {
    /** At a price of 10 it asks 12.5 upward and pays 9 downward; it offers 72 and 100 MW. */
    private static final Storage LOSSY = FLOW.chargeEfficiency(0.9).dischargeEfficiency(0.8);

    private static final Storage IDEAL = Storage.named("Store").power(100).capacity(1000);

    @Test
    void upwardCallsTakeTheCheapestFirstAndPayTheLast() {
        Results results = run(reserve(150, 0).upActivated(each(40, 100, 0)), mw(500, 500, 500), BASE, PEAK, LOSSY);
        assertAllClose(results.column("Store.up_energy"), 40, 72, 0);
        assertAllClose(results.column("Peak.up_energy"), 0, 28, 0);
        assertThat(results.column("Afrr.up_energy_price")).containsExactly(12.5, 120, Double.NaN);
        assertClose(results.figure("Store", "energy_revenue"), 40 * 12.5 + 72 * 120);
        assertAllClose(results.column("Store.soc"), 45, 36, 36);
        assertClose(results.figure("system", "activation"), 28 * 100);
        assertClose(results.figure("shortcuts", "price_taker_revenue"), 0.72 * 100 * (12.5 + 120));
        assertClose(results.figure("shortcuts", "saturated_revenue"), 12.5 * 140);
    }

    @Test
    void downwardCallsTakeWhoPaysMostFirst() {
        Results results = run(reserve(0, 150).downActivated(each(30, 80)), mw(500, 500), BASE, PEAK, LOSSY);
        assertAllClose(results.column("Peak.down_energy"), 30, 50);
        assertAllClose(results.column("Afrr.down_energy_price"), 90, 9);
        assertClose(results.figure("Store", "energy_revenue"), -30 * 9);
        assertClose(results.figure("Afrr", "beyond_schedule_mwh"), 80);
        // Peak is off, so the fuel that is saved is Base's.
        assertClose(results.figure("system", "activation"), -80 * 10);
    }

    @Test
    void wearRaisesTheEnergyBid() {
        Storage worn =
                LOSSY.wearCost(3).add(Ageing.named("Store").cycleLife(1000).replacementCost(8000));
        Results results = run(reserve(50, 0).upActivated(40), mw(500), BASE, PEAK, worn);
        assertAllClose(results.column("Afrr.up_energy_price"), 12.5 + 3 + 4 / 0.8);
        assertClose(results.figure("Store", "wear"), 40 * 8);
    }

    @Test
    void callsAreClearedAtTheirOwnResolution() {
        Signal calls = Signal.of(mw(50), new Detail(1800, (grid, from, until, seconds) -> mw(100, 0)));
        Results results = run(reserve(150, 0).upActivated(calls), mw(500), BASE, PEAK, LOSSY);
        assertAllClose(results.column("Store.up_energy"), 36);
        assertAllClose(results.column("Afrr.up_energy_price"), 120);
    }

    /** It falls to 15 %, and buys the 250 MWh up to 40 % in four hours. */
    @Test
    void storageBeyondItsCutOffRecoversIntraday() {
        Signal calls = each(100, 100, 100, 50, 0, 0, 0, 0, 0);
        Results results = run(hours(9, system(Signal.of(950), BASE, PEAK, IDEAL))
                .add(reserve(100, 0).upActivated(calls)));
        assertAllClose(results.column("Store.intraday"), 0, 0, 0, 0, -62.5, -62.5, -62.5, -62.5, 0);
        assertAllClose(results.column("Z.intraday_price"), 10, 10, 10, 10, 100, 100, 100, 100, 10);
        assertClose(results.figure("Store", "intraday_revenue"), -250 * 100);
        assertClose(results.figure("Store", "final_soc"), 0.4);
        assertClose(results.figure("Z", "mean_price"), 10);
    }

    @Test
    void whatAnEmptyStoreOwesItBuysIntraday() {
        Results results = run(reserve(100, 0).upActivated(100), mw(500), BASE, PEAK, IDEAL.capacity(60));
        assertAllClose(results.column("Store.discharge"), 30);
        assertAllClose(results.column("Store.intraday"), -70);
        assertAllClose(results.column("Base.output"), 570);
    }

    @Test
    void theNextDaysBidFollowsTheStateThatCallsLeft() {
        double[] calls = new double[25];
        calls[0] = 100;
        calls[1] = 100;
        Results results = run(hours(25, system(Signal.of(500), BASE, PEAK, IDEAL))
                .add(reserve(100, 0).upActivated(each(calls))));
        assertThat(results.column("Store.up_award")[23]).isEqualTo(100);
        assertClose(results.column("Store.up_award")[24], 75);
    }

    @Test
    void aCallBeyondTheAwardsNamesTheZoneTheTimeAndTheShortfall() {
        assertThatThrownBy(() -> run(reserve(50, 0).upActivated(each(50, 57)), mw(500, 500), BASE, PEAK))
                .isInstanceOf(ShortfallException.class)
                .hasMessageContainingAll("zone Z", "7 MW", "upward reserve energy", "01:00");
    }

    @Test
    void theReplayRefusesEachBrokenRuleOfTheReserve() {
        assertBreaks("its largest offer", 11, 5, 10);
        assertBreaks("its award", 4, 5, 4);
        assertBreaks("its demand", 9, 5, 10);
        assertBreaks("its calls", 10, 4, 10);
        assertThatThrownBy(() -> new AwardCheck(grid(1, HOUR)).delivery("B", List.of(), t -> 1, 1))
                .hasMessageContaining("its trades and calls");
    }

    private static void assertBreaks(String rule, double award, double energy, double demand) {
        List<AwardCheck.Holding> unit = List.of(new AwardCheck.Holding("B", mw(award), mw(energy), Signal.of(10)));
        assertThatThrownBy(() -> new AwardCheck(grid(1, HOUR)).product("Afrr", Signal.of(demand), Signal.of(5), unit))
                .isInstanceOf(BrokenRuleException.class)
                .hasMessageContaining(rule);
    }
}
