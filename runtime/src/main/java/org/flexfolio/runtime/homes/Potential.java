package org.flexfolio.runtime.homes;

/**
 * What some homes together could do and did for their balance group, in MW at each step.
 *
 * @param used by how much the calls raised their feed-in; negative where they lowered it
 * @param repercussion by how much their owners' own use raised it above the reference
 */
public record Potential(double[] staticUp, double[] staticDown, double[] used, double[] repercussion) {
    static Potential none(int steps) {
        return new Potential(new double[steps], new double[steps], new double[steps], new double[steps]);
    }

    void add(Potential other) {
        Sums.add(other.staticUp, staticUp);
        Sums.add(other.staticDown, staticDown);
        Sums.add(other.used, used);
        Sums.add(other.repercussion, repercussion);
    }

    /** The feed-in above the reference. */
    public double departure(int t) {
        return used[t] + repercussion[t];
    }
}
