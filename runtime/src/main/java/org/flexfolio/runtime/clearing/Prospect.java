package org.flexfolio.runtime.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.forecast.QuantileForecast;
import org.flexfolio.runtime.market.Outlook;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Uncertainty;

/**
 * What will happen in some period, and what is believed of it when the first bids are made.
 *
 * @param outlooks empty without uncertainty
 * @param hedged whether one bid is optimised for all outlooks together
 */
record Prospect(Situation actual, List<Outlook> outlooks, boolean hedged) {
    static Prospect of(Scenario scenario) {
        Situation actual = Situation.of(scenario);
        if (scenario.uncertainty().isEmpty()) {
            return new Prospect(actual, List.of(), false);
        }
        Uncertainty doubt = scenario.uncertainty().get();
        List<Outlook> outlooks = new ArrayList<>();
        for (int k = 0; k < doubt.quantiles().size(); k++) {
            Scenario outcome =
                    doubt.scenario(new QuantileForecast(doubt, doubt.quantiles().get(k), scenario.grid()));
            outlooks.add(new Outlook(Situation.of(outcome), doubt.weights().get(k)));
        }
        return new Prospect(actual, outlooks, doubt.method() == Uncertainty.Bidding.TWO_STAGE);
    }

    /** The same with everything known in advance. */
    Prospect foreseen() {
        Situation known = actual.withVenues(
                actual.venues().stream().map(venue -> venue.at(venue.prices())).toList());
        return new Prospect(
                known.with(
                        known.scenario().portfolio(known.scenario().portfolio().withoutForecast())),
                List.of(),
                false);
    }

    /** Whether the first plan is made on other powers than the real ones. */
    boolean misjudgesPowers() {
        return !outlooks.isEmpty() || actual.scenario().portfolio().hasForecast();
    }

    boolean restsOnForecasts() {
        return misjudgesPowers()
                || actual.venues().stream().anyMatch(venue -> !venue.expected().equals(venue.prices()));
    }

    /** What the first plan is made on. Under uncertainty, nobody knows which reserves will be called. */
    List<Outlook> beliefs() {
        List<Outlook> beliefs = outlooks.isEmpty()
                ? List.of(new Outlook(actual, 1))
                : outlooks.stream()
                        .map(outlook -> outlook.map(situation -> situation.mapReserves(Reserve::unforeseen)))
                        .toList();
        return beliefs.stream()
                .map(outlook -> outlook.map(Prospect::onForecasts))
                .toList();
    }

    private static Situation onForecasts(Situation situation) {
        Portfolio portfolio = situation.scenario().portfolio();
        return portfolio.hasForecast()
                ? situation.with(situation.scenario().portfolio(portfolio.asForecast()))
                : situation;
    }

    /** One of the markets as it is expected when its turn comes. */
    Venue expected(int place) {
        Venue venue = actual.venues().get(place);
        if (outlooks.isEmpty()) {
            return venue.at(venue.expected());
        }
        Signal buy = mean(place, Prices::buy);
        return venue.at(
                venue.expected().buy().equals(venue.expected().sell())
                        ? Prices.of(buy)
                        : new Prices(buy, mean(place, Prices::sell)));
    }

    private Signal mean(int place, Function<Prices, Signal> side) {
        Signal sum = Signal.of(0);
        for (Outlook outlook : outlooks) {
            sum = sum.plus(side.apply(outlook.situation().venues().get(place).expected())
                    .times(outlook.weight()));
        }
        return sum;
    }

    Prospect map(UnaryOperator<Situation> change) {
        return new Prospect(
                change.apply(actual),
                outlooks.stream().map(outlook -> outlook.map(change)).toList(),
                hedged);
    }
}
