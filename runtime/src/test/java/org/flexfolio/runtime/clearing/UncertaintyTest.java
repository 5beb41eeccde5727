package org.flexfolio.runtime.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.spot;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.forecast.QuantileForecast;
import org.flexfolio.runtime.forecast.Sample;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Forecast;
import org.flexfolio.runtime.model.ForecastError;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Uncertainty;
import org.flexfolio.runtime.results.Result;
import org.junit.jupiter.api.Test;

class UncertaintyTest {
    private static final double Z90 = 1.2815515655446004;
    private static final ImbalanceMarket DUAL =
            ImbalanceMarket.named("Imb").longPrice(40).shortPrice(80);
    private static final ForecastError SUN = ForecastError.named("sun");

    private static Result sunny(UnaryOperator<Uncertainty> doubt) {
        Function<Forecast, Scenario> model =
                forecast -> spot(Solar.named("Pv").available(forecast.of("sun", each(1, 1))), 50, 50)
                        .add(DUAL);
        return run(model.apply(Forecast.EXACT).uncertainty(doubt.apply(Uncertainty.over(model))));
    }

    private static double position(Result result) {
        return result.replay().venues().get(0).sold()[0];
    }

    private static double[] forecast(ForecastError error, double quantile, long seed, double... actual) {
        Uncertainty doubt =
                Uncertainty.over(unused -> spot(battery(), 1)).seed(seed).add(error);
        Signal forecast = new QuantileForecast(doubt, quantile, grid(actual.length, HOUR)).of("sun", each(actual));
        return IntStream.range(0, actual.length).mapToDouble(forecast::at).toArray();
    }

    @Test
    void theAveragedBidIsSettledOnWhatHappens() {
        Result result = sunny(doubt -> doubt.add(SUN.relativeSigma(0.2).relativeBias(0.1)));
        assertClose(result.replay().profit(), 110 - 16);
        double miss = 2 * 1.1 * 0.2 * Z90;
        assertAllClose(
                result.outcome().outcomes().stream()
                        .mapToDouble(Conclusion.QuantileProfit::profit)
                        .toArray(),
                110 - 80 * miss,
                110,
                110 + 40 * miss);
        assertClose(result.outcome().perfectProfit().orElseThrow(), 100);
    }

    @Test
    void outcomesCountByTheirWeights() {
        assertClose(position(sunny(doubt -> doubt.weights(0, 1, 3).add(SUN.sigma(0.1)))), 1 + 0.75 * 0.1 * Z90);
    }

    @Test
    void oneBidForAllOutcomesHedgesTheDearerSide() {
        assertClose(position(sunny(doubt -> doubt.methodTwoStage().add(SUN.relativeSigma(0.2)))), 1 - 0.2 * Z90);
        assertClose(
                position(sunny(doubt -> doubt.methodTwoStage().weights(1, 8, 1).add(SUN.relativeSigma(0.2)))), 1);
    }

    @Test
    void oneBidForAllOutcomesDoesNotSpeculateOnTheImbalancePrice() {
        Function<Forecast, Scenario> model = forecast ->
                spot(battery(), 50, 60).add(ImbalanceMarket.named("Imb").price(each(-500, 900)));
        assertClose(
                run(model.apply(Forecast.EXACT)
                                .uncertainty(Uncertainty.over(model).methodTwoStage()))
                        .replay()
                        .profit(),
                10);
    }

    @Test
    void negativeSunshineIsNone() {
        assertClose(position(sunny(doubt -> doubt.quantiles(0.1).add(SUN.sigma(5)))), 0);
    }

    @Test
    void aRelativeErrorGrowsWithTheSizeOfTheValue() {
        assertAllClose(forecast(SUN.relativeSigma(0.1), 0.9, 1, 0, -10, 20), 0, -10 + Z90, 20 + 2 * Z90);
    }

    @Test
    void anEmpiricalErrorTakesItsQuantilesFromSamplesOrTheSeries() {
        assertAllClose(forecast(SUN.distributionEmpirical().samples(4, -2, 0), 0.75, 1, 10), 12);
        assertAllClose(forecast(SUN.distributionEmpirical().sigma(3), 1, 1, 0, 0, 4, 4), 3, 3, 7, 7);
    }

    @Test
    void theRandomOffsetHasItsSpreadAndFollowsTheSeed() {
        double[] offsets = forecast(SUN.offset(2), 0.5, 7, new double[5000]);
        assertThat(new Sample(Arrays.stream(offsets)).standardDeviation()).isCloseTo(2, within(0.1));
        assertThat(forecast(SUN.offset(2), 0.5, 7, new double[5000])).isEqualTo(offsets);
        assertThat(forecast(SUN.offset(2), 0.5, 8, new double[5000])).isNotEqualTo(offsets);
    }

    @Test
    void theDailyOffsetRunsStraightFromMidnightToMidnight() {
        double[] offsets = forecast(SUN.offset(2).driftDaily(), 0.5, 7, new double[72]);
        assertClose(offsets[6], 0.75 * offsets[0] + 0.25 * offsets[24]);
        assertThat(offsets[48] - offsets[24]).isNotCloseTo(offsets[24] - offsets[0], within(1e-3));
    }

    @Test
    void theActualPhaseTradesJustEnoughToKeepTheBand() {
        Function<Forecast, Scenario> model =
                forecast -> spot(Storage.named("B").power(2).capacity(2).wearCost(1), 50, 50, 50)
                        .add(DUAL)
                        .add(FcrMarket.named("F").price(0).bid(1).frequency(49.9));
        Result result = run(model.apply(Forecast.EXACT).uncertainty(Uncertainty.over(model)));
        assertAllClose(result.outcome().schedule().traded("B"), 0, -0.25, -0.5);
        assertAllClose(result.replay().venues().get(1).sold(), 0.5, 0.25, 0);
        assertThat(result.warnings())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("soc_final", "0.75"));
    }

    @Test
    void plantsGiveWhatThereIsUnlessALimitOrANegativePriceCurtailsThem() {
        Cluster grid = Cluster.named("G")
                .exportLimit(2)
                .add(Solar.named("Pv").available(each(1.5, 3, 1)).forecast(1));
        Result result = run(spot(grid, 50, 50, -5).add(DUAL));
        assertAllClose(result.outcome().schedule().output("G.Pv"), 1.5, 2, 0);
        assertClose(result.replay().profit(), 100 + 1.5 * 40);
    }
}
