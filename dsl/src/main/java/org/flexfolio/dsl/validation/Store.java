package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.resolve.Instance;

/**
 * What one storage has to offer to reserves, step by step.
 *
 * @param rated its weight when a bid is shared by rated power: the most, at any step, that it can both charge and discharge
 * @param end empty if the final soc is free
 */
record Store(
        Signal charge,
        Signal discharge,
        Signal lowest,
        Signal highest,
        double rated,
        double capacity,
        double start,
        Optional<Double> end,
        int lastStep) {
    /** Empty if any of it is at fault. */
    static Optional<Store> of(Instance storage, Samples samples) {
        List<Signal> series = Stream.of("charge_power", "discharge_power", "soc_min", "soc_max")
                .flatMap(property -> samples.of(storage, property).stream())
                .toList();
        Optional<Double> capacity = storage.constant("capacity");
        Optional<Double> start = storage.constant("soc_initial");
        if (series.size() < 4 || capacity.isEmpty() || start.isEmpty()) {
            return Optional.empty();
        }
        Signal bothWays = series.get(0).min(series.get(1));
        double rated = IntStream.range(0, bothWays.isConstant() ? 1 : samples.steps())
                .mapToDouble(bothWays::at)
                .max()
                .orElse(0);
        return Optional.of(new Store(
                series.get(0),
                series.get(1),
                series.get(2),
                series.get(3),
                rated,
                capacity.get(),
                start.get(),
                storage.constant("soc_final"),
                samples.steps() - 1));
    }

    boolean isConstant() {
        return Stream.of(charge, discharge, lowest, highest).allMatch(Signal::isConstant);
    }

    /** In MW or MWh; infinite where the bottleneck does not bind at this step, or is not the store's own. */
    double supply(Bottleneck bottleneck, int t) {
        boolean ends = t == lastStep && end.isPresent();
        double none = Double.POSITIVE_INFINITY;
        return switch (bottleneck) {
            case RATING -> Math.min(charge.at(t), discharge.at(t));
            case DISCHARGE -> discharge.at(t);
            case CHARGE -> charge.at(t);
            case BAND -> between(lowest.at(t), highest.at(t));
            case START_STORED -> t == 0 ? between(lowest.at(t), start) : none;
            case START_ROOM -> t == 0 ? between(start, highest.at(t)) : none;
            case END_STORED -> ends ? between(lowest.at(t), end.orElseThrow()) : none;
            case END_ROOM -> ends ? between(end.orElseThrow(), highest.at(t)) : none;
            case EXPORT, IMPORT, MAX_BID, MIXED -> none;
        };
    }

    private double between(double lowSoc, double highSoc) {
        return Math.max(0, highSoc - lowSoc) * capacity;
    }
}
