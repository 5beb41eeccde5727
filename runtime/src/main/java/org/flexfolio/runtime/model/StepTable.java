package org.flexfolio.runtime.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Values over a key that rises: each holds up to and including its key, and the last one beyond it too. */
public record StepTable(List<Double> keys, List<Double> values) {
    /** A number within this share above a key still counts as that key, as a solver's may. */
    public static final double SLACK = 2e-6;

    public StepTable {
        keys = List.copyOf(keys);
        values = List.copyOf(values);
        for (int place = 1; place < keys.size(); place++) {
            if (!(keys.get(place) > keys.get(place - 1))) {
                throw new InvalidModelException("the keys of a step table must rise, but are " + keys);
            }
        }
        if (keys.isEmpty() || keys.size() != values.size()) {
            throw new InvalidModelException("a step table needs at least one key, and a value for each");
        }
    }

    /** A key and its value, then the next key and its value, and so on. */
    public static StepTable of(double... pairs) {
        List<Double> keys = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        IntStream.range(0, pairs.length).forEach(place -> (place % 2 == 0 ? keys : values).add(pairs[place]));
        return new StepTable(keys, values);
    }

    static StepTable flat(double value) {
        return of(Double.POSITIVE_INFINITY, value);
    }

    public double at(double key) {
        int place = 0;
        while (place < keys.size() - 1 && key > keys.get(place) * (1 + SLACK)) {
            place++;
        }
        return values.get(place);
    }

    public double least() {
        return Collections.min(values);
    }

    public double most() {
        return Collections.max(values);
    }

    public boolean isFlat() {
        return least() == most();
    }

    /** Whether no value is above the one before, for -1, or below it, for 1. */
    public boolean runs(int direction) {
        return IntStream.range(1, values.size())
                .allMatch(place -> direction * (values.get(place) - values.get(place - 1)) >= 0);
    }

    public StepTable map(DoubleUnaryOperator change) {
        return new StepTable(keys, values.stream().map(change::applyAsDouble).toList());
    }

    /** Without the keys at which nothing changes. */
    public StepTable shortest() {
        List<Integer> kept = IntStream.range(0, keys.size())
                .filter(place -> place == keys.size() - 1 || !values.get(place).equals(values.get(place + 1)))
                .boxed()
                .toList();
        return new StepTable(
                kept.stream().map(keys::get).toList(),
                kept.stream().map(values::get).toList());
    }
}
