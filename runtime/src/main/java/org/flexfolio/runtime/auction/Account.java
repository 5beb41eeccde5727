package org.flexfolio.runtime.auction;

/** What one generator or store holds and delivers of the reserve at each step, and the money that it gets. */
final class Account {
    private final double[][] award;
    private final double[][] energy;
    private final double[][] capacityRevenue;
    private final double[][] energyRevenue;

    Account(int steps) {
        int directions = Direction.values().length;
        award = new double[directions][steps];
        energy = new double[directions][steps];
        capacityRevenue = new double[directions][steps];
        energyRevenue = new double[directions][steps];
    }

    /** In MW. */
    double[] award(Direction way) {
        return way.of(award);
    }

    /** In MW, as each step's mean. */
    double[] energy(Direction way) {
        return way.of(energy);
    }

    double[] capacityRevenue(Direction way) {
        return way.of(capacityRevenue);
    }

    /** Negative where it pays for downward energy. */
    double[] energyRevenue(Direction way) {
        return way.of(energyRevenue);
    }

    /** The MW that its calls add to the grid. */
    double net(int t) {
        return energy(Direction.UP)[t] - energy(Direction.DOWN)[t];
    }

    double capacityRevenue(int t) {
        return capacityRevenue(Direction.UP)[t] + capacityRevenue(Direction.DOWN)[t];
    }

    double energyRevenue(int t) {
        return energyRevenue(Direction.UP)[t] + energyRevenue(Direction.DOWN)[t];
    }
}
