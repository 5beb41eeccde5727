package org.flexfolio.runtime.highs;

import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.runtime.model.AfrrMarket;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.FixedPriceMarket;
import org.flexfolio.runtime.model.Forecast;
import org.flexfolio.runtime.model.ForecastError;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.IntradayMarket;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.ReserveMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;
import org.flexfolio.runtime.model.Uncertainty;

/** Adds random markets to a random portfolio. */
final class RandomMarkets {
    private final RandomScenarios dice;
    private final double mw;
    private final double step;
    private Scenario scenario;

    RandomMarkets(RandomScenarios dice, Scenario scenario, double mw) {
        this.dice = dice;
        this.scenario = scenario;
        this.mw = mw;
        step = scenario.grid().step().toSeconds() / 3600.0;
    }

    Scenario scenario() {
        return scenario;
    }

    /** One, two or four steps, where that fits. */
    private double length() {
        double hours = step * (dice.chance(0.3) ? 1 : dice.chance(0.5) ? 2 : 4);
        return scenario.grid().fits(Math.round(hours * 3600)) ? hours : step;
    }

    RandomMarkets dayAhead() {
        scenario = scenario.add(DayAheadMarket.named("Spot")
                .price(dice.series(dice.chance(0.5) ? -60 : 0, 150))
                .product(length()));
        return this;
    }

    RandomMarkets anyFirst() {
        if (dice.chance(0.75)) {
            return dayAhead();
        }
        scenario = dice.maybe(
                0.8,
                scenario,
                s -> s.add(FixedPriceMarket.named("Retail")
                        .buyPrice(dice.varying(40, 300))
                        .sellPrice(dice.varying(-20, 80))));
        return this;
    }

    RandomMarkets intraday() {
        scenario = scenario.add(
                IntradayMarket.named("Id").price(dice.series(-40, 200)).product(step));
        return this;
    }

    RandomMarkets imbalance() {
        ImbalanceMarket market = ImbalanceMarket.named("Imb")
                .price(dice.series(-100, 300))
                .period(length())
                .systemImbalance(dice.series(-50, 50))
                .lag(dice.chance(0.5) ? step : 0.05);
        market = dice.maybe(
                0.7,
                market,
                m -> m.longPrice(m.shortPrice()
                        .plus(dice.series(-80, 40).times(dice.series(0, 1).atLeast(0.3)))));
        scenario = scenario.add(
                dice.chance(0.45) ? market.strategyPerfect() : dice.maybe(0.6, market, ImbalanceMarket::strategyReact));
        return this;
    }

    RandomMarkets anyLater() {
        if (dice.chance(0.4)) {
            intraday();
            return dice.maybe(0.5, this, RandomMarkets::imbalance);
        }
        return imbalance();
    }

    RandomMarkets reserves(double probability) {
        if (dice.chance(probability)) {
            FcrMarket fcr = rules(FcrMarket.named("Fcr")).price(dice.varying(0, 60));
            fcr = dice.maybe(0.3, fcr, m -> m.bid(dice.between(0, 0.3) * mw).maxBid(mw));
            fcr = dice.maybe(0.5, fcr, m -> m.frequency(dice.series(49.85, 50.15)));
            fcr = dice.maybe(0.2, fcr, m -> m.alertDutch().energyReserve(0.5));
            FcrMarket chosen =
                    dice.maybe(0.3, fcr, m -> m.powerReserve(dice.between(0, 1)).ratingRatio(dice.between(0.5, 2)));
            scenario = scenario.add(chosen);
            scenario = dice.maybe(
                    0.15,
                    scenario,
                    s -> s.require(Linear.bid("Fcr")
                            .total()
                            .atMost(Total.of(mw * step))
                            .per(Period.DAY)));
        }
        if (dice.chance(probability)) {
            AfrrMarket afrr = rules(AfrrMarket.named("Afrr"))
                    .upPrice(dice.varying(0, 40))
                    .downPrice(dice.varying(-5, 40))
                    .upEnergyPrice(dice.varying(0, 300))
                    .downEnergyPrice(dice.varying(-50, 60));
            afrr = dice.maybe(
                    0.5, afrr, m -> m.upActivation(dice.varying(0, 0.5)).downActivation(dice.varying(0, 0.5)));
            afrr = dice.maybe(0.2, afrr, m -> m.upBidPrice(200));
            scenario = scenario.add(dice.maybe(
                    0.2, afrr, m -> m.downBid(dice.between(0, 0.2) * mw).maxBid(mw)));
        }
        return this;
    }

    /** In whole steps and with one length of block, or fixed. */
    RandomMarkets uncalledReserves() {
        double block = length();
        if (dice.chance(0.35)) {
            FcrMarket fcr =
                    rules(FcrMarket.named("Fcr")).block(block).bidStep(0.2 * mw).price(dice.varying(-5, 60));
            fcr = dice.maybe(0.2, fcr, m -> m.bid(dice.between(0, 0.3) * mw).maxBid(mw));
            scenario = scenario.add(
                    dice.maybe(0.3, fcr, m -> m.powerReserve(dice.between(0, 1)).ratingRatio(dice.between(0.5, 2))));
        }
        if (dice.chance(0.2)) {
            scenario = scenario.add(rules(AfrrMarket.named("Afrr"))
                    .block(block)
                    .bidStep(0.4 * mw)
                    .upPrice(dice.varying(0, 40))
                    .downPrice(dice.varying(-5, 40)));
        }
        return this;
    }

