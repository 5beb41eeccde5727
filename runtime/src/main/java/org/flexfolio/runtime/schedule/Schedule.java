package org.flexfolio.runtime.schedule;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;

/** The decisions of a whole period, in MW, by each asset's path. The arrays are live: solving fills them. */
public final class Schedule {
    private final Map<Decision, double[]> powers = new HashMap<>();
    private final Map<String, boolean[]> running = new HashMap<>();

    /** With everything idle and off. */
    public Schedule(Scenario scenario) {
        int steps = scenario.grid().steps();
        for (Placed<Member> placed : scenario.portfolio().everything()) {
            Member member = placed.member();
            if (member instanceof Storage) {
                powers.put(new Decision(Decision.Kind.CHARGE, placed.path()), new double[steps]);
                powers.put(new Decision(Decision.Kind.DISCHARGE, placed.path()), new double[steps]);
            } else if (member instanceof Renewable || member instanceof Generator) {
                powers.put(new Decision(Decision.Kind.OUTPUT, placed.path()), new double[steps]);
            }
            if (member instanceof Generator) {
                running.put(placed.path(), new boolean[steps]);
            }
        }
    }

    public double[] charge(String path) {
        return power(Decision.Kind.CHARGE, path);
    }

    public double[] discharge(String path) {
        return power(Decision.Kind.DISCHARGE, path);
    }

    public double[] output(String path) {
        return power(Decision.Kind.OUTPUT, path);
    }

    /** Whether a generator is on. */
    public boolean[] on(String path) {
        return Objects.requireNonNull(running.get(path), path);
    }

    private double[] power(Decision.Kind kind, String path) {
        return Objects.requireNonNull(powers.get(new Decision(kind, path)), path);
    }
}
