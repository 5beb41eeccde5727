package org.flexfolio.runtime.sweep;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.flexfolio.data.fault.Fault;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathIllegalStateException;

/** Searches one input's range for the value at which the NPV, or without finance the profit, is zero. */
final class BreakEven {
    static final int USUAL_RUNS = 8;
    static final int MOST_RUNS = 200;

    /** In the currency. */
    private static final double ZERO = 1e-6;

    private static final double RELATIVE_ACCURACY = 1e-6;
    private static final double ACCURACY_OF_RANGE = 1e-10;
    /** A figure further from zero than this share of those at the range's ends is a jump, not a solver's gap. */
    private static final double JUMP = 1e-3;

    private final Variation input;
    private final int firstNumber;
    private final Function<Point, Summary> runs;
    private final double low;
    private final double high;
    private final Map<Double, Double> worths = new HashMap<>();
    private Summary sample;
    private OptionalDouble found = OptionalDouble.empty();
    private Optional<Fault> warning = Optional.empty();

    /** Ends the search from within the solver. */
    private static final class NoResult extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoResult(String message) {
            super(message);
        }
    }

    /** Does the search, whose points are numbered from {@code firstNumber}. */
    BreakEven(Variation input, Summary own, int firstNumber, Function<Point, Summary> runs) {
        this.input = input;
        this.firstNumber = firstNumber;
        this.runs = runs;
        sample = own;
        low = input.values().get(0);
        high = input.values().get(1);
        try {
            search();
        } catch (NoResult missing) {
            warn("is unknown: " + missing.getMessage(), "keep the range to values at which the scenario has a result");
        } catch (MathIllegalStateException exhausted) {
            warn("was not found in " + MOST_RUNS + " runs", "narrow the range, or the scenario's gap");
        }
    }

    private void search() {
        double atLow = worth(low);
        double atHigh = worth(high);
        if (Math.signum(atLow) == Math.signum(atHigh)) {
            warn(
                    "was not found: the " + sample.measureInWords() + " is " + money(atLow) + " at " + input.text(low)
                            + " and " + money(atHigh) + " at " + input.text(high),
                    "move an end of the range; a sweep shows whether it crosses zero twice in between");
            return;
        }
        if (input.stride() > 0) {
            found = OptionalDouble.of(atLow > atHigh ? lastGain(low, high) : lastGain(high, low));
            return;
        }
        // An idle store earns exactly nothing over a whole stretch, of which the edge is wanted. So where one end is
        // zero, every zero counts as lying on the other side.
        double zero = atLow == 0 || atHigh == 0 ? -(atLow + atHigh) : 0;
        double root = new BrentSolver(RELATIVE_ACCURACY, ACCURACY_OF_RANGE * (high - low))
                .solve(MOST_RUNS, value -> worth(value) == 0 ? zero : worth(value), low, high);
        found = OptionalDouble.of(root);
        if (Math.abs(worth(root)) > JUMP * Math.max(Math.abs(atLow), Math.abs(atHigh))) {
            warn(
                    "is a jump: at " + input.text(root) + " the " + sample.measureInWords() + " goes from "
                            + money(worth(root)) + " to the other side of zero at once",
                    "a sweep around that value shows the step");
        }
    }

    /** The whole value next to the crossing that makes no loss. */
    private double lastGain(double gaining, double losing) {
        double stride = Math.copySign(input.stride(), losing - gaining);
        long inside = 0;
        long outside = Math.round((losing - gaining) / stride);
        boolean zeroGains = worth(losing) < 0;
        while (outside - inside > 1) {
            long middle = (inside + outside) / 2;
            double worth = worth(gaining + (double) middle * stride);
            if (worth > 0 || (worth == 0 && zeroGains)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return gaining + (double) inside * stride;
    }

    private double worth(double value) {
        return worths.computeIfAbsent(value, untried -> {
            Summary summary = runs.apply(Point.of(firstNumber + worths.size(), input, value));
            double worth =
                    summary.worth().orElseThrow(() -> new NoResult("at " + input.text(value) + ", " + summary.error()));
            sample = summary;
            return Math.abs(worth) < ZERO ? 0 : worth;
        });
    }

    private String money(double amount) {
        return String.format(Locale.ROOT, "%,.2f %s", amount, sample.currency());
    }

    private void warn(String what, String hint) {
        String scenario = sample.json().get("scenario").getAsString();
        warning = Optional.of(SweepCode.NO_BREAK_EVEN.warning(
                input.origin(), "scenario " + scenario + ": the break-even of " + input.label() + " " + what, hint));
    }

    Optional<Fault> warning() {
        return warning;
    }

    String text() {
        return found.isPresent()
                ? "the " + sample.measureInWords() + " crosses zero at " + input.label() + " = "
                        + input.text(found.getAsDouble())
                : "no break-even was found for " + input.label();
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("input", input.label());
        json.addProperty("unit", input.unit());
        json.addProperty("low", Summary.exact(low));
        json.addProperty("high", Summary.exact(high));
        json.addProperty("measure", sample.measure());
        json.addProperty("value", found.isPresent() ? Summary.tidy(found.getAsDouble()) : null);
        json.addProperty("result", found.isPresent() ? Summary.exact(worth(found.getAsDouble())) : null);
        return json;
    }
}
