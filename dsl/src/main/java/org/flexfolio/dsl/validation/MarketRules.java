package org.flexfolio.dsl.validation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;

/** The markets of a scenario fit its portfolio and each other, and their prices are of a usual size. */
final class MarketRules {
    /** Currencies in which a MWh costs tens or hundreds, so that a slip of a factor 1000 stands out. */
    private static final Set<String> LIKE_THE_EURO = Set.of("EUR", "GBP", "CHF", "USD", "CAD", "AUD", "NZD");

    /** The sizes beyond which a price is in doubt, and what to ask then. */
    private record Usual(double lowestPeak, String ifLow, double highestMean, String ifHigh) {}

    private static final Usual ENERGY = new Usual(1, "kWh?", 5000, "MWh, or in cents?");
    private static final Usual CAPACITY =
            new Usual(0.1, "kW, or per minute?", 1000, "day, week or year, not per hour?");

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
        checkMix();
        if (settings.value("markets") == Value.Missing.UNSET
                && !SystemRules.mayBeSystem(scenario)
                && settings.is("objective", "profit")
                && Blocks.isWhole(settings.block())) {
            String message = "scenario " + scenario.name() + " lists no markets, so its energy has no price";
            report.add(
                    Code.NO_MARKET,
                    Places.ofName(settings.block()),
                    message,
                    "add markets = [...]; [] if that is meant");
        }
        for (Instance market : scenario.markets()) {
            if (!market.kind().isReserve()) {
                checkServed(market);
            }
            market.stated().forEach(property -> checkPrice(market, property));
            if (market.kind() == BlockKind.IMBALANCE && market.is("strategy", "react")) {
                CompletenessRules.checkNeeded(market, "strategy", "system_imbalance", report);
            }
        }
    }

    private void checkMix() {
        checkOne(scenario.markets(BlockKind.DAY_AHEAD, BlockKind.FIXED_PRICE), "day_ahead or fixed_price");
        checkOne(scenario.markets(BlockKind.INTRADAY), "intraday");
        checkOne(scenario.markets(BlockKind.IMBALANCE), "imbalance");
        List<Instance> contracts = scenario.markets(BlockKind.FIXED_PRICE);
        List<Instance> later = scenario.markets(BlockKind.INTRADAY, BlockKind.IMBALANCE).stream()
                .filter(market -> !HomeRules.compensates(market))
                .toList();
        if (!contracts.isEmpty() && !later.isEmpty()) {
            competing(contracts.get(0), later.get(0), "a fixed price covers all energy; trade day_ahead instead");
        }
    }

    private void checkOne(List<Instance> markets, String kinds) {
        if (markets.size() > 1) {
            competing(markets.get(0), markets.get(1), "list one " + kinds + " market; compare them in two scenarios");
        }
    }

    private void competing(Instance one, Instance other, String hint) {
        String message = one.name() + " and " + other.name() + " would both pay for the same energy";
        report.add(Code.COMPETING_MARKETS, scenario.settings().place("markets"), message, hint);
    }

    private void checkServed(Instance market) {
        scenario.portfolio()
                .filter(portfolio -> Blocks.tree(portfolio.block()).allMatch(Blocks::isWhole))
                .filter(portfolio -> !new Trading(samples).hasServer(portfolio))
                .ifPresent(portfolio -> report.add(
                        Code.UNSERVED_MARKET,
                        Places.ofName(market.block()),
                        "no asset of " + portfolio.name() + " can trade on " + market.name(),
                        "add an asset with some power, behind a connection that lets it through"));
    }

    /** A bid price may be extreme on purpose, so as never or always to be called. */
    private void checkPrice(Instance market, Property property) {
        boolean isPrice = property.measure() == Measure.ENERGY_PRICE || property.measure() == Measure.CAPACITY_PRICE;
        market.term(property.name())
                .filter(term -> isPrice && !property.name().endsWith("_bid_price"))
                .filter(term -> LIKE_THE_EURO.contains(Quantities.currency(term.dimension())))
                .ifPresent(term -> samples.of(term).ifPresent(price -> checkPrice(market, property, term, price)));
    }

    private void checkPrice(Instance market, Property property, Term term, Signal price) {
        Usual usual = property.measure() == Measure.ENERGY_PRICE ? ENERGY : CAPACITY;
        DoubleSummaryStatistics sizes = IntStream.range(0, price.isConstant() ? 1 : samples.steps())
                .mapToDouble(t -> Math.abs(price.at(t)))
                .summaryStatistics();
        boolean high = sizes.getAverage() > usual.highestMean() && Double.isFinite(sizes.getAverage());
        if (high || (sizes.getMax() > 0 && sizes.getMax() < usual.lowestPeak())) {
            String size =
                    Quantities.show(high ? sizes.getAverage() : sizes.getMax(), term.dimension(), property.measure());
            String how = price.isConstant() ? " is " : high ? " averages " : " never exceeds ";
            report.add(
                    Code.SUSPICIOUS_PRICE,
                    market.place(property.name()),
                    market.name() + "." + property.name() + how + size + ", which suggests the wrong unit",
                    "is it a price per " + (high ? usual.ifHigh() : usual.ifLow()));
        }
    }
}
