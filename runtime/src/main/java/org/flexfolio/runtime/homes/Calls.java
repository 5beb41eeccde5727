package org.flexfolio.runtime.homes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.HomeGroup;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;

/** The share of its potential that every home is called to use at each step: upward if positive, else downward. */
final class Calls {
    /** The steps of all homes together that are held at a time; each takes 8 bytes for each series of a home. */
    private static final int HELD = 16_000_000;

    private Calls() {}

    /** Moisl's: all of it, against the group's imbalance. */
    static double[] full(Signal imbalance, TimeGrid grid) {
        double[] shares = new double[grid.steps()];
        Arrays.setAll(shares, t -> -Math.signum(imbalance.at(t)));
        return shares;
    }

    /**
     * No more than the imbalance, nor than what the repercussion of earlier calls leaves of it. That depends on all homes
     * at once, so they go through the period side by side, a stretch of steps at a time.
     */
    static double[] needed(Signal imbalance, Portfolio portfolio, TimeGrid grid, DoubleConsumer progress) {
        int count = Home.in(portfolio).size()
                + portfolio.homeGroups().stream()
                        .mapToInt(group -> group.member().size())
                        .sum();
        return needed(imbalance, portfolio, grid, Math.max(1, HELD / count), progress);
    }

    static double[] needed(Signal imbalance, Portfolio portfolio, TimeGrid grid, int stretch, DoubleConsumer progress) {
        double[] shares = new double[grid.steps()];
        List<double[]> states = List.of();
        for (int from = 0; from < shares.length; from += stretch) {
            int until = Math.min(shares.length, from + stretch);
            Household[] homes = households(portfolio, from, until);
            for (int home = 0; home < states.size(); home++) {
                homes[home].resume(states.get(home));
            }
            for (int t = from; t < until; t++) {
                shares[t] = open(homes, t - from, grid.hours(t), imbalance.at(t), t == from ? 0 : shares[t - 1]);
            }
            for (Household home : homes) {
                home.close(shares[until - 1]);
            }
            states = Arrays.stream(homes).map(Household::state).toList();
            progress.accept((double) until / shares.length);
        }
        return shares;
    }

    /** Closes the step before in the same round, as fetching a home from memory takes longer than its arithmetic. */
    private static double open(Household[] homes, int t, double hours, double imbalance, double earlierShare) {
        double direction = -Math.signum(imbalance);
        double potential = 0;
        double repercussion = 0;
        for (Household home : homes) {
            if (t > 0) {
                home.close(earlierShare);
            }
            home.open(t, hours);
            potential += direction > 0 ? home.up : home.down;
            repercussion += home.selfish - home.reference;
        }
        double need = Math.abs(imbalance) - Math.max(0, direction * repercussion);
        return need > 0 && potential > 0 ? direction * Math.min(1, need / potential) : 0;
    }

    private static Household[] households(Portfolio portfolio, int from, int until) {
        List<Household> homes = new ArrayList<>();
        Home.in(portfolio.slice(from, until)).forEach(home -> homes.add(Household.of(home, until - from, true)));
        for (Placed<HomeGroup> group : portfolio.homeGroups()) {
            for (int row = 0; row < group.member().size(); row++) {
                homes.add(Household.of(group.member().home(row, from, until), until - from, true));
            }
        }
        return homes.toArray(Household[]::new);
    }
}
