package org.flexfolio.runtime.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.solve.ShortfallException;

/** The reserve in one direction: its capacity is paid as bid, and its energy at the last bid that is called. */
final class Product {
    /**
     * A slice's bid for the day.
     *
     * @param price for each MW and hour
     */
    record Bid(Fleet fleet, Slice slice, double mw, double price) {}

    final Direction way;

    /** The dearest accepted bid for capacity at each step. */
    final double[] capacityPrice;

    /** For how long there is a call in each step, and the energy price times that long. */
    final double[] hoursCalled;

    final double[] priceHours;

    private final String where;
    private final TimeGrid grid;
    private final Signal demand;
    private final Calls calls;
    private final List<Thermal> generators;
    private final List<Provider> providers;

    Product(
            Direction way,
            AuctionMarket market,
            String zone,
            TimeGrid grid,
            List<Thermal> generators,
            List<Fleet> fleets) {
        this.way = way;
        this.grid = grid;
        this.generators = generators;
        where = "zone " + zone;
        demand = way.demand(market);
        calls = new Calls(way.activated(market), grid);
        providers = new ArrayList<>(generators);
        providers.addAll(fleets);
        capacityPrice = new double[grid.steps()];
        hoursCalled = new double[grid.steps()];
        priceHours = new double[grid.steps()];
    }

    /** Buys a block's highest demand for all of it (6.8 and 6.9). A generator wins a tie with a slice. */
    void award(Span block, List<Bid> bids, IntToDoubleFunction dayAheadPrice) {
        int count = generators.size();
        double[] mw = new double[count + bids.size()];
        double[] price = new double[mw.length];
        Arrays.setAll(
                mw,
                i -> i < count
                        ? stepsOf(block)
                                .mapToDouble(generators.get(i)::offer)
                                .min()
                                .orElse(0)
                        : bids.get(i - count).mw());
        Arrays.setAll(
                price,
                i -> i < count
                        ? meanBid(generators.get(i), block, mw[i], dayAheadPrice)
                        : bids.get(i - count).price());
        int peak = stepsOf(block)
                .reduce((best, t) -> demand.at(t) > demand.at(best) ? t : best)
                .orElseThrow();
        MeritOrder order = new MeritOrder(price, mw);
        double shortfall = order.shortfall(demand.at(peak));
        if (shortfall > 0) {
            throw new ShortfallException(
                    grid,
                    peak,
                    where,
                    way.word() + "ward reserve",
                    shortfall,
                    "lower " + way.word()
                            + "_demand, or add bidders: a generator offers what it can ramp in activation_time, and a store less as it nears its cut-off");
        }
        double[] won = order.inTurn(demand.at(peak));
        for (int i = 0; i < won.length; i++) {
            Account account =
                    (i < count ? generators.get(i) : bids.get(i - count).fleet()).account();
            for (int t = block.from(); won[i] > 0 && t < block.until(); t++) {
                account.award(way)[t] += won[i];
                account.capacityRevenue(way)[t] += won[i] * price[i] * grid.hours(t);
                capacityPrice[t] = Math.max(capacityPrice[t], price[i]);
                if (i >= count) {
                    bids.get(i - count).slice().win(way, t, won[i]);
                }
            }
        }
    }

    private static IntStream stepsOf(Span block) {
        return IntStream.range(block.from(), block.until());
    }

    private double meanBid(Thermal plant, Span block, double offer, IntToDoubleFunction dayAheadPrice) {
        double money = 0;
        double hours = 0;
        for (int t = block.from(); offer > 0 && t < block.until(); t++) {
            money += plant.capacityBid(t, dayAheadPrice.applyAsDouble(t), offer) * grid.hours(t);
            hours += grid.hours(t);
        }
        return hours > 0 ? money / hours : 0;
    }

    /** Meets a step's calls from its awards: the cheapest first upward (6.12), and the dearest first downward (6.13). */
    void call(int t, double dayAheadPrice) {
        MeritOrder order = new MeritOrder(
                providers.stream()
                        .mapToDouble(each -> way.sign() * each.energyBid(way, t, dayAheadPrice))
                        .toArray(),
                providers.stream()
                        .mapToDouble(each -> each.account().award(way)[t])
                        .toArray());
        double[] pieces = calls.within(t);
        double hours = grid.hours(t) / pieces.length;
        for (double mw : pieces) {
            check(t, mw, order);
            if (mw > 0) {
                double[] taken = order.shared(mw);
                double price = way.sign() * order.marginal(mw);
                hoursCalled[t] += hours;
                priceHours[t] += price * hours;
                for (int i = 0; i < taken.length; i++) {
                    providers.get(i).account().energy(way)[t] += taken[i] / pieces.length;
                    providers.get(i).account().energyRevenue(way)[t] += way.sign() * taken[i] * price * hours;
                }
            }
        }
    }

    /** The mean MW that were called in a step. */
    double called(int t) {
        return Arrays.stream(calls.within(t)).average().orElse(0);
    }

    private void check(int t, double mw, MeritOrder order) {
        String property = way.word() + "_activated";
        if (!(mw >= 0)) {
            throw new InvalidModelException(property + " is " + mw + " within the step at "
                    + grid.localStart(t).toOffsetDateTime() + ", but must not be negative");
        }
        if (order.shortfall(mw) > 0) {
            throw new ShortfallException(
                    grid,
                    t,
                    where,
                    way.word() + "ward reserve energy",
                    order.shortfall(mw),
                    "more is called than was bought: raise " + way.word() + "_demand, or cap " + property
                            + " with min(...)");
        }
    }
}
