package org.flexfolio.dsl.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** A fixed bid keeps to its market's blocks and steps, and can be delivered; an optimised one can be made at all. */
final class BidRules {
    /** In MW: a watt. */
    private static final double TOLERANCE = 1e-6;

    private static final double SAME = 1e-9;
    private static final MathContext DIGITS_DOWN = new MathContext(6, RoundingMode.DOWN);

    private final ResolvedScenario scenario;
    private final Samples samples;
    private final Report report;

    BidRules(ResolvedScenario scenario, Samples samples, Report report) {
        this.scenario = scenario;
        this.samples = samples;
        this.report = report;
    }

    void check() {
        List<Bid> bids = scenario.markets().stream()
                .filter(market -> market.kind().isReserve())
                .flatMap(market -> Bid.of(market, samples).stream())
                .toList();
        // Limits that contradict each other have their own fault, and would only be echoed here.
        boolean consistent = report.diagnostics().stream()
                .noneMatch(found -> found.is(Code.INCONSISTENT_LIMITS) || found.is(Code.OUT_OF_RANGE));
        Optional<Fleet> fleet = scenario.portfolio()
                .filter(any -> consistent && !bids.isEmpty())
                .flatMap(portfolio -> Fleet.of(portfolio, samples));
        List<Bid> accepted = new ArrayList<>();
        for (Bid bid : bids) {
            if (bid.fixed().isPresent()
                    && holdsForBlocks(bid)
                    && fleet.map(stores -> isDeliverable(bid, accepted, stores)).orElse(true)) {
                checkWholeSteps(bid);
                accepted.add(bid);
            }
        }
        fleet.ifPresent(stores -> bids.stream()
                .filter(bid -> bid.fixed().isEmpty())
                .forEach(bid -> checkReachable(bid, accepted, stores)));
    }

    private boolean holdsForBlocks(Bid bid) {
        Signal size = bid.fixed().orElseThrow();
        for (Span block : size.isConstant() ? List.<Span>of() : samples.blocks(bid.market(), "block")) {
            OptionalInt change = IntStream.range(block.from(), block.until())
                    .filter(t -> Math.abs(size.at(t) - size.at(block.from())) > SAME)
                    .findFirst();
            if (change.isPresent()) {
                String length = Quantities.show(bid.market().constant("block").orElseThrow(), Dimension.TIME);
                String message = bid.label() + " changes from " + power(size.at(block.from())) + " to "
                        + power(size.at(change.getAsInt())) + samples.when(change.getAsInt(), size)
                        + ", within a block of " + length;
                report.add(
                        Code.CHANGING_BID,
                        bid.place(),
                        message,
                        "blocks start at local midnight; give one value for each, as in hold([1, 2] MW, each = "
                                + length + ")");
                return false;
            }
        }
        return true;
    }

    private void checkWholeSteps(Bid bid) {
        Signal size = bid.fixed().orElseThrow();
        bid.market()
                .constant("bid_step")
                .filter(step -> step > 0)
                .ifPresent(step -> samples.first(t -> Math.abs(Math.IEEEremainder(size.at(t), step)) > SAME, size)
                        .ifPresent(t -> report.add(
                                Code.ODD_BID,
                                bid.place(),
                                bid.label() + " is " + power(size.at(t)) + samples.when(t, size)
                                        + ", which is no multiple of the bid_step of " + power(step),
                                "the market would not take it; for a part of a pool's bid, write bid_step = 0 MW")));
    }

    private boolean isDeliverable(Bid bid, List<Bid> earlier, Fleet fleet) {
        Signal size = bid.fixed().orElseThrow();
        IntFunction<Fleet.Room> room = fleet.room(bid, earlier);
        boolean steady = size.isConstant() && isSteady(earlier, fleet);
        OptionalInt first = steps(steady)
                .filter(t -> size.at(t) > (fleet.isEmpty() ? 0 : room.apply(t).mw() + SAME))
                .findFirst();
        if (first.isEmpty()) {
            return true;
        } else if (fleet.isEmpty()) {
            report.add(
                    Code.UNDELIVERABLE_BID,
                    bid.place(),
                    bid.label() + " cannot be delivered: " + noStorage(),
                    "add a storage; without one, the largest bid that would do is 0 MW");
            return false;
        }
        IntStream held = size.isConstant() ? steps(steady) : blockAround(bid, first.getAsInt());
        int worst = held.boxed()
                .min(Comparator.comparingDouble(t -> room.apply(t).mw()))
                .orElseThrow();
        Fleet.Room least = room.apply(worst);
        String when = steady
                ? ""
                : samples.grid()
                        .map(grid -> " at " + Times.text(grid.start(worst), grid.zone()))
                        .orElse("");
        String message = bid.label() + " of " + power(size.at(worst)) + " cannot be delivered" + when
                + why(bid, least, earlier, worst);
        double step = bid.market().constant("bid_step").orElse(0.0);
        double exact = BigDecimal.valueOf(least.mw() + SAME / 2)
                .setScale(9, RoundingMode.DOWN)
                .round(DIGITS_DOWN)
                .doubleValue();
        double whole = step > 0 ? Math.floor((least.mw() + SAME) / step) * step : exact;
        String hint = "the largest bid that would do" + (size.isConstant() ? "" : " in that block") + " is "
                + power(whole) + (exact - whole > TOLERANCE ? ", or " + power(exact) + " with bid_step = 0 MW" : "");
        boolean replaceable = size.isConstant()
                && bid.market()
                        .statement(bid.property())
                        .filter(stated -> !SourceFile.of(stated).isStandard())
                        .isPresent();
        report.add(
                Code.UNDELIVERABLE_BID,
                bid.place(),
                message,
                hint,
                replaceable ? List.of(power(whole), "optimise") : List.of());
        return false;
    }

