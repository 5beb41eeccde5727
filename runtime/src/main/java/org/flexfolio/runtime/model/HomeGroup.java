package org.flexfolio.runtime.model;

/**
 * Homes from a table, too many to be held with their series. Each is a site, or a cluster and so has a connection of
 * its own. To all but the rule that runs them, the group holds nothing and has the capex and opex of them all.
 */
public final class HomeGroup extends Member {
    private final Units<?> units;

    private HomeGroup(Settings settings, Units<?> units) {
        super(settings);
        this.units = units;
    }

    static HomeGroup of(Units<?> units) {
        double capex = 0;
        double opex = 0;
        for (int row = 0; row < units.size(); row++) {
            Member unit = units.consistent(row);
            for (Placed<Member> placed :
                    new Placed<>(unit.name(), unit).andBelow().toList()) {
                capex += placed.member().capex();
                opex += placed.member().opex();
            }
        }
        return new HomeGroup(
                Settings.named(units.name()).with("capex", Range.ANY, capex).with("opex", Range.ANY, opex), units);
    }

    public int size() {
        return units.size();
    }

    public boolean hasOwnConnections() {
        return units.unit(0, 0, 1) instanceof Cluster;
    }

    /** With paths that start at its own name, and with only the steps from {@code from} up to {@code until}. */
    public Home home(int row, int from, int until) {
        return Home.of(units.unit(row, from, until));
    }

    /** Over the whole period, and refused at its row if a value has no meaning. */
    public Home home(int row) {
        return Home.of(units.checked(row));
    }

    @Override
    HomeGroup map(Change change) {
        return new HomeGroup(change.of(this), units);
    }
}
