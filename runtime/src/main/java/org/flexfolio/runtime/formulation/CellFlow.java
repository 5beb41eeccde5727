package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;

/**
 * A store's charging or its discharging, as its cells feel it. Where efficiency or cycle life changes with the C-rate, the whole
 * step lies in one band, and each band above the first has a column and a binary (Rossi 17 to 24).
 */
final class CellFlow {
    /** How far above a key, as a share of it, the next band starts: clear of {@link StepTable#SLACK}. */
    static final double ABOVE = 1 + 5 * StepTable.SLACK;

    /** Up to some MW on the grid side: the MW through the cells for each, and their cycle life. */
    private record Band(double upTo, double factor, double life) {}

    private record Upper(Band band, double from, Variable flow, Variable chosen) {}

    private final Label label;
    private final Band first;
    private final List<Upper> uppers = new ArrayList<>();

    /** @param direction 1 for discharging, -1 for charging */
    CellFlow(Label label, Storage storage, int direction, Surroundings around) {
        this.label = label;
        Signal power = direction > 0 ? storage.dischargePower() : storage.chargePower();
        List<Band> bands = bands(
                storage,
                direction,
                IntStream.range(0, power.isConstant() ? 1 : around.grid().steps())
                        .mapToDouble(power::at)
                        .max()
                        .orElse(0));
        first = bands.get(0);
        for (int b = 1; b < bands.size(); b++) {
            Band band = bands.get(b);
            uppers.add(new Upper(
                    band,
                    bands.get(b - 1).upTo() * ABOVE,
                    Variable.continuous(label("_band_" + b), around.unit(), t -> 0, t -> band.upTo()),
                    Variable.integer(label("_in_band_" + b), t -> 1)));
        }
    }

    private Label label(String ending) {
        return new Label(label.name() + ending, label.owner());
    }

    /** Only those that the power reaches, and only where something that counts changes. */
    private static List<Band> bands(Storage storage, int direction, double most) {
        Cells cells = storage.cells();
        StepTable efficiency = direction > 0 ? cells.dischargeEfficiency() : cells.chargeEfficiency();
        boolean lifeCounts =
                storage.ageing().replacementCost() > 0 || storage.ageing().isRationed();
        double highest = cells.capacity() > 0 ? most / cells.capacity() : 0;
        double[] rates = DoubleStream.concat(
                        Stream.concat(efficiency.keys().stream(), cells.cycleLife().keys().stream())
                                .mapToDouble(Double::doubleValue)
                                .filter(rate -> rate * ABOVE < highest)
                                .sorted()
                                .distinct(),
                        DoubleStream.of(highest))
                .toArray();
        List<Band> bands = new ArrayList<>();
        for (double rate : rates) {
            Band band = new Band(
                    rate == highest ? most : rate * cells.capacity(),
                    Math.pow(efficiency.at(rate), -direction),
                    lifeCounts ? cells.cycleLife().at(rate) : Double.POSITIVE_INFINITY);
            if (!bands.isEmpty()
                    && bands.get(bands.size() - 1).factor() == band.factor()
                    && bands.get(bands.size() - 1).life() == band.life()) {
                bands.remove(bands.size() - 1);
            }
            bands.add(band);
        }
        return bands;
    }

    boolean isBanded() {
        return !uppers.isEmpty();
    }

    /** The lowest of its bands' MW through the cells for each on the grid side. */
    double leastFactor() {
        return uppers.stream().mapToDouble(upper -> upper.band().factor()).reduce(first.factor(), Math::min);
    }

    /** The MW through the cells. */
    List<Term> cells(Variable flow) {
        return terms(flow, Band::factor);
    }

    /** The same over the cycle life. */
    List<Term> wearing(Variable flow) {
        return terms(flow, band -> band.factor() / band.life());
    }

    private List<Term> terms(Variable flow, ToDoubleFunction<Band> factor) {
        double base = factor.applyAsDouble(first);
        return Stream.concat(
                        Stream.of(new Term(flow, base)),
                        uppers.stream().map(upper -> new Term(upper.flow(), factor.applyAsDouble(upper.band()) - base)))
                .toList();
    }

    void write(Sheet sheet, Slot slot, Variable flow) {
        if (uppers.isEmpty()) {
            return;
        }
        for (Upper upper : uppers) {
            sheet.row(new Label(upper.flow().label().name() + "_from", label.owner()), slot)
                    .plus(1, upper.flow())
                    .plus(-upper.from(), upper.chosen())
                    .atLeast(0);
            sheet.row(new Label(upper.flow().label().name() + "_to", label.owner()), slot)
                    .plus(1, upper.flow())
                    .plus(-upper.band().upTo(), upper.chosen())
                    .atMost(0);
        }
        List<Term> above =
                uppers.stream().map(upper -> new Term(upper.flow(), 1)).toList();
        sheet.row(label("_band_0_from"), slot).plus(1, flow).minus(above).atLeast(0);
        sheet.row(label("_band_0_to"), slot)
                .plus(1, flow)
                .minus(above)
                .plus(uppers.stream()
                        .map(upper -> new Term(upper.chosen(), first.upTo()))
                        .toList())
                .atMost(first.upTo());
    }
}
