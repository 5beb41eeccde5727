package org.flexfolio.runtime.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.QUARTER;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.assertInfeasible;
import static org.flexfolio.runtime.Cases.assertProfit;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.solve;
import static org.flexfolio.runtime.Cases.spot;

import java.util.stream.IntStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.model.AfrrMarket;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.FixedPriceMarket;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.MfrrMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.ReserveRun;
import org.flexfolio.runtime.results.Result;
import org.junit.jupiter.api.Test;

class ReserveTest {
    private static final Storage STORE = Storage.named("B").power(10).capacity(10);
    private static final FcrMarket FCR = FcrMarket.named("Fcr").price(10);

    private static Scenario fourHours(Member... members) {
        return scenario(grid(4, HOUR), members);
    }

    private static double bid(Scenario scenario) {
        return solve(scenario).reserves().get(0).bid(0);
    }

    @Test
    void aBidNeedsItsRatingInWholeSteps() {
        assertClose(bid(fourHours(STORE).add(FCR)), 8);
        assertClose(bid(fourHours(STORE.power(9)).add(FCR)), 7);
        assertClose(bid(fourHours(STORE.power(9)).add(FCR.bidStep(0))), 7.2);
        assertClose(bid(fourHours(STORE.chargePower(5)).add(FCR)), 4);
        assertClose(bid(fourHours(STORE).add(FCR.maxBid(3.5))), 3);
    }

    @Test
    void theEnergyReserveHoldsAtTheStartOfABlockToo() {
        assertClose(bid(fourHours(STORE.socInitial(0.1).socFinalFree()).add(FCR)), 4);
        assertClose(bid(fourHours(STORE).add(FCR.energyReserve(1))), 5);
    }

    @Test
    void tradingKeepsToTheBandAndThePowerThatAreLeft() {
        Scenario trading = spot(STORE.socFinalFree(), 0, 0, 0, 100);
        assertProfit(trading.add(FCR.bid(8)), 320 + 200);
        assertProfit(trading.add(FCR.bid(8).powerReserve(0.132)), 320 + 600);
    }

    @Test
    void flowTheOtherWayFreesNoRoomOnTheConnection() {
        Cluster grid =
                Cluster.named("G").exportLimit(3).add(STORE).add(Load.named("L").demand(5));
        assertClose(bid(fourHours(grid).add(FCR)), 3);
    }

    @Test
    void aBidCurtailsWhatWouldFillTheConnection() {
        Cluster grid = Cluster.named("G")
                .exportLimit(5)
                .add(STORE)
                .add(Solar.named("Pv").available(5));
        assertProfit(spot(grid, 4, 4, 4, 4).add(FCR.bid(2)), 80 + 4 * 3 * 4);
    }

    @Test
    void storesShareABidFreelyOrByRatedPower() {
        Scenario two = fourHours(STORE, Storage.named("Small").power(10).capacity(1));
        assertClose(bid(two.add(FCR)), 10);
        assertClose(bid(two.add(FCR.sharingRated())), 4);
    }

    @Test
    void reservesOfSeveralMarketsAddUp() {
        Scenario both = fourHours(STORE.capacity(100))
                .add(FCR.price(30))
                .add(AfrrMarket.named("A").upPrice(5).downPrice(7));
        assertProfit(both, 4 * (8 * 30 + 2 * 5 + 2 * 7));
        assertInfeasible(fourHours(STORE.capacity(100))
                .add(FCR.bid(8))
                .add(MfrrMarket.named("M").upBid(3)));
    }

    @Test
    void aFixedBidBeyondTheRatingIsInfeasible() {
        assertInfeasible(fourHours(STORE).add(FCR.bid(9)));
    }

    @Test
    void aFixedBidMayChangeBetweenBlocksOnly() {
        assertProfit(fourHours(STORE).add(FCR.block(2).bid(each(1, 1, 3, 3))), 80);
        assertThatThrownBy(() -> run(fourHours(STORE).add(FCR.bid(each(1, 1, 3, 3)))))
                .hasMessageContaining("whole block");
    }

    @Test
    void aRuleMayNameABid() {
        assertClose(
                bid(fourHours(STORE).add(FCR).require(Linear.bid("Fcr").total().atMost(Total.of(13)))), 3);
    }

