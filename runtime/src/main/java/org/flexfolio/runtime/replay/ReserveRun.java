package org.flexfolio.runtime.replay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** What one reserve bid was, what it delivered, and what that earned. */
public final class ReserveRun {
    private final Reserve reserve;
    private final TimeGrid grid;
    private final double[] bid;
    private final double[] missedUp;
    private final double[] missedDown;
    private final BitSet undelivered = new BitSet();

    ReserveRun(Reserve reserve, List<Placed<Storage>> stores, Schedule schedule, Inspector check) {
        this.reserve = reserve;
        grid = check.grid();
        bid = schedule.bid(reserve.bid());
        missedUp = new double[bid.length];
        missedDown = new double[bid.length];
        double size = check.highest(t -> bid[t]);
        List<double[]> shares = stores.stream()
                .map(store -> schedule.share(reserve.bid(), store.path()))
                .toList();
        for (Span block : reserve.rules().blocks().on(grid)) {
            for (int t = block.from(); t < block.until(); t++) {
                check.equalTo(bid[t], bid[block.from()], size, "block", t);
                checkSize(t, size, check);
                double sum = 0;
                for (double[] share : shares) {
                    check.atLeast(share[t], 0, size, "sharing", t);
                    sum += share[t];
                }
                check.equalTo(sum, bid[t], size, "sharing", t);
            }
        }
        if (reserve.rules().byRating()) {
            checkRatedShares(stores, shares, size, check);
        }
    }

    private void checkSize(int t, double size, Inspector check) {
        double step = reserve.rules().step();
        check.atMost(bid[t], reserve.rules().most(), size, "max_bid", t);
        if (reserve.fixed().isPresent()) {
            check.equalTo(bid[t], reserve.fixed().get().at(t), size, "the fixed bid", t);
        } else if (step > 0) {
            check.equalTo(bid[t], step * Math.rint(bid[t] / step), size, "bid_step", t);
        }
    }

    private void checkRatedShares(List<Placed<Storage>> stores, List<double[]> shares, double size, Inspector check) {
        double[] rated = stores.stream()
                .mapToDouble(store -> check.highest(store.member().ratedPower()::at))
                .toArray();
        double all = Arrays.stream(rated).sum();
        for (int s = 0; all > 0 && s < rated.length; s++) {
            for (int t = 0; t < bid.length; t++) {
                check.equalTo(shares.get(s)[t], bid[t] * rated[s] / all, size, "sharing", t);
            }
        }
    }

    /** Notes MW that were called and not delivered, upward if positive. */
    void miss(int t, double mw) {
        (mw > 0 ? missedUp : missedDown)[t] += Math.abs(mw);
        undelivered.set(t);
    }

    /** Notes that the energy reserve was not all there. */
    void fallShort(int t) {
        undelivered.set(t);
    }

    public Reserve reserve() {
        return reserve;
    }

    public double bid(int t) {
        return bid[t];
    }

    /** The mean MW that were delivered upward, before netting. */
    public double up(int t) {
        return bid[t] * reserve.up().call().at(t) - missedUp[t];
    }

    public double down(int t) {
        return bid[t] * reserve.down().call().at(t) - missedDown[t];
    }

    public double missed(int t) {
        return missedUp[t] + missedDown[t];
    }

    /** Whether the response was cut short, or the energy reserve was not in store. */
    public boolean isUndelivered(int t) {
        return undelivered.get(t);
    }

    public double capacityRevenue(int t) {
        return bid[t] * reserve.price().at(t) * grid.hours(t);
    }

    public double energyRevenue(int t) {
        return (up(t) * reserve.up().energyPrice().at(t)
                        - down(t) * reserve.down().energyPrice().at(t))
                * grid.hours(t);
    }
}
