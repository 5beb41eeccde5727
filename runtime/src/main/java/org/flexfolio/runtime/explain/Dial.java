package org.flexfolio.runtime.explain;

import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Revision;

/**
 * A stated number or series of a block, and the ways to turn it.
 *
 * @param usual stands in for its size where it is zero
 */
record Dial(
        Condition.Name name, Revision block, Measure measure, Signal values, boolean isTable, int steps, double usual) {
    /** A cure may ask for this multiple of a setting, or of what is usual. */
    private static final double FARTHEST = 1000;

    double highest() {
        return highest(values, steps);
    }

    static double highest(Signal values, int steps) {
        return IntStream.range(0, values.isConstant() ? 1 : steps)
                .mapToDouble(values::at)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private boolean isOneNumber() {
        return !isTable && highest() == -highest(values.negated(), steps);
    }

    private double size() {
        return measure.equals(Measure.FRACTION) ? 1 : highest() > 0 ? highest() : usual;
    }

    Condition condition(Condition.Role role, UnaryOperator<Setup> lift, Lever... levers) {
        return new Condition(name, role, measure, this::over, lift, List.of(levers));
    }

    /** Any step of a conflict may be the one at which a series matters. */
    private String over(Stretch stretch) {
        DoubleSummaryStatistics range = IntStream.range(stretch.from(), stretch.until())
                .mapToDouble(values::at)
                .summaryStatistics();
        String lowest = measure.value(range.getMin());
        String highest = measure.value(range.getMax());
        return isTable ? "up to " + highest : lowest.equals(highest) ? highest : lowest + " to " + highest;
    }

    /** Also drops the rules that stand for it in a window. */
    Setup unset(Setup setup) {
        return setup.map(scenario -> block.unset(scenario, name.property())).withoutRules(name.key());
    }

    Setup set(Setup setup, double value) {
        return setup.map(scenario -> block.set(scenario, name.property(), Signal.of(value)));
    }

    Setup change(Setup setup, UnaryOperator<Signal> change) {
        return setup.map(scenario -> block.change(scenario, name.property(), change));
    }

    /** Adds to it at every step. */
    Lever raising() {
        boolean isFraction = measure.equals(Measure.FRACTION);
        return new Lever(
                size(),
                isFraction ? 1 + highest(values.negated(), steps) : FARTHEST * Math.max(size(), usual),
                0,
                (setup, amount) ->
                        change(setup, old -> isFraction ? old.plus(amount).min(1) : old.plus(amount)),
                amount -> isOneNumber()
                        ? becoming(" = ", highest() + amount, RoundingMode.CEILING, amount, " more)")
                        : name.text() + " " + measure.difference(amount) + " higher throughout");
    }

    /** Takes the top off it. */
    Lever lowering() {
        double top = highest();
        return new Lever(
                size(),
                Math.max(0, top),
                0,
                (setup, amount) -> change(setup, old -> old.min(top - amount)),
                amount -> isOneNumber()
                        ? becoming(" = ", top - amount, RoundingMode.FLOOR, amount, " less)")
                        : becoming(" at most ", top - amount, RoundingMode.FLOOR, amount, " off its peak)"));
    }

    private String becoming(String relation, double value, RoundingMode safely, double amount, String ending) {
        double sound = Math.abs(value) < 1e-12 * amount ? 0 : value;
        return name.text() + relation + measure.value(sound, safely) + " (" + measure.difference(amount) + ending;
    }
}
