package org.flexfolio.runtime.results;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.market.Leg;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.RestorationMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.ReserveRun;
import org.flexfolio.runtime.replay.VenueRun;

/** Decides which figures each kind of market reports. docs/results.md lists them. */
final class MarketSections {
    private final Replay replay;
    private final Scenario scenario;
    private final String perMwh;
    private final String perMwAndHour;

    MarketSections(Replay replay) {
        this.replay = replay;
        scenario = replay.scenario();
        perMwh = scenario.currency() + "/MWh";
        perMwAndHour = scenario.currency() + "/MW/h";
    }

    Section of(Market market) {
        Section section = new Section("markets", market.name(), scenario);
        replay.venues().stream()
                .filter(run -> run.venue().name().equals(market.name()))
                .forEach(run -> energy(section, run));
        replay.homes()
                .compensation()
                .filter(help -> help.group().name().equals(market.name()))
                .ifPresent(help -> new HomeSections(replay).market(section, help));
        List<ReserveRun> bids = replay.reserves().stream()
                .filter(run -> run.reserve().bid().path().equals(market.name()))
                .toList();
        if (!bids.isEmpty()) {
            reserve(section, bids);
        }
        if (market instanceof RestorationMarket<?>
                && bids.stream().anyMatch(run -> run.reserve().isCalled())) {
            section.figure(
                    "estimated_energy_revenue",
                    estimate(bids.get(0).reserve().up(), bids.get(1).reserve().down()));
        }
        return section;
    }

    private void energy(Section section, VenueRun run) {
        Venue venue = run.venue();
        if (venue.kind() == Venue.Kind.FIXED_PRICE) {
            section.column("buy_price", perMwh, venue.prices().buy()::at);
            section.column("sell_price", perMwh, venue.prices().sell()::at);
        } else if (venue.isImbalance()) {
            section.column("long_price", perMwh, venue.prices().sell()::at);
            section.column("short_price", perMwh, venue.prices().buy()::at);
            section.column("imbalance", "MW", t -> run.sold()[t]);
        } else {
            section.column("price", perMwh, venue.prices().buy()::at);
            section.column("position", "MW", t -> run.sold()[t]);
        }
        section.money("revenue", t -> run.revenue()[t]);
        section.energy(venue.isImbalance() ? "up_mwh" : "sold_mwh", t -> Math.max(0, run.sold()[t]));
        section.energy(venue.isImbalance() ? "down_mwh" : "bought_mwh", t -> Math.max(0, -run.sold()[t]));
    }

    private void reserve(Section section, List<ReserveRun> bids) {
        double hours = scenario.grid().totalHours();
        for (ReserveRun run : bids) {
            Reserve reserve = run.reserve();
            String bid = reserve.bid().kind().name().toLowerCase(Locale.ROOT);
            section.column(bid.replace("bid", "price"), perMwAndHour, reserve.price()::at);
            if (!reserve.isContainment()) {
                section.column(
                        bid.replace("bid", "energy_price"),
                        perMwh,
                        (reserve.bid().kind() == Decision.Kind.UP_BID ? reserve.up() : reserve.down()).energyPrice()
                                ::at);
            }
            section.column(bid, "MW", run::bid);
            section.energy("mean_" + bid + "_mw", t -> run.bid(t) / hours);
        }
        section.power("up", "up_mwh", sum(bids, run -> run::up));
        section.power("down", "down_mwh", sum(bids, run -> run::down));
        section.money("revenue", sum(bids, run -> t -> run.capacityRevenue(t) + run.energyRevenue(t)));
        if (bids.size() > 1) {
            section.total("capacity_revenue", sum(bids, run -> run::capacityRevenue));
            section.total("energy_revenue", sum(bids, run -> run::energyRevenue));
        }
        IntToDoubleFunction undelivered = t -> bids.stream().anyMatch(run -> run.isUndelivered(t)) ? 1 : 0;
        section.column("undelivered", "", undelivered);
        section.total("undelivered_steps", undelivered);
        section.energy("undelivered_mwh", sum(bids, run -> run::missed));
        bids.get(0).reserve().alerts().ifPresent(alerts -> {
            section.column("alert", "%", t -> 100 * alerts.share().at(t));
            section.figure("alerts", alerts.count());
        });
    }

    private static IntToDoubleFunction sum(List<ReserveRun> bids, Function<ReserveRun, IntToDoubleFunction> values) {
        return bids.stream()
                .map(values)
                .reduce((first, second) -> t -> first.applyAsDouble(t) + second.applyAsDouble(t))
                .orElseThrow();
    }

    /** Siemensma 5.25, whose 1/8 is half the rated power for a quarter of an hour. */
    private double estimate(Leg up, Leg down) {
        double usable = 0;
        for (Placed<Storage> store : scenario.portfolio().stores()) {
            Storage storage = store.member();
            usable +=
                    storage.chargeEfficiency() * storage.dischargeEfficiency() * mean(storage.ratedPower(), t -> true);
        }
        return usable / 2 * scenario.grid().totalHours() * (expected(up) - expected(down));
    }

    /** The share that is called, times the mean price of the steps in which anything is. */
    private double expected(Leg leg) {
        return mean(leg.call(), t -> true) * mean(leg.energyPrice(), leg.call()::holdsAt);
    }

    private double mean(Signal values, IntPredicate counts) {
        return IntStream.range(0, scenario.grid().steps())
                .filter(counts)
                .mapToDouble(values::at)
                .average()
                .orElse(0);
    }
}
