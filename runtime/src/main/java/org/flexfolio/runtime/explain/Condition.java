package org.flexfolio.runtime.explain;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;

/** One of the user's settings or rules that can stand in a schedule's way. */
public final class Condition {
    /** What it does in a sentence. */
    enum Role {
        DEMAND,
        GOAL,
        LIMIT
    }

    /**
     * How it is known.
     *
     * @param key in the scenario's {@link Sources}
     * @param path of its block; empty for the scenario's own
     * @param property {@code require} for a rule
     */
    public record Name(String key, String path, String property, String text, Origin origin) {}

    private final Name name;
    private final Role role;
    private final Measure measure;
    private final Function<Stretch, String> value;
    private final UnaryOperator<Setup> lift;
    private final List<Lever> levers;

    /**
     * @param value says what it is over some steps, or nothing
     * @param lift takes it away, and so never takes a schedule away
     */
    Condition(
            Name name,
            Role role,
            Measure measure,
            Function<Stretch, String> value,
            UnaryOperator<Setup> lift,
            List<Lever> levers) {
        this.name = name;
        this.role = role;
        this.measure = measure;
        this.value = value;
        this.lift = lift;
        this.levers = levers;
    }

    public Name name() {
        return name;
    }

    public Measure measure() {
        return measure;
    }

    /** What a change of it is large or small beside, in base units. */
    public double size() {
        return levers.get(0).size();
    }

    /** With a limit higher, or a rule looser, by so many base units. */
    public Scenario loosened(Scenario scenario, double amount) {
        return levers.get(0).moved(scenario, amount);
    }

    /** A change is tried on this setting alone, whereas an edit moves all that is computed from it. Empty if nothing is. */
    public String leftBehind(Sources sources) {
        List<String> followers = sources.followers(name.key());
        if (followers.isEmpty()) {
            return "";
        }
        return Explanation.listed(followers)
                + (followers.size() == 1 ? " is" : " are")
                + " computed from " + name.text() + ", but kept unchanged";
    }

    Role role() {
        return role;
    }

    List<Lever> levers() {
        return levers;
    }

    String over(Stretch steps) {
        String shown = value.apply(steps);
        return shown.isEmpty() ? name.text() : name.text() + " (" + shown + ")";
    }

    /** Lifts all that are not kept. A capacity comes last: it frees those ends of the band that nothing else holds. */
    static Setup keeping(Setup setup, List<Condition> all, Collection<Condition> kept) {
        Setup left = setup;
        for (boolean capacities : new boolean[] {false, true}) {
            for (Condition each : all) {
                if (each.name.property().equals("capacity") == capacities && !kept.contains(each)) {
                    left = each.lift.apply(left);
                }
            }
        }
        return left;
    }

    @Override
    public String toString() {
        return name.text();
    }
}
