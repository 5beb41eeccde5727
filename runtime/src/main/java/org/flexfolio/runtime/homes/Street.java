package org.flexfolio.runtime.homes;

import java.util.ArrayList;
import java.util.List;

/** Some homes that go through the period side by side, with only a stretch of their series held at a time. */
final class Street {
    /** Gives a home with only the steps from {@code from} up to {@code until}. */
    interface Plot {
        Household during(int from, int until);
    }

    private final List<Plot> plots;
    private final List<Household> detailed = new ArrayList<>();
    private final PlainHouseholds plain;

    private boolean begun;
    private double potential;
    private double repercussion;

    Street(List<Plot> plots) {
        this.plots = plots;
        plain = new PlainHouseholds(plots.size());
    }

    /** Goes on to the next stretch, whose steps are then counted from 0. A home is of the same class in each. */
    void load(int from, int until) {
        List<Household> earlier = List.copyOf(detailed);
        detailed.clear();
        int resumed = 0;
        for (int place = 0; place < plots.size(); place++) {
            Household home = plots.get(place).during(from, until);
            if (begun) {
                home.resume(
                        home instanceof PlainHousehold
                                ? plain.state(place)
                                : earlier.get(resumed++).state());
            }
            if (home instanceof PlainHousehold usual) {
                plain.put(place, usual);
            } else {
                detailed.add(home);
            }
        }
        begun = true;
    }

    /** Opens a step for all, as {@link Household#open} does for one. */
    void open(int t, double hours, boolean upward) {
        potential = 0;
        repercussion = 0;
        if (detailed.size() < plots.size()) {
            plain.open(t, hours, upward);
            potential = plain.potential();
            repercussion = plain.repercussion();
        }
        for (Household home : detailed) {
            home.open(t, hours);
            potential += upward ? home.up : home.down;
            repercussion += home.selfish - home.reference;
        }
    }

    /** The MW that they could give in the open step's direction. */
    double potential() {
        return potential;
    }

    /** The MW by which their owners' own use raises their feed-in above the reference in the open step. */
    double repercussion() {
        return repercussion;
    }

    /** Ends the step; the share is 0 or has the sign of its direction. */
    void close(double share) {
        if (detailed.size() < plots.size()) {
            plain.close(Math.abs(share));
        }
        for (Household home : detailed) {
            home.close(share);
        }
    }
}
