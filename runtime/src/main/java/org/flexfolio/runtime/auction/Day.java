package org.flexfolio.runtime.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.solve.ShortfallException;

/** One day's markets in their order (Siemensma, figure 6.1), with plans that look ahead to the end of a horizon. */
final class Day {
    /** A trade below this share of a slice's power is rounding. */
    private static final double ROUNDING = 1e-9;

    /** How often trades are halved before none is accepted. */
    private static final int CUTS = 5;

    private record Member(Fleet fleet, Slice slice) {}

    /** Slices in the same state have the same opportunity. */
    private record State(Fleet fleet, Tank tank, double stored) {}

    private final Simulation run;
    private final List<Span> horizon;
    private final Span today;
    private final Supply supply;
    private final Wholesale wholesale;
    private final List<Member> members = new ArrayList<>();
    private final IdentityHashMap<Slice, double[]> plans = new IdentityHashMap<>();

    /** Over the horizon: the demand, and the trades of storage so far. */
    private final double[] load;

    /** @param horizon this day and those that plans look at after it */
    Day(Simulation run, List<Span> horizon) {
        this.run = run;
        this.horizon = horizon;
        today = horizon.get(0);
        int until = horizon.get(horizon.size() - 1).until();
        double[] before = Arrays.stream(run.output)
                .mapToDouble(mw -> mw[Math.max(0, today.from() - 1)])
                .toArray();
        supply = new Supply(run.plants, run.grid, today.from(), until, before);
        wholesale = new Wholesale(supply, run.system.pricing(), run.solver);
        load = IntStream.range(today.from(), until).mapToDouble(run.demand::at).toArray();
        // The stores take turns, so that none gets all the best prices for being written first.
        int turns = run.fleets.stream()
                .mapToInt(fleet -> fleet.slices().size())
                .max()
                .orElse(0);
        for (int turn = 0; turn < turns; turn++) {
            for (Fleet fleet : run.fleets) {
                if (turn < fleet.slices().size()) {
                    members.add(new Member(fleet, fleet.slices().get(turn)));
                }
            }
        }
    }

    void run(List<Span> blocks) {
        members.forEach(member -> member.slice().begin(today));
        Wholesale.Cleared without = clear();
        record(without.price(), run.priceWithoutStorage);
        members.stream()
                .filter(member -> member.fleet().storage().service() == Storage.Service.PEAK_SHAVING)
                .forEach(this::shave);
        auction(blocks, clear().price());
        members.forEach(this::trade);
        for (int cut = 1;
                cut <= CUTS
                        && firstUnmet(clear()).isPresent()
                        && firstUnmet(without).isEmpty();
                cut++) {
            scalePlans(cut < CUTS ? 0.5 : 0);
        }
        Wholesale.Cleared dayAhead = clear();
        record(dayAhead.price(), run.price);
        record(dayAhead.dispatch(), run.position);
        for (int t = today.from(); t < today.until(); t++) {
            operate(t);
        }
        settle(clear());
    }

    /** With today's trades so far. Those of later days are only plans, on which no plant can count. */
    private Wholesale.Cleared clear() {
        double[] firm = new double[load.length];
        Arrays.setAll(firm, k -> today.from() + k < today.until() ? load[k] : run.demand.at(today.from() + k));
        return wholesale.clear(firm);
    }

    /** Where the plants cannot ramp to follow the trades of storage, only a part of each is accepted. */
    private void scalePlans(double share) {
        for (Member member : members) {
            double[] plan = plans.get(member.slice());
            if (plan != null) {
                book(member, Arrays.stream(plan).map(mw -> (share - 1) * mw).toArray());
                Arrays.setAll(plan, k -> share * plan[k]);
            }
        }
    }

    private void record(double[] overHorizon, double[] overPeriod) {
        System.arraycopy(overHorizon, 0, overPeriod, today.from(), today.until() - today.from());
    }

    private void record(Supply.Dispatch dispatch, double[][] byPlant) {
        for (int t = today.from(); t < today.until(); t++) {
            for (int i = 0; i < byPlant.length; i++) {
                byPlant[i][t] = dispatch.output()[t - today.from()][i];
            }
        }
    }

    /** Each day of the horizon is levelled on its own, on the load that solar and wind leave. */
    private void shave(Member member) {
        Tank store = member.slice().tank();
        double[] net = new double[load.length];
        double stored = member.slice().stored();
        for (Span day : horizon) {
            int from = day.from() - today.from();
            double[] hours = Arrays.copyOfRange(supply.hours, from, day.until() - today.from());
            double[] residual = new double[hours.length];
            Arrays.setAll(residual, k -> load[from + k] - run.weather.at(day.from() + k));
            double[] plan = Levelling.plan(
                    store, residual, hours, stored, member.slice().target());
            for (int k = 0; k < plan.length; k++) {
                net[from + k] = plan[k];
                stored = store.keep(hours[k]) * stored + hours[k] * store.inflow(plan[k]);
            }
        }
        commit(member, net);
    }

    private void auction(List<Span> blocks, double[] prices) {
        Map<State, Double> opportunities = new HashMap<>();
        for (Product product : run.products) {
            List<Product.Bid> bids = new ArrayList<>();
            for (Member member : members) {
                Slice slice = member.slice();
                double mw = member.fleet().bidsReserve() ? slice.offer(product.way, run.market) : 0;
                if (mw > 0) {
                    State state = new State(member.fleet(), slice.tank(), slice.stored());
                    double anHour = opportunities.computeIfAbsent(state, same -> opportunity(member, prices));
                    bids.add(new Product.Bid(member.fleet(), slice, mw, anHour / mw));
                }
            }
            blocks.forEach(block -> product.award(block, bids, t -> prices[t - today.from()]));
        }
    }

