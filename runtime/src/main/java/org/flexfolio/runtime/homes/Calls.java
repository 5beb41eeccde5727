package org.flexfolio.runtime.homes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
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

    /** The homes whose sums are taken together. It is fixed, so that the shares do not depend on the threads. */
    private static final int STREET = 500;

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
    static double[] needed(Signal imbalance, Portfolio portfolio, TimeGrid grid, int threads, DoubleConsumer progress) {
        int count = Home.in(portfolio).size()
                + portfolio.homeGroups().stream()
                        .mapToInt(group -> group.member().size())
                        .sum();
        return needed(imbalance, portfolio, grid, Math.max(1, HELD / count), threads, progress);
    }

    static double[] needed(
            Signal imbalance, Portfolio portfolio, TimeGrid grid, int stretch, int threads, DoubleConsumer progress) {
        double[] shares = new double[grid.steps()];
        List<Street> streets = streets(portfolio);
        for (int start = 0; start < shares.length; start += stretch) {
            int from = start;
            int until = Math.min(shares.length, from + stretch);
            IntStream.range(0, threads).parallel().forEach(thread -> {
                for (int street = thread; street < streets.size(); street += threads) {
                    streets.get(street).load(from, until);
                }
            });
            for (int t = from; t < until; t++) {
                shares[t] = step(streets, t - from, grid.hours(t), imbalance.at(t));
            }
            progress.accept((double) until / shares.length);
        }
        return shares;
    }

    private static double step(List<Street> streets, int t, double hours, double imbalance) {
        double direction = -Math.signum(imbalance);
        double potential = 0;
        double repercussion = 0;
        for (Street street : streets) {
            street.open(t, hours, direction > 0);
            potential += street.potential();
            repercussion += street.repercussion();
        }
        double need = Math.abs(imbalance) - Math.max(0, direction * repercussion);
        double share = need > 0 && potential > 0 ? direction * Math.min(1, need / potential) : 0;
        for (Street street : streets) {
            street.close(share);
        }
        return share;
    }

    private static List<Street> streets(Portfolio portfolio) {
        List<Street.Plot> plots = new ArrayList<>();
        for (Home home : Home.in(portfolio)) {
            plots.add((from, until) -> Household.of(home.slice(from, until), until - from, true));
        }
        for (Placed<HomeGroup> group : portfolio.homeGroups()) {
            IntStream.range(0, group.member().size())
                    .forEach(row -> plots.add(
                            (from, until) -> Household.of(group.member().home(row, from, until), until - from, true)));
        }
        return IntStream.iterate(0, first -> first < plots.size(), first -> first + STREET)
                .mapToObj(first -> new Street(plots.subList(first, Math.min(plots.size(), first + STREET))))
                .toList();
    }
}
