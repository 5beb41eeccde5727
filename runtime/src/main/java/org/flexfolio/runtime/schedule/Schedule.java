package org.flexfolio.runtime.schedule;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Scenario;
import org.jspecify.annotations.Nullable;

/** The decisions of a whole period, in MW, by each asset's path. The arrays are live: solving fills them. */
public final class Schedule {
    private enum Kind {
        CHARGE,
        DISCHARGE,
        OUTPUT,
        TRADED,
        MISSED,
        POSITION,
        BID,
        SHARE,
        UNBUILT,
        FLOW,
        UNSERVED,
        PRICE,
        TIE_SHIFT
    }

    private record Key(Kind kind, String owner, @Nullable Decision bid) {}

    private final int steps;
    private final Map<Key, double[]> powers = new ConcurrentHashMap<>();
    private final Map<String, boolean[]> running = new ConcurrentHashMap<>();
    private final Map<Integer, Schedule> outcomes = new ConcurrentHashMap<>();

    /** With everything idle and off. */
    public Schedule(Scenario scenario) {
        this(scenario.grid().steps());
    }

    private Schedule(int steps) {
        this.steps = steps;
    }

    public double[] charge(String path) {
        return power(new Key(Kind.CHARGE, path, null));
    }

    public double[] discharge(String path) {
        return power(new Key(Kind.DISCHARGE, path, null));
    }

    public double[] output(String path) {
        return power(new Key(Kind.OUTPUT, path, null));
    }

    /** Whether a generator is on. */
    public boolean[] on(String path) {
        return running.computeIfAbsent(path, unseen -> new boolean[steps]);
    }

    /** What a store feeds in apart from the reserves that are called. */
    public double[] traded(String path) {
        return power(new Key(Kind.TRADED, path, null));
    }

    /** What a store was called to feed in, and did not; negative for what it did not take. */
    public double[] missed(String path) {
        return power(new Key(Kind.MISSED, path, null));
    }

    /** What was sold on an energy market that is not the last to clear. */
    public double[] position(String market) {
        return power(new Key(Kind.POSITION, market, null));
    }

    public double[] bid(Decision bid) {
        return power(new Key(Kind.BID, "", bid));
    }

    /** A store's part of a bid. */
    public double[] share(Decision bid, String path) {
        return power(new Key(Kind.SHARE, path, bid));
    }

    /** First comes how much less than its largest an open size is. */
    public double[] unbuilt(String size) {
        return power(new Key(Kind.UNBUILT, size, null));
    }

    /** From a line's first zone to its second. */
    public double[] flow(String line) {
        return power(new Key(Kind.FLOW, line, null));
    }

    public double[] unserved(String zone) {
        return power(new Key(Kind.UNSERVED, zone, null));
    }

    /** What a system's clearing makes a MWh worth in a zone. */
    public double[] price(String zone) {
        return power(new Key(Kind.PRICE, zone, null));
    }

    /** In money: how much more a system's project would sell for in another dispatch of the same cost. */
    public double[] tieShift() {
        return power(new Key(Kind.TIE_SHIFT, "", null));
    }

    /** What the assets do in one of several outcomes that share this schedule's bids. */
    public Schedule outcome(int place) {
        return outcomes.computeIfAbsent(place, unseen -> new Schedule(steps));
    }

    private double[] power(Key key) {
        return powers.computeIfAbsent(key, unseen -> new double[steps]);
    }

    /** Takes over another's positions and bids. */
    public void keepDealsOf(Schedule earlier) {
        earlier.powers.forEach((key, values) -> {
            if (key.kind() == Kind.POSITION || key.bid() != null) {
                powers.put(key, values.clone());
            }
        });
    }

    /** Adds a multiple of another's powers. */
    public void add(Schedule other, double weight) {
        other.powers.forEach((key, values) -> {
            double[] sum = power(key);
            Arrays.setAll(sum, t -> sum[t] + weight * values[t]);
        });
    }

    /** Copies the first steps of a window's schedule to where they belong. */
    public void paste(Schedule window, int from, int until) {
        window.powers.forEach((key, values) -> System.arraycopy(values, 0, power(key), from, until - from));
        window.running.forEach((path, states) -> System.arraycopy(states, 0, on(path), from, until - from));
    }

    /** A copy of the powers of some steps. */
    public Schedule slice(int from, int until) {
        Schedule part = new Schedule(until - from);
        powers.forEach((key, values) -> part.powers.put(key, Arrays.copyOfRange(values, from, until)));
        return part;
    }
}
