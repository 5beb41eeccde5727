package org.flexfolio.runtime.auction;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.auction.Systems.BASE;
import static org.flexfolio.runtime.auction.Systems.FLOW;
import static org.flexfolio.runtime.auction.Systems.PEAK;
import static org.flexfolio.runtime.auction.Systems.mw;
import static org.flexfolio.runtime.auction.Systems.reserve;
import static org.flexfolio.runtime.auction.Systems.run;

import org.flexfolio.runtime.auction.Systems.Results;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.solve.ShortfallException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityAuctionTest {
    @ParameterizedTest
    @CsvSource({
        "0.5, 75, 100",
        "0.4, 75, 100",
        "0.6, 75, 100",
        "0.3, 56.25, 100",
        "0.7, 75, 75",
        "0.2, 37.5, 100",
        "0.8, 75, 50",
        "0.19, 0, 100",
        "0.81, 75, 0"
    })
    void theFlowBatteryBidsByItsStateOfCharge(double soc, double up, double down) {
        Results results = run(reserve(150, 200), mw(500), BASE, PEAK, FLOW.socInitial(soc));
        assertAllClose(results.column("Store.up_award"), up);
        assertAllClose(results.column("Store.down_award"), down);
        assertAllClose(results.column("Peak.up_award"), 150 - up);
    }

    @Test
    void theCutOffsAreSharesOfTheUsableRange() {
        Storage narrow = FLOW.socMin(0.4).socMax(0.9).socInitial(0.55);
        assertAllClose(run(reserve(150, 0), mw(500), BASE, PEAK, narrow).column("Store.up_award"), 75 * 0.3 / 0.4);
    }

    /** Coal gives up 40 - 25; Gas loses (60 - 40) x 90 MW, spread over the 30 MW that it can ramp. */
    @Test
    void generatorsOfferTheirRampAndArePaidTheirOwnBids() {
        Generator coal = Generator.named("Coal").capacity(100).cost(25).ramp(120);
        Generator marginal = Generator.named("Mid").capacity(100).cost(40).ramp(240);
        Generator gas = Generator.named("Gas").capacity(200).cost(60).ramp(360).standbyOutput(90);
        Results results = run(reserve(45, 25), mw(150), coal, marginal, gas);
        assertClose(results.figure("Mid", "capacity_revenue"), 0);
        assertClose(results.figure("Coal", "capacity_revenue"), (10 + 5) * 15);
        assertClose(results.figure("Gas", "capacity_revenue"), 15 * 60);
        assertAllClose(results.column("Afrr.up_capacity_price"), 60);
        assertAllClose(results.column("Afrr.down_capacity_price"), 15);
        assertClose(results.figure("Afrr", "up_capacity_price"), (150 + 900) / 45.0);
    }

    /** It could buy 100 MWh at 10 and sell 75 at 100: 3250 an hour, which 75 MW must earn. */
    @Test
    void storageAsksWhatItCouldEarnDayAhead() {
        Generator dear = Generator.named("Dear").capacity(2000).cost(1000).standbyOutput(1000);
        Results results = run(reserve(75, 100), mw(500, 1500), BASE, PEAK.standbyOutput(1000), dear, FLOW);
        assertAllClose(results.column("Afrr.up_capacity_price"), 3250 / 75.0, 3250 / 75.0);
        assertAllClose(results.column("Afrr.down_capacity_price"), 32.5, 32.5);
        assertClose(results.figure("Store", "capacity_revenue"), 2 * 6500);
        assertAllClose(results.column("Store.day_ahead"), 0, 0);
    }

    @Test
    void slicesWithoutAnAwardTradeDayAhead() {
        Results results = run(reserve(30, 40), mw(500, 1500), BASE, PEAK, FLOW);
        assertAllClose(results.column("Store.down_award"), 40, 0);
        assertAllClose(results.column("Store.day_ahead"), -60, 45);
        assertClose(results.figure("Store", "held_mw"), 40);
        assertClose(results.figure("shortcuts", "day_ahead_mw"), 60);
        assertClose(results.figure("shortcuts", "simulated_day_ahead_mw"), 60);
        assertClose(results.account().cost(), 560 * 10 + 1000 * 10 + 455 * 100);
    }

    @Test
    void aServiceKeepsStorageToOneMarket() {
        Results trading = run(reserve(30, 40), mw(500, 1500), BASE, PEAK, FLOW.serviceArbitrage());
        assertAllClose(trading.column("Store.day_ahead"), -100, 75);
        assertAllClose(trading.column("Store.down_award"), 0, 0);
        Results holding = run(reserve(30, 40), mw(500, 1500), BASE, PEAK, FLOW.serviceAfrr());
        assertAllClose(holding.column("Store.day_ahead"), 0, 0);
        assertAllClose(holding.column("Store.down_award"), 40, 0);
        Results shaving = run(reserve(30, 40), mw(500, 800), BASE, PEAK, FLOW.servicePeakShaving());
        assertAllClose(shaving.column("Store.day_ahead"), -100, 75);
    }

    @Test
    void aBlockBuysItsHighestDemandAtTheMeanBid() {
        Results results = run(reserve(0, 0).upDemand(each(10, 20)).block(2), mw(500, 1500), BASE, PEAK);
        assertAllClose(results.column("Peak.up_award"), 20, 20);
        assertAllClose(results.column("Afrr.up_capacity_price"), 45, 45);
    }

    @Test
    void reserveThatNobodyOffersNamesTheZoneTheTimeAndTheShortfall() {
        assertThatThrownBy(() -> run(reserve(0, 0).downDemand(each(0, 612.5)), mw(500, 500), BASE, PEAK, FLOW))
                .isInstanceOf(ShortfallException.class)
                .hasMessageContainingAll("zone Z", "12.5 MW", "downward reserve", "2024-01-01", "01:00");
    }
}