    private <M extends ReserveMarket<M>> M rules(M market) {
        M ruled =
                market.block(length()).bidStep(dice.chance(0.3) ? 0 : 0.1 * mw).energyReserve(dice.between(0, 1));
        ruled = dice.maybe(0.2, ruled, m -> m.maxBid(dice.between(0, 1) * mw));
        return dice.maybe(0.3, ruled, m -> m.sharingRated());
    }

    /** Gives the stores Rossi's details. */
    RandomMarkets detailed() {
        scenario = scenario.mapStores(store -> detailed(store.member()));
        return this;
    }

    private Storage detailed(Storage plain) {
        double rate = plain.capacity() > 0 ? mw / plain.capacity() : 1;
        Storage storage = dice.maybe(
                0.4, plain, s -> s.chargeEfficiency(table(rate, 0.7, 1)).dischargeEfficiency(table(rate, 0.7, 1)));
        storage = dice.maybe(0.3, storage, s -> s.dischargePower(table(0.5, 0.2 * mw, mw)));
        storage = dice.maybe(0.2, storage, s -> s.chargePower(table(0.5, 0.2 * mw, mw)));
        Ageing ageing = Ageing.named("ageing")
                .cycleLife(dice.chance(0.5) ? table(rate, 2000, 6000) : StepTable.of(9, 4000))
                .replacementCost(dice.between(0, 1e5));
        ageing = dice.maybe(
                0.25, ageing, a -> a.depthCostPerCapacity(StepTable.of(0.3, 30, 0.6, 10, 1, dice.between(0, 5))));
        return storage.add(dice.maybe(0.2, ageing, a -> a.minLifespan(dice.between(1, 30) * 4000)));
    }

    private StepTable table(double scale, double low, double high) {
        return StepTable.of(
                0.4 * scale,
                dice.between(low, high),
                0.8 * scale,
                dice.between(low, high),
                2 * scale,
                dice.between(low, high));
    }

    RandomMarkets fading() {
        scenario = scenario.mapStores(store -> store.member()
                .add(Ageing.named("ageing")
                        .cycleLife(20)
                        .calendarFade(store.member().ageing().minLifespan() > 0 ? 1e-6 : 1e-3)
                        .fadeApplied()));
        return this;
    }

    /** The scenario for two open sizes: the stores' power with the clusters' export, and the stores' capacity with a solar plant. */
    Function<Map<String, Double>, Scenario> sized() {
        Scenario given = scenario.gap(1e-6)
                .finance(Finance.named("finance")
                        .lifetime(2 * Finance.HOURS_A_YEAR)
                        .discountRate(0.05)
                        .inflation(0.02));
        double powerCost = dice.between(0, 3e5) * mw;
        double energyCost = dice.between(0, 3e5) * mw;
        Signal sun = dice.series(0, mw);
        boolean curtailable = dice.chance(0.6);
        return sizes -> {
            double power = sizes.get("power");
            double energy = sizes.get("energy");
            Portfolio stores = given.portfolio()
                    .mapStores(store -> store.member()
                            .wearCost(0)
                            .chargePower(power * mw)
                            .dischargePower(power * mw)
                            .capacity(energy * store.member().capacity()));
            Cluster park = Cluster.named("Park")
                    .exportLimit(power * mw)
                    .capex(power * powerCost)
                    .add(Solar.named("Pv")
                            .available(sun.times(energy))
                            .curtailable(curtailable)
                            .opex(energy * energyCost / Finance.HOURS_A_YEAR));
            return given.portfolio(stores.add(park));
        };
    }

    RandomMarkets windows() {
        double commit = length();
        scenario = scenario.commit(commit).window(commit + (dice.chance(0.5) ? 0 : length()));
        return this;
    }

    RandomMarkets objective() {
        scenario = dice.chance(0.5) ? scenario.objectivePeak() : scenario.objectiveLevelling();
        scenario = dice.maybe(0.4, scenario, Scenario::objectivePeriodDay);
        return this;
    }

    /** Adds a load and a solar plant that are misjudged. */
    RandomMarkets uncertain(boolean twoStage) {
        Scenario known = scenario;
        Signal sun = dice.series(0, mw);
        Signal demand = dice.series(0, mw);
        Function<Forecast, Scenario> model = forecast -> known.portfolio(known.portfolio()
                .add(Solar.named("Sun").available(forecast.of("sun", sun)))
                .add(Load.named("Use").demand(forecast.of("demand", demand))));
        Uncertainty doubt = Uncertainty.over(model)
                .add(ForecastError.named("sun")
                        .relativeSigma(dice.between(0, 1))
                        .relativeOffset(0.1))
                .add(ForecastError.named("demand")
                        .sigma(0.1 * mw)
                        .offset(0.1 * mw)
                        .driftDaily());
        scenario = model.apply(Forecast.EXACT).uncertainty(twoStage ? doubt.methodTwoStage() : doubt);
        return this;
    }

    RandomMarkets maybe(double probability, UnaryOperator<RandomMarkets> more) {
        return dice.maybe(probability, this, more);
    }
}
