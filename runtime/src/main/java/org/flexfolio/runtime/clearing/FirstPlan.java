package org.flexfolio.runtime.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Outlook;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** The reserve bids and the day-ahead position, with the plan behind them. */
final class FirstPlan {
    /** Per MWh: enough to make plants run and stores rest where nothing else decides, and too little to decide anything else. */
    private static final double TOKEN_PRICE = 1e-3;

    private final Desk desk;
    private final Prospect prospect;

    FirstPlan(Desk desk, Prospect prospect) {
        this.desk = desk;
        this.prospect = prospect;
    }

    /** Whether energy is only traded later, so that the first plan sees neither its price nor what is called. */
    static boolean isBlind(Situation situation) {
        return !situation.venues().isEmpty() && !situation.venues().get(0).isFirst();
    }

    /** The products within which stores hold their power when a market clears: its own, if a later one takes the rest. */
    static Products steady(Situation whole, int place) {
        return place < whole.venues().size() - 1 ? whole.venues().get(place).products() : Products.STEPS;
    }

    /** A market as a bidder sees it: a position earns its product's mean price. */
    static Venue asTraded(Venue venue, Products steady, TimeGrid grid) {
        return venue.at(venue.expected().map(price -> steady.mean(price, grid)));
    }

    /** The first stage of one belief. */
    static Stage stage(Situation belief) {
        if (isBlind(belief)) {
            Portfolio reluctant = belief.scenario()
                    .portfolio()
                    .mapStores(store ->
                            store.member().wearCost(store.member().wearCost().plus(2 * TOKEN_PRICE)));
            Prices token = Prices.of(Signal.of(TOKEN_PRICE));
            Venue nowhere = new Venue("", Venue.Kind.DAY_AHEAD, token, token, Products.STEPS, Optional.empty());
            return Stage.of(
                    belief.with(belief.scenario().portfolio(reluctant))
                            .withVenues(List.of(nowhere))
                            .mapReserves(Reserve::unforeseen),
                    Optional.empty(),
                    Products.STEPS);
        }
        Products steady = steady(belief, 0);
        return Stage.of(
                belief.withVenues(belief.venues().stream()
                        .limit(1)
                        .map(venue -> asTraded(venue, steady, belief.grid()))
                        .toList()),
                Optional.empty(),
                steady);
    }

    Schedule make(DoubleConsumer progress) {
        List<Outlook> beliefs = prospect.beliefs();
        if (prospect.hedged()) {
            return hedged(beliefs, progress);
        }
        List<Schedule> plans = new ArrayList<>();
        for (Outlook belief : beliefs) {
            plans.add(alone(belief.situation(), share -> progress.accept((plans.size() + share) / beliefs.size())));
        }
        if (plans.size() == 1) {
            return plans.get(0);
        }
        Schedule mean = mean(beliefs, plans);
        prospect.actual().reserves().stream()
                .filter(reserve -> reserve.fixed().isEmpty())
                .forEach(reserve -> roundDown(reserve, mean));
        prospect.actual().reserves().stream()
                .filter(reserve -> reserve.fixed().isPresent())
                .forEach(reserve -> scale(reserve, mean, reserve.fixed().get()::at));
        return mean;
    }

    /** Bids that are weighted, or made without knowing what is called, are chosen first; trading then adapts to them (Siemensma 5.2.6). */
    private Schedule alone(Situation belief, DoubleConsumer progress) {
        Stage stage = stage(belief);
        Situation seen = stage.situation();
        Situation bidding = seen.mapReserves(Reserve::asBid);
        if (!bidding.equals(seen)
                && seen.reserves().stream().anyMatch(reserve -> reserve.fixed().isEmpty())) {
            desk.noteLimitedForesight();
            Schedule bids = desk.solve(Stage.of(bidding, Optional.empty(), stage.steady()), share -> {});
            stage = Stage.of(seen, Optional.of(bids), stage.steady());
        }
        Schedule plan = desk.solve(stage, progress);
        if (belief.venues().size() > (isBlind(belief) ? 0 : 1) || prospect.misjudgesPowers()) {
            Flows.noteTrades(seen, plan);
        }
        if (!isBlind(belief) && belief.venues().size() > 1) {
            Flows.notePosition(seen, plan);
        }
        return plan;
    }

    private Schedule hedged(List<Outlook> beliefs, DoubleConsumer progress) {
        Products steady = steady(prospect.actual(), 0);
        List<Outlook> seen = beliefs.stream()
                .map(belief -> belief.map(situation -> {
                    Venue imbalance = situation.lastVenue().orElseThrow();
                    Venue free = new Venue(
                            imbalance.name(),
                            imbalance.kind(),
                            imbalance.expected(),
                            imbalance.expected(),
                            imbalance.products(),
                            Optional.empty());
                    return situation
                            .withVenues(List.of(asTraded(situation.venues().get(0), steady, situation.grid()), free))
                            .mapReserves(Reserve::asBid);
                }))
                .toList();
        Schedule deals = desk.solve(Stage.of(seen, Optional.empty(), steady), progress);
        List<Schedule> plans =
                IntStream.range(0, seen.size()).mapToObj(deals::outcome).toList();
        Schedule mean = mean(seen, plans);
        mean.keepDealsOf(deals);
        Flows.noteTrades(seen.get(0).situation(), mean);
        return mean;
    }

    /** Garrood 7, 15 and 27. A generator is on or off, so it follows the likeliest outcome, the most central of equals. */
    private static Schedule mean(List<Outlook> beliefs, List<Schedule> plans) {
        Scenario scenario = beliefs.get(0).situation().scenario();
        Schedule mean = new Schedule(scenario);
        IntStream.range(0, plans.size())
                .forEach(k -> mean.add(plans.get(k), beliefs.get(k).weight()));
        Schedule likeliest = plans.get(IntStream.range(0, plans.size())
                .boxed()
                .max(Comparator.<Integer>comparingDouble(k -> beliefs.get(k).weight())
                        .thenComparing(k -> -Math.abs(2 * k + 1 - plans.size())))
                .orElseThrow());
        for (Placed<Member> placed : scenario.portfolio().everything()) {
            if (placed.member() instanceof Generator plant && plant.isCommitted()) {
                System.arraycopy(
                        likeliest.on(placed.path()),
                        0,
                        mean.on(placed.path()),
                        0,
                        scenario.grid().steps());
                System.arraycopy(
                        likeliest.output(placed.path()),
                        0,
                        mean.output(placed.path()),
                        0,
                        scenario.grid().steps());
            }
        }
        return mean;
    }

    private void roundDown(Reserve reserve, Schedule plan) {
        double[] mean = plan.bid(reserve.bid()).clone();
        scale(reserve, plan, t -> reserve.rules().roundedDown(mean[t]));
    }

    /** Changes a bid, and its shares with it. */
    private void scale(Reserve reserve, Schedule plan, IntToDoubleFunction wanted) {
        double[] bid = plan.bid(reserve.bid());
        for (Placed<Storage> store : prospect.actual().scenario().portfolio().stores()) {
            double[] share = plan.share(reserve.bid(), store.path());
            Arrays.setAll(share, t -> bid[t] > 0 ? share[t] * wanted.applyAsDouble(t) / bid[t] : 0);
        }
        Arrays.setAll(bid, wanted);
    }
}