    private void checkReachable(Bid bid, List<Bid> fixed, Fleet fleet) {
        Instance market = bid.market();
        Instance portfolio = scenario.portfolio().orElseThrow();
        if (new Trading(samples).servers(portfolio, market.kind()).isEmpty()) {
            String message = "no storage of " + portfolio.name() + " can hold a reserve for " + market.name();
            report.add(
                    Code.UNSERVED_MARKET,
                    Places.ofName(market.block()),
                    message,
                    "add a storage with some power, behind a connection that lets it through");
            return;
        }
        if (bid.heldBack() == 0
                && bid.rating() == 0
                && market.statement("max_bid").isEmpty()) {
            String message =
                    market.name() + " needs max_bid: with power_reserve and rating_ratio at 0, no power limits its bid";
            report.add(Code.MISSING_PROPERTY, market.place("rating_ratio"), message, "add max_bid, or fix the bid");
            return;
        }
        double step = market.constant("bid_step").orElse(0.0);
        boolean switchedOff = market.constant("max_bid").equals(Optional.of(0.0));
        IntFunction<Fleet.Room> room = fleet.room(bid, fixed);
        boolean steady = isSteady(fixed, fleet);
        if (!switchedOff && steps(steady).allMatch(t -> room.apply(t).mw() + SAME < step)) {
            int best = steps(steady)
                    .boxed()
                    .max(Comparator.comparingDouble(t -> room.apply(t).mw()))
                    .orElseThrow();
            Fleet.Room most = room.apply(best);
            String message = bid.label() + " is always 0: it cannot reach one bid_step of " + power(step)
                    + why(bid, most, fixed, best);
            String hint = most.mw() < TOLERANCE
                    ? "if that is meant, write " + bid.property() + " = 0 MW"
                    : "at most " + power(most.mw()) + " can be delivered; for a part of a pool's bid, lower bid_step";
            report.add(
                    Code.UNREACHABLE_BID,
                    market.place(market.statement(bid.property()).isPresent() ? bid.property() : "bid_step"),
                    message,
                    hint);
        }
    }

    private String why(Bid bid, Fleet.Room room, List<Bid> others, int t) {
        String beside = others.stream()
                .filter(other ->
                        room.shared() && other.at(t) * room.bottleneck().demand(other) > 0)
                .map(Bid::label)
                .collect(Collectors.joining(" and "));
        String shared = bid.market().is("sharing", "rated") && room.bottleneck() != Bottleneck.MAX_BID
                ? " when shared by rated power"
                : "";
        return (beside.isEmpty() ? shared : " beside " + beside) + ": "
                + room.bottleneck().reason();
    }

    private String noStorage() {
        return "portfolio " + scenario.portfolio().orElseThrow().name() + " has no storage";
    }

    private static boolean isSteady(List<Bid> bids, Fleet fleet) {
        return fleet.isConstant()
                && bids.stream().flatMap(bid -> bid.fixed().stream()).allMatch(Signal::isConstant);
    }

    /** Where nothing varies, the second step stands for all between the first and the last. */
    private IntStream steps(boolean steady) {
        int steps = samples.steps();
        return steady && steps > 3 ? IntStream.of(0, 1, steps - 1) : IntStream.range(0, steps);
    }

    private IntStream blockAround(Bid bid, int t) {
        return samples.blocks(bid.market(), "block").stream()
                .filter(block -> block.from() <= t && t < block.until())
                .findFirst()
                .map(block -> IntStream.range(block.from(), block.until()))
                .orElseGet(() -> IntStream.of(t));
    }

    private static String power(double mw) {
        return Quantities.show(mw, Dimension.POWER);
    }
}
