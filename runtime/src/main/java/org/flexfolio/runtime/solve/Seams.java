package org.flexfolio.runtime.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Duality;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;

/** Reads from a solved window where time can best be cut, and the values and prices of the links there. */
final class Seams {
    private static final double AT_BOUNDS = 1e-18;
    private static final double NEAR_INTEGERS = 1e-6;
    private static final int NEAR = 2;

    private final SpanModel model;
    private final IntUnaryOperator nextCut;
    private final double[] values;
    private final double[] duals;
    private final double[] reduced;
    private final Matrix byColumn;
    private final Map<Integer, List<Integer>> crossing = new HashMap<>();
    private final BitSet unsettled;

    /**
     * Finds the links at every place where the window may be cut.
     *
     * @param reach rows that look back more slots than this make no links
     * @param nextCut gives the first such place at or after a step
     * @param unsettled the slots in which the values break a rule
     */
    Seams(
            SpanModel model,
            int reach,
            IntUnaryOperator nextCut,
            Program program,
            double[] duals,
            double[] values,
            BitSet unsettled) {
        this.model = model;
        this.nextCut = nextCut;
        this.values = values;
        this.duals = duals;
        this.unsettled = unsettled;
        reduced = Duality.reducedGains(program, duals);
        byColumn = program.rows().matrix().transposed(values.length);
        for (int j = 0; j < values.length; j++) {
            int step = model.column(j).step();
            int latest = step;
            for (int k = byColumn.start()[j]; k < byColumn.start()[j + 1]; k++) {
                int row = model.row(byColumn.index()[k]).step();
                if (step >= model.mesh().from() && model.mesh().indexOf(row) - model.slotOfColumn(j) <= reach) {
                    latest = Math.max(latest, row);
                }
            }
            while (step < latest && (step = nextCut.applyAsInt(step + 1)) <= latest) {
                crossing.computeIfAbsent(step, unseen -> new ArrayList<>()).add(j);
            }
        }
    }

    /** The firmest cut from {@code first}, which must be one, up to {@code last}; the later of equals. */
    int firmest(int first, int last) {
        int best = first;
        double highest = Double.NEGATIVE_INFINITY;
        for (int step = first; step <= last && step < model.mesh().until(); step = nextCut.applyAsInt(step + 1)) {
            double firmness = firmness(step);
            if (firmness >= highest) {
                highest = firmness;
                best = step;
            }
        }
        return best;
    }

    /** Positive if every link lies at a bound; then the least money that holds one of them there. */
    double firmness(int step) {
        double least = Double.MAX_VALUE;
        double loose = 0;
        Columns columns = model.program().columns();
        for (int j : crossing.getOrDefault(step, List.of())) {
            double range = columns.upper()[j] - columns.lower()[j];
            double inside = Math.min(values[j] - columns.lower()[j], columns.upper()[j] - values[j]);
            if (inside > Program.PRECISION * columns.unit()[j]) {
                loose += columns.integer()[j] ? 1000 : 1;
            } else if (range > 0) {
                least = Math.min(least, Math.abs(reduced[j]) * range + AT_BOUNDS);
            }
        }
        int slot = model.mesh().indexOf(step);
        int trouble = unsettled.nextSetBit(Math.max(0, slot - NEAR));
        return loose > 0 ? -loose : trouble >= 0 && trouble < slot + NEAR ? least * NEAR_INTEGERS : least;
    }

    /** Each side gets half of a link's reduced gain, so that both have a reason to keep its value. */
    Cut cut(int step) {
        List<Cut.Link> links = new ArrayList<>();
        for (int j : crossing.getOrDefault(step, List.of())) {
            double price = reduced[j] / 2;
            for (int k = byColumn.start()[j]; k < byColumn.start()[j + 1]; k++) {
                if (model.row(byColumn.index()[k]).step() >= step) {
                    price += duals[byColumn.index()[k]] * byColumn.value()[k];
                }
            }
            links.add(new Cut.Link(model.column(j).variable(), model.column(j).step(), values[j], price));
        }
        return new Cut(step, List.copyOf(links));
    }
}
