package org.flexfolio.runtime.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.MINUTE;
import static org.flexfolio.runtime.Cases.QUARTER;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.model.AfrrMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.Market;
import org.junit.jupiter.api.Test;

class ResponseTest {
    private static final FcrMarket FCR = FcrMarket.named("Fcr").price(1).energyReserve(25.0 / 60);

    private static Signal held(TimeGrid grid, double minutes, double... values) {
        return new Inputs(grid, Path.of(""), new DataFiles(), warning -> {}).hold(Cases.HERE, minutes / 60, values);
    }

    private static Reserve reserve(TimeGrid grid, Market market) {
        return Situation.of(scenario(grid).add(market)).reserves().get(0);
    }

    private static double[] values(Signal signal, int steps) {
        return IntStream.range(0, steps).mapToDouble(signal::at).toArray();
    }

    /** Minutes at one frequency, then at 50 Hz. */
    private static Signal dip(double hz, int minutes) {
        double[] values = new double[240];
        Arrays.setAll(values, t -> t < minutes ? hz : t == 100 || t == 200 ? 50.04 : 50);
        return each(values);
    }

    @Test
    void theResponseIsWorkedOutBeforeItIsAveraged() {
        TimeGrid hour = grid(1, HOUR);
        Reserve fcr = reserve(
                hour, FCR.frequency(held(hour, 15, -0.1, 0.01, 0.3, -0.05).plus(50)));
        assertClose(fcr.up().call().at(0), (0.5 + 0.25) / 4);
        assertClose(fcr.down().call().at(0), 0.25);
    }

    @Test
    void eachCountryHasItsTriggers() {
        TimeGrid grid = grid(240, MINUTE);
        BiFunction<FcrMarket, Signal, Integer> alerts = (market, hz) ->
                reserve(grid, market.frequency(hz)).alerts().orElseThrow().count();
        assertThat(List.of(dip(49.89, 4), dip(49.89, 5), dip(49.94, 14), dip(50.06, 15)))
                .extracting(hz -> alerts.apply(FCR.alertDutch(), hz))
                .containsExactly(0, 1, 0, 1);
        assertThat(List.of(dip(49.89, 9), dip(49.89, 10), dip(49.95, 30), dip(49.94, 15)))
                .extracting(hz -> alerts.apply(FCR.alertBelgian(), hz))
                .containsExactly(0, 1, 0, 1);
    }

    @Test
    void anAlertWidensTheBandAndIsFollowedByTwoIdleHours() {
        Reserve fcr = reserve(grid(240, MINUTE), FCR.alertDutch().frequency(dip(49.89, 8)));
        assertAllClose(
                IntStream.of(0, 3, 4, 127, 128)
                        .mapToDouble(t -> 60 * fcr.up().hours().at(t))
                        .toArray(),
                15,
                15,
                0,
                0,
                25);
        assertClose(60 * fcr.down().hours().at(4), 25);
        assertAllClose(IntStream.of(7, 100, 200).mapToDouble(fcr::netCall).toArray(), 0.55, 0, -0.2);
    }

    @Test
    void theMeritOrderIsWorkedOutBeforeItIsAveraged() {
        TimeGrid hour = grid(1, HOUR);
        Leg up = reserve(
                        hour,
                        AfrrMarket.named("A")
                                .upEnergyPrice(held(hour, 15, 0, 0, 120, 200))
                                .upBidPrice(100))
                .up();
        assertClose(up.call().at(0), 0.5);
        assertClose(up.energyPrice().at(0), 160);
    }

    @Test
    void theReactionFollowsVanEcksTable() {
        double[] system = {-32, -39, -56, -21, 91, 85, 79, 65, 90, 73, 105, 90, 30, 32, 4};
        ImbalanceMarket market = ImbalanceMarket.named("I").price(1).strategyReact();
        Leeway minutes = Leeway.reacting(market.systemImbalance(each(system)), grid(15, MINUTE));
        assertAllClose(values(minutes.up(), 15), 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0);
        assertAllClose(values(minutes.down(), 15), 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1);
        TimeGrid quarters = grid(2, QUARTER);
        double[] twice = DoubleStream.concat(Arrays.stream(system), Arrays.stream(system))
                .toArray();
        Leeway coarse = Leeway.reacting(market.systemImbalance(held(quarters, 1, twice)), quarters);
        assertAllClose(values(coarse.up(), 2), 5.0 / 15, 5.0 / 15);
        assertAllClose(values(coarse.down(), 2), 7.0 / 15, 7.0 / 15);
    }
}
