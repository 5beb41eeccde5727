package org.flexfolio.runtime.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.explain.Condition.Role;
import org.flexfolio.runtime.market.BidRules;
import org.flexfolio.runtime.market.Leg;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.ReserveMarket;
import org.flexfolio.runtime.model.SpotMarket;

/** The settings of a market that oblige the portfolio. A change is made in the market and in its reserves alike. */
final class MarketConditions {
    private MarketConditions() {}

    static List<Condition> of(Market market, BiFunction<String, Measure, Optional<Dial>> stated) {
        List<Condition> found = new ArrayList<>();
        if (market instanceof SpotMarket spot) {
            long seconds = Math.round(spot.product() * 3600);
            UnaryOperator<Setup> lift = setup -> setup.steady().seconds() == seconds ? setup.unsteady() : setup;
            stated.apply("product", Measure.HOURS)
                    .ifPresent(dial -> found.add(dial.condition(
                            Role.LIMIT,
                            lift,
                            Lever.toggle(
                                    "leaving out " + dial.name().text(), setup -> dial.unset(lift.apply(setup))))));
        }
        if (!(market instanceof ReserveMarket<?> reserves)) {
            return found;
        }
        for (Decision.Kind kind : List.of(Decision.Kind.BID, Decision.Kind.UP_BID, Decision.Kind.DOWN_BID)) {
            stated.apply(kind.name().toLowerCase(Locale.ROOT), Measure.MW)
                    .ifPresent(dial -> found.add(bid(dial, new Decision(kind, market.name()), reserves.bidStep())));
        }
        Predicate<Decision> own = bid -> bid.path().equals(market.name());
        stated.apply("energy_reserve", Measure.HOURS)
                .filter(dial -> dial.highest() > 0)
                .ifPresent(dial ->
                        found.add(lowered(dial, own, 0, (reserve, hours) -> keeping(reserve, hours / dial.highest()))));
        stated.apply("bid_step", Measure.MW)
                .ifPresent(dial -> found.add(lowered(
                        dial,
                        own,
                        dial.highest(),
                        (reserve, mw) -> chosen(reserve, mw, reserve.rules().most()))));
        stated.apply("max_bid", Measure.MW).ifPresent(dial -> {
            Lever.Move capped = (setup, mw) ->
                    setup.mapReserves(own, each -> chosen(each, each.rules().step(), mw));
            Lever up = dial.raising();
            Lever.Move both = (setup, amount) -> capped.by(up.move().by(setup, amount), dial.highest() + amount);
            found.add(dial.condition(
                    Role.LIMIT,
                    setup -> capped.by(setup, up.most()),
                    new Lever(up.size(), up.most(), 0, both, up.wording())));
        });
        return found;
    }

    /** A setting that is lifted by making it zero. */
    private static Condition lowered(
            Dial dial, Predicate<Decision> own, double grain, BiFunction<Reserve, Double, Reserve> at) {
        Lever down = dial.lowering();
        Lever.Move both = (setup, amount) ->
                down.move().by(setup, amount).mapReserves(own, reserve -> at.apply(reserve, down.most() - amount));
        return dial.condition(
                Role.LIMIT,
                setup -> both.by(setup, down.most()),
                new Lever(down.size(), down.most(), grain, both, down.wording()));
    }

    private static Condition bid(Dial dial, Decision bid, double bidStep) {
        Lever down = dial.lowering();
        Lever.Move both = (setup, amount) -> down.move()
                .by(setup, amount)
                .mapReserves(
                        bid::equals,
                        each -> each.fixedAt(each.fixed().orElseThrow().min(down.most() - amount)));
        return dial.condition(
                Role.GOAL,
                setup -> setup.mapReserves(
                        bid::equals, each -> chosen(with(each, Optional.empty(), each.rules()), 0, down.most())),
                new Lever(down.size(), down.most(), bidStep, both, down.wording()));
    }

    private static Reserve chosen(Reserve reserve, double step, double most) {
        BidRules old = reserve.rules();
        return with(
                reserve,
                reserve.fixed(),
                new BidRules(
                        old.blocks(), step, most, old.ratingRatio(), old.byRating(), old.weight(), old.foreseen()));
    }

    private static Reserve with(Reserve old, Optional<Signal> fixed, BidRules rules) {
        return new Reserve(old.bid(), old.price(), fixed, rules, old.up(), old.down(), old.alerts());
    }

    private static Reserve keeping(Reserve old, double share) {
        UnaryOperator<Leg> less = leg -> new Leg(leg.power(), leg.hours().times(share), leg.call(), leg.energyPrice());
        return new Reserve(
                old.bid(),
                old.price(),
                old.fixed(),
                old.rules(),
                less.apply(old.up()),
                less.apply(old.down()),
                old.alerts());
    }
}
