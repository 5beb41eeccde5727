package org.flexfolio.runtime.market;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.ReserveMarket;
import org.flexfolio.runtime.model.RestorationMarket;

/**
 * One bid: FCR's, or one direction of a restoration reserve.
 *
 * @param price per MW and hour
 * @param fixed empty if the bid is to be chosen
 * @param alerts empty unless alert states are followed
 */
public record Reserve(
        Decision bid, Signal price, Optional<Signal> fixed, BidRules rules, Leg up, Leg down, Optional<Alerts> alerts) {
    /**
     * The alert states of a period.
     *
     * @param share of each step that lies in one, or in the recovery from it
     * @param usualHours the energy reserve outside them
     */
    public record Alerts(int count, Signal share, double usualHours) {}

    /** None for an energy market. */
    static List<Reserve> of(Market market, TimeGrid grid) {
        if (market instanceof FcrMarket fcr) {
            return List.of(FrequencyResponse.of(fcr, rules(fcr, fcr.ratingRatio(), 1, true), grid));
        }
        if (!(market instanceof RestorationMarket<?> frr)) {
            return List.of();
        }
        boolean foreseen = frr.dispatch() == RestorationMarket.Dispatch.DETERMINISTIC;
        Leg up = leg(
                frr, frr.upActivation(), frr.upEnergyPrice(), frr.upBidPrice().map(frr.upEnergyPrice()::atLeast), grid);
        Leg down = leg(
                frr,
                frr.downActivation(),
                frr.downEnergyPrice(),
                frr.downBidPrice().map(frr.downEnergyPrice()::atMost),
                grid);
        return List.of(
                new Reserve(
                        new Decision(Decision.Kind.UP_BID, frr.name()),
                        frr.upPrice(),
                        frr.upBid(),
                        rules(frr, 0, frr.upWeight(), foreseen),
                        up,
                        Leg.NONE,
                        Optional.empty()),
                new Reserve(
                        new Decision(Decision.Kind.DOWN_BID, frr.name()),
                        frr.downPrice(),
                        frr.downBid(),
                        rules(frr, 0, frr.downWeight(), foreseen),
                        Leg.NONE,
                        down,
                        Optional.empty()));
    }

    private static BidRules rules(ReserveMarket<?> market, double ratingRatio, double weight, boolean foreseen) {
        return new BidRules(
                Products.ofHours(market.block()),
                market.bidStep(),
                market.maxBid(),
                ratingRatio,
                market.sharing() == ReserveMarket.Sharing.RATED,
                weight,
                foreseen);
    }

    /** The reactive rule holds nothing back: its bids are sized to the state of charge instead. */
    private static Leg leg(
            RestorationMarket<?> market, Signal activation, Signal price, Optional<Signal> inMerit, TimeGrid grid) {
        double held = market.dispatch() == RestorationMarket.Dispatch.REACTIVE ? 0 : 1;
        Signal hours = Signal.of(held * market.energyReserve());
        if (inMerit.isEmpty()) {
            return new Leg(held, hours, activation, price);
        }
        Signal called = activation.times(inMerit.get());
        Signal call = called.averaged(grid);
        return new Leg(
                held,
                hours,
                call,
                call.choose(called.times(price).averaged(grid).over(call), price));
    }

    /** FCR's energy has no price of its own, and counts as imbalance. */
    public boolean isContainment() {
        return bid.kind() == Decision.Kind.BID;
    }

    public boolean isCalled() {
        return up.isCalled() || down.isCalled();
    }

    /** The MW that a MW of the bid feeds in. */
    public double netCall(int t) {
        return up.call().at(t) - down.call().at(t);
    }

    /** What a MW of the bid earns in an hour. */
    public double value(int t) {
        return price.at(t)
                + up.call().at(t) * up.energyPrice().at(t)
                - down.call().at(t) * down.energyPrice().at(t);
    }

    public List<Signal> series() {
        return List.of(
                price,
                fixed.orElse(price),
                up.hours(),
                up.call(),
                up.energyPrice(),
                down.hours(),
                down.call(),
                down.energyPrice());
    }

    /** As a bidder sees it who knows nothing of the activation. */
    public Reserve unforeseen() {
        return isCalled()
                ? new Reserve(bid, price, fixed, rules, uncalled(up), uncalled(down), Optional.empty())
                : this;
    }

    private Leg uncalled(Leg leg) {
        return new Leg(
                leg.power(),
                alerts.map(found -> Signal.of(found.usualHours())).orElse(leg.hours()),
                Signal.of(0),
                Signal.of(0));
    }

    public Reserve fixedAt(Signal mw) {
        return new Reserve(bid, price, Optional.of(mw), rules, up, down, alerts);
    }

    /** As it is seen when bids are chosen. */
    public Reserve asBid() {
        Reserve seen = rules.foreseen() ? this : unforeseen();
        return rules.weight() == 1
                ? seen
                : new Reserve(bid, price.times(rules.weight()), fixed, rules, seen.up, seen.down, seen.alerts);
    }

    Reserve slice(int from, int until) {
        return new Reserve(
                bid,
                price.slice(from, until),
                fixed.map(mw -> mw.slice(from, until)),
                rules,
                up.slice(from, until),
                down.slice(from, until),
                alerts.map(found -> new Alerts(found.count(), found.share().slice(from, until), found.usualHours())));
    }
}