    /** What a slice could earn an hour day-ahead (6.7). It ends as it starts, so that selling off its charge is no gain. */
    private double opportunity(Member member, double[] prices) {
        Slice slice = member.slice();
        double profit = PriceTaker.plan(
                        slice.tank(), terms(member, prices), slice.stored(), OptionalDouble.of(slice.stored()))
                .profit();
        return Math.max(0, profit) / Arrays.stream(supply.hours).sum();
    }

    /** A slice without an award trades at the prices that those before it have left (5.2.3). */
    private void trade(Member member) {
        Slice slice = member.slice();
        if (slice.isHeld()) {
            for (int t = today.from(); t < today.until(); t++) {
                member.fleet().held[t] += slice.tank().dischargeMw();
            }
        } else if (member.fleet().trades()) {
            commit(
                    member,
                    PriceTaker.plan(slice.tank(), terms(member, wholesale.expect(load)), slice.stored(), slice.target())
                            .net());
        }
    }

    /** It buys no more than the plants can add, and sells no more than they can make way for. */
    private PriceTaker.Terms terms(Member member, double[] prices) {
        Tank store = member.slice().tank();
        int steps = prices.length;
        PriceTaker.Terms terms = new PriceTaker.Terms(
                supply.hours, new double[steps], new double[steps], new double[steps], new double[steps]);
        for (int k = 0; k < steps; k++) {
            terms.buy()[k] = member.fleet().buying(prices[k]);
            terms.sell()[k] = member.fleet().selling(today.from() + k, prices[k]);
            terms.chargeMw()[k] = within(store.chargeMw(), supply.ceiling(k) - load[k], load[k] - supply.floor(k));
            terms.dischargeMw()[k] =
                    within(store.dischargeMw(), load[k] - supply.floor(k), supply.ceiling(k) - load[k]);
        }
        return terms;
    }

    /** Where the plants miss the load, a scarcity price is paid only for the trade that mends that. */
    private static double within(double power, double room, double roomTheOtherWay) {
        return Math.max(0, Math.min(power, roomTheOtherWay < -Supply.NEGLIGIBLE ? -roomTheOtherWay : room));
    }

    private void commit(Member member, double[] net) {
        plans.put(member.slice(), net);
        book(member, net);
    }

    private void book(Member member, double[] net) {
        for (int k = 0; k < net.length; k++) {
            load[k] -= net[k];
        }
        for (int t = today.from(); t < today.until(); t++) {
            member.fleet().dayAhead[t] += net[t - today.from()];
        }
    }

    /** A call is always delivered: what a slice cannot give from its cells, it trades intraday. */
    private void operate(int t) {
        double hours = run.grid.hours(t);
        run.products.forEach(product -> product.call(t, run.price[t]));
        for (Member member : members) {
            Slice slice = member.slice();
            double[] plan = plans.get(slice);
            double promised = plan == null ? called(member, t) : plan[t - today.from()];
            int k = t - today.from();
            double recovery = Math.max(
                    Math.min(0, load[k] - supply.ceiling(k)),
                    Math.min(Math.max(0, load[k] - supply.floor(k)), slice.recover(t, hours, run.market)));
            double traded = slice.run(t, hours, promised + recovery) - promised;
            if (Math.abs(traded)
                    > ROUNDING * (slice.tank().chargeMw() + slice.tank().dischargeMw())) {
                member.fleet().intraday[t] += traded;
                load[k] -= traded;
            }
        }
    }

    /** A store's slices ask one price, so they share its calls by their awards. */
    private static double called(Member member, int t) {
        Account account = member.fleet().account();
        double net = 0;
        for (Direction way : Direction.values()) {
            double award = member.slice().award(way, t);
            net += award > 0 ? way.sign() * account.energy(way)[t] * award / account.award(way)[t] : 0;
        }
        return net;
    }

    /** Of today's steps, counted from its start. */
    private OptionalInt firstUnmet(Wholesale.Cleared cleared) {
        return IntStream.range(0, today.until() - today.from())
                .filter(k ->
                        Math.abs(cleared.dispatch().open()[k]) > Supply.NEGLIGIBLE * Math.max(1, Math.abs(load[k])))
                .findFirst();
    }

    private void settle(Wholesale.Cleared last) {
        firstUnmet(last).ifPresent(k -> {
            throw unmet(today.from() + k, last.dispatch().open()[k]);
        });
        record(last.price(), run.intradayPrice);
        record(last.dispatch(), run.output);
    }

    private ShortfallException unmet(int t, double open) {
        String where = "zone " + run.zone.name();
        if (open > 0) {
            return new ShortfallException(
                    run.grid,
                    t,
                    where,
                    "demand",
                    open,
                    "add generation or faster ramps, or give the zone an unserved_price; storage that holds reserve does not serve demand");
        }
        return new ShortfallException(
                where + " has " + ShortfallException.show(-open) + " more than its demand at "
                        + run.grid.localStart(t).toLocalDateTime(),
                "let solar and wind be curtailed, or let the generators ramp down faster");
    }
}
