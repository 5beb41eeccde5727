package org.flexfolio.runtime.solve;

import java.util.List;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.formulation.Variable;
import org.flexfolio.runtime.program.Program;

/**
 * A place where time is parted, with the decisions before it that rows after it refer to. Each such link has an
 * agreed value, on which the two sides fit into one schedule, and a price, at which each side may depart from it.
 */
record Cut(int step, List<Link> links) {
    /** The later side pays the earlier {@code -price} for each unit above {@code value}. */
    record Link(Variable variable, int step, double value, double price) {
        int placeIn(SpanModel model) {
            return model.placeOf(variable, step);
        }
    }

    /** An end of the period, or of a look-ahead: nothing crosses it. */
    static Cut open(int step) {
        return new Cut(step, List.of());
    }

    boolean isKeptBy(SpanModel model, double[] values) {
        return links.stream().allMatch(link -> {
            int place = link.placeIn(model);
            return Math.abs(values[place] - link.value())
                    <= Program.PRECISION * model.program().columns().unit()[place];
        });
    }

    /** The span's program with each link at its agreed value. Its points are parts of a schedule. */
    static Program pinned(SpanModel model, Cut start, Cut end) {
        Program program = model.program();
        double[] lower = program.columns().lower().clone();
        double[] upper = program.columns().upper().clone();
        for (Cut cut : List.of(start, end)) {
            for (Link link : cut.links()) {
                lower[link.placeIn(model)] = link.value();
                upper[link.placeIn(model)] = link.value();
            }
        }
        return program.between(lower, upper);
    }

    /** The span's program with each link free at its price. The payments cancel, so all spans' optima bound the whole. */
    static Program priced(SpanModel model, Cut start, Cut end) {
        Program program = model.program();
        double[] gain = program.gain().clone();
        double offset = program.offset();
        for (Link link : start.links()) {
            gain[link.placeIn(model)] += link.price();
            offset -= link.price() * link.value();
        }
        for (Link link : end.links()) {
            gain[link.placeIn(model)] -= link.price();
            offset += link.price() * link.value();
        }
        return new Program(gain, offset, program.columns(), program.rows());
    }
}
