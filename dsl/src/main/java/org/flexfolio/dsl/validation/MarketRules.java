package org.flexfolio.dsl.validation;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Timing;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;

/** The markets of a scenario fit its step, its portfolio and each other. */
final class MarketRules {
    /** Currencies in which a MWh costs tens or hundreds, so that a slip of a factor 1000 stands out. */
    private static final Set<String> LIKE_THE_EURO = Set.of("EUR", "GBP", "CHF", "USD", "CAD", "AUD", "NZD");

    private static final double HIGHEST_USUAL_MEAN = 5000;
    private static final double LOWEST_USUAL_PEAK = 1;

    private final ResolvedScenario scenario;
    private final Samples samples;
    private final Report report;

    MarketRules(ResolvedScenario scenario, Samples samples, Report report) {
        this.scenario = scenario;
        this.samples = samples;
        this.report = report;
    }

    void check() {
        Instance settings = scenario.settings();
        List<Instance> markets = scenario.markets();
        if (markets.size() > 1) {
            String message =
                    markets.get(0).name() + " and " + markets.get(1).name() + " would both pay for the same energy";
            String hint = "list one day_ahead or fixed_price market; compare them in two scenarios";
            report.add(Code.COMPETING_MARKETS, settings.place("markets"), message, hint);
        } else if (settings.value("markets") == Value.Missing.UNSET && Blocks.isWhole(settings.block())) {
            String message = "scenario " + scenario.name() + " lists no markets, so its energy has no price";
            report.add(
                    Code.NO_MARKET,
                    Places.ofName(settings.block()),
                    message,
                    "add markets = [...]; [] if that is meant");
        }
        for (Instance market : markets) {
            checkServed(market);
            market.stated().stream()
                    .filter(property -> property.measure() == Measure.ENERGY_PRICE)
                    .forEach(property -> checkPrice(market, property));
            if (market.kind() == BlockKind.DAY_AHEAD) {
                market.term("product").ifPresent(product -> checkProduct(market, product));
            }
        }
    }

    private void checkProduct(Instance market, Term product) {
        long seconds = Timing.seconds(product.constant());
        scenario.timing()
                .map(timing -> timing.grid().step())
                .map(Duration::toSeconds)
                .ifPresent(step -> {
                    if (!Timing.isWholeSeconds(product.constant()) || seconds % step != 0) {
                        report.add(
                                Code.PRODUCT_MISFIT,
                                market.place("product"),
                                market.name() + "'s product of "
                                        + Quantities.show(product.constant(), product.dimension())
                                        + " is no whole number of steps of " + Times.duration(step),
                                "choose a step that divides the product");
                    }
                });
    }

    private void checkServed(Instance market) {
        scenario.portfolio()
                .filter(portfolio -> Blocks.tree(portfolio.block()).allMatch(Blocks::isWhole))
                .filter(portfolio -> new Trading(samples).servers(portfolio).isEmpty())
                .ifPresent(portfolio -> report.add(
                        Code.UNSERVED_MARKET,
                        Places.ofName(market.block()),
                        "no asset of " + portfolio.name() + " can trade on " + market.name(),
                        "add an asset with some power, behind a connection that lets it through"));
    }

    private void checkPrice(Instance market, Property property) {
        market.term(property.name())
                .filter(term -> LIKE_THE_EURO.contains(Quantities.currency(term.dimension())))
                .ifPresent(term -> samples.of(term).ifPresent(price -> checkPrice(market, property, term, price)));
    }

    private void checkPrice(Instance market, Property property, Term term, Signal price) {
        DoubleSummaryStatistics sizes = IntStream.range(0, price.isConstant() ? 1 : samples.steps())
                .mapToDouble(t -> Math.abs(price.at(t)))
                .summaryStatistics();
        boolean high = sizes.getAverage() > HIGHEST_USUAL_MEAN && Double.isFinite(sizes.getAverage());
        if (high || (sizes.getMax() > 0 && sizes.getMax() < LOWEST_USUAL_PEAK)) {
            String size = Quantities.show(high ? sizes.getAverage() : sizes.getMax(), term.dimension());
            String how = price.isConstant() ? " is " : high ? " averages " : " never exceeds ";
            report.add(
                    Code.SUSPICIOUS_PRICE,
                    market.place(property.name()),
                    market.name() + "." + property.name() + how + size + ", which suggests the wrong unit",
                    "is it a price per " + (high ? "MWh, or in cents?" : "kWh?"));
        }
    }
}