    @Test
    void calledEnergyIsPaidAndBoughtBackWithItsLosses() {
        AfrrMarket afrr = AfrrMarket.named("A")
                .upPrice(10)
                .upEnergyPrice(200)
                .upActivation(0.25)
                .upBid(1);
        assertProfit(spot(STORE, 50, 50, 50, 50).add(afrr), 40 + 200 - 50);
        // Trades and calls are netted within a step, so buying the energy as it is called loses nothing.
        assertProfit(spot(STORE.efficiency(0.5), 50, 50, 50, 50).add(afrr), 40 + 200 - 50);
    }

    @Test
    void aContractBillsOnlyWhatIsTraded() {
        AfrrMarket afrr =
                AfrrMarket.named("A").downEnergyPrice(20).downActivation(0.5).downBid(1);
        assertProfit(
                fourHours(STORE)
                        .add(FixedPriceMarket.named("R").buyPrice(300).sellPrice(50))
                        .add(afrr),
                2 * (50 - 20));
    }

    @Test
    void aBidPriceIsCalledOnlyInMerit() {
        AfrrMarket afrr = AfrrMarket.named("A")
                .upBid(1)
                .upEnergyPrice(each(90, 100, 250, 0))
                .upBidPrice(100)
                .downBid(1)
                .downEnergyPrice(each(-30, 5, 40, 40))
                .downBidPrice(0);
        Replay replay = solve(fourHours(STORE).add(afrr));
        assertClose(replay.profit(), 100 + 250 + 30);
    }

    @Test
    void bidsThatCannotSeeTheCallsMayLoseByThem() {
        AfrrMarket afrr = AfrrMarket.named("A").upPrice(1).upActivation(0.25).maxBid(1);
        assertProfit(spot(STORE, 50, 50, 50, 50).add(afrr), 0);
        Result blind = run(spot(STORE, 50, 50, 50, 50).add(afrr.dispatchSemiDeterministic()));
        assertClose(blind.replay().profit(), 4 - 50);
        assertThat(blind.status()).isEqualTo("simulated");
    }

    @Test
    void aCapacityWeightShiftsTheBidAndNotTheMoney() {
        Scenario trading = spot(Storage.named("B").power(1).capacity(10), 0, 0, 50, 50);
        AfrrMarket afrr = AfrrMarket.named("A").upPrice(5);
        assertProfit(trading.add(afrr), 100);
        assertClose(run(trading.add(afrr.upWeight(6))).replay().profit(), 20);
    }

    @Test
    void stepsThatCannotBeDeliveredAreCounted() {
        // 8 MW go out and 2 MW come in: 1.5 MWh a step, from 5 MWh, of which 2 should stay.
        Scenario drained =
                scenario(grid(4, QUARTER), STORE.socFinalFree()).add(FCR.bid(8).frequency(49.8));
        Result result = run(drained);
        ReserveRun fcr = result.replay().reserves().get(0);
        assertThat(IntStream.range(0, 4).filter(fcr::isUndelivered)).containsExactly(2, 3);
        assertClose(IntStream.range(0, 4).mapToDouble(fcr::missed).sum() / 4, 1);
        assertThat(result.status()).isEqualTo("feasible");
        assertThat(result.outcome().gap()).isEmpty();
        assertThat(result.warnings()).extracting(Fault::code).containsExactly("undelivered");
    }

    @Test
    void aCallTheOtherWayFreesNoRoomForTradesEither() {
        Cluster grid = Cluster.named("G")
                .exportLimit(1)
                .add(STORE.capacity(40).socFinalFree())
                .add(Solar.named("Pv").available(3));
        assertProfit(
                spot(grid, 50, 50, 50, 50).add(AfrrMarket.named("A").downBid(2).downActivation(1)), 200);
    }

    @Test
    void theEndStateGivesWayBeforeACallDoes() {
        Storage slow = Storage.named("B").power(2).chargePower(0.5).capacity(4);
        Result result = run(
                scenario(grid(8, HOUR), slow).add(AfrrMarket.named("A").upBid(2).upActivation(1)));
        assertClose(
                IntStream.range(0, 8)
                        .mapToDouble(result.replay().reserves().get(0)::up)
                        .sum(),
                6);
        assertThat(result.warnings()).extracting(Fault::code).containsExactly("undelivered", "not-kept");
    }
}
