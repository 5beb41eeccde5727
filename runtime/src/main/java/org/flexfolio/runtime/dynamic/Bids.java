package org.flexfolio.runtime.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.schedule.Schedule;

/** The reserve bids of a lone store. An offer is one whole number of bid steps for each open bid, and has a place in a list of all. */
final class Bids {
    private static final int MOST_OFFERS = 400;

    /**
     * One reserve.
     *
     * @param known its MW, unless they are to be chosen
     * @param sizes how many it may have, from 0 MW up
     */
    private record Bid(Reserve reserve, Optional<Signal> known, int sizes) {
        double mw(int size, int t) {
            return known.isPresent()
                    ? known.get().at(t)
                    : size * reserve.rules().step();
        }
    }

    private final List<Bid> bids;
    private final List<Span> blocks;

    private Bids(List<Bid> bids, List<Span> blocks) {
        this.bids = bids;
        this.blocks = blocks;
    }

    /** Empty unless the open bids come in few whole steps and have the same blocks. */
    static Optional<Bids> of(Stage stage, Store store) {
        TimeGrid grid = stage.situation().grid();
        List<Bid> bids = new ArrayList<>();
        List<List<Span>> blocks = new ArrayList<>();
        double offers = 1;
        for (Reserve reserve : stage.situation().reserves()) {
            Optional<Signal> known = stage.earlier()
                    .map(earlier -> Signal.of(earlier.bid(reserve.bid())))
                    .or(reserve::fixed);
            double sizes = known.isPresent() ? 1 : sizes(reserve, store, grid);
            offers *= sizes;
            if (!(offers <= MOST_OFFERS)) {
                return Optional.empty();
            }
            bids.add(new Bid(reserve, known, (int) sizes));
            if (known.isEmpty()) {
                blocks.add(reserve.rules().blocks().on(grid));
            }
        }
        return blocks.stream().distinct().count() > 1
                ? Optional.empty()
                : Optional.of(new Bids(bids, blocks.isEmpty() ? List.of(new Span(0, grid.steps(), 1)) : blocks.get(0)));
    }

    private static double sizes(Reserve reserve, Store store, TimeGrid grid) {
        Signal power = store.chargePower().max(store.dischargePower());
        double highest = IntStream.range(0, power.isConstant() ? 1 : grid.steps())
                .mapToDouble(power::at)
                .max()
                .orElse(0);
        double needed = Math.max(
                reserve.rules().ratingRatio(),
                Math.max(reserve.up().power(), reserve.down().power()));
        double most = reserve.rules().roundedDown(needed > 0 ? highest / needed : Double.POSITIVE_INFINITY);
        return reserve.rules().step() > 0 ? Math.rint(most / reserve.rules().step()) + 1 : Double.POSITIVE_INFINITY;
    }

    List<Span> blocks() {
        return blocks;
    }

    int offers() {
        return bids.stream().mapToInt(Bid::sizes).reduce(1, Math::multiplyExact);
    }

    List<Signal> series() {
        List<Signal> series = new ArrayList<>();
        for (Bid bid : bids) {
            series.addAll(bid.reserve().series());
            bid.known().ifPresent(series::add);
        }
        return series;
    }

    /** A bid above the market's largest needs an endless rating. */
    Held held(int offer, int t) {
        Held sum = Held.NOTHING;
        int rest = offer;
        for (Bid bid : bids) {
            Reserve reserve = bid.reserve();
            double mw = bid.mw(rest % bid.sizes(), t);
            rest /= bid.sizes();
            sum = new Held(
                    sum.up() + mw * reserve.up().power(),
                    sum.down() + mw * reserve.down().power(),
                    mw > reserve.rules().most() * (1 + 1e-9)
                            ? Double.POSITIVE_INFINITY
                            : sum.rating() + mw * reserve.rules().ratingRatio(),
                    sum.above() + mw * reserve.up().hours().at(t),
                    sum.below() + mw * reserve.down().hours().at(t),
                    sum.money() + mw * reserve.value(t));
        }
        return sum;
    }

    void record(int offer, int from, int until, String store, Schedule schedule) {
        int rest = offer;
        for (Bid bid : bids) {
            double mw = bid.mw(rest % bid.sizes(), from);
            rest /= bid.sizes();
            Arrays.fill(schedule.bid(bid.reserve().bid()), from, until, mw);
            Arrays.fill(schedule.share(bid.reserve().bid(), store), from, until, mw);
        }
    }
}
