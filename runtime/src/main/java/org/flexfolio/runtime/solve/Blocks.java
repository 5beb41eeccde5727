package org.flexfolio.runtime.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flexfolio.runtime.formulation.Slot;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Duality;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rounding;
import org.flexfolio.runtime.program.Rows;
import org.flexfolio.runtime.program.Solution;

/**
 * Solves a long span that cannot be cut, as under a yearly budget. One linear program prices the rows that join its
 * blocks. Each block with a fractional integer is then searched on its own, which lowers the bound and chooses its
 * integers; a last linear program fits the choices together.
 */
final class Blocks {
    private final Job job;
    private final SpanModel model;
    private final Program program;
    private final Solution relaxed;
    private final double[] reduced;
    private final double[] chosen;
    private final BitSet unsettled = new BitSet();
    private final int[] copies;

    /** The rows of a stretch of slots, and the columns that lie in it or that those rows refer to. */
    private record Block(int from, int until, List<Integer> rows, Map<Integer, Integer> places) {
        int place(int column) {
            int next = places.size();
            return places.computeIfAbsent(column, unseen -> next);
        }
    }

    private Blocks(Job job, SpanModel model, Program program, Solution relaxed) {
        this.job = job;
        this.model = model;
        this.program = program;
        this.relaxed = relaxed;
        reduced = Duality.reducedGains(program, relaxed.duals());
        chosen = relaxed.values().clone();
        copies = new int[chosen.length];
        Arrays.stream(new Rounding(program).round(chosen)).forEach(column -> unsettled.set(model.slotOfColumn(column)));
    }

    /** @param length of a block, in slots */
    static Solution solve(Job job, SpanModel model, Program program, int length, Limits limits) {
        Solution relaxed = job.solvers().solve(program.relaxed(), Limits.exact(limits.deadline()));
        return relaxed.isFound() ? new Blocks(job, model, program, relaxed).solve(length, limits) : relaxed;
    }

    private Solution solve(int length, Limits limits) {
        List<Block> open = divide(length).stream()
                .filter(block -> !unsettled.get(block.from(), block.until()).isEmpty())
                .toList();
        double tolerance = limits.tolerance(relaxed.objective());
        Limits each = new Limits(
                tolerance / (2 * open.size() + 1), 0, Math.max(Piece.FIRST_NODES, limits.nodes()), limits.deadline());
        double bound = relaxed.bound();
        for (Block block : open) {
            int[] columns =
                    block.places().keySet().stream().mapToInt(Integer::intValue).toArray();
            Program part = program(block, columns);
            Solution found = job.solvers().solve(part, each);
            if (found.isInfeasible()) {
                return found;
            }
            bound -= Math.max(0, part.objective(pick(relaxed.values(), columns)) - found.bound());
            if (!found.isFound()) {
                return Solution.stopped(bound);
            }
            for (int place = 0; place < columns.length; place++) {
                if (model.slotOfColumn(columns[place]) >= block.from()) {
                    chosen[columns[place]] = found.values()[place];
                }
            }
        }
        Solution whole = job.solvers()
                .solve(
                        program.withIntegersAt(chosen),
                        Limits.exact(limits.deadline().withGrace()));
        if (!whole.isFound()) {
            return Solution.stopped(bound);
        }
        boolean closed = bound - whole.objective() <= Math.max(tolerance, program.noise(whole.values()));
        return new Solution(
                closed ? Solution.Status.SOLVED : Solution.Status.STOPPED,
                whole.values(),
                new double[0],
                whole.objective(),
                Math.max(bound, whole.objective()));
    }

    private List<Block> divide(int length) {
        List<Slot> slots = model.mesh().slots();
        Seams seams = new Seams(
                model,
                job.timeline().reach(),
                model.mesh()::nextStart,
                program,
                relaxed.duals(),
                relaxed.values(),
                unsettled);
        List<Block> blocks = new ArrayList<>();
        int[] blockOfSlot = new int[slots.size()];
        int from = 0;
        while (from < slots.size()) {
            int until = from + 2 * length >= slots.size()
                    ? slots.size()
                    : model.mesh()
                            .indexOf(seams.firmest(
                                    slots.get(from + (length + 1) / 2).first(),
                                    slots.get(from + 3 * length / 2).first()));
            Arrays.fill(blockOfSlot, from, until, blocks.size());
            blocks.add(new Block(from, until, new ArrayList<>(), new LinkedHashMap<>()));
            from = until;
        }
        for (int j = 0; j < chosen.length; j++) {
            blocks.get(blockOfSlot[model.slotOfColumn(j)]).place(j);
        }
        Matrix matrix = program.rows().matrix();
        for (int i = 0; i < matrix.lines(); i++) {
            int slot = model.mesh().indexOf(model.row(i).step());
            Block block = blocks.get(blockOfSlot[slot]);
            int[] columns = Arrays.copyOfRange(matrix.index(), matrix.start()[i], matrix.start()[i + 1]);
            int earliest = Arrays.stream(columns)
                    .filter(column -> !model.column(column).variable().holdsForAllTime())
                    .map(model::slotOfColumn)
                    .min()
                    .orElse(slot);
            if (earliest >= Math.min(block.from(), slot - job.timeline().reach())) {
                block.rows().add(i);
                Arrays.stream(columns).forEach(block::place);
            }
        }
        blocks.forEach(block -> block.places().keySet().forEach(column -> copies[column]++));
        return blocks;
    }

    /** A column's copies share its reduced gain, and each gets back what its own block's rows charged it. */
    private Program program(Block block, int[] columns) {
        Matrix matrix = program.rows().matrix();
        int[] rows = block.rows().stream().mapToInt(Integer::intValue).toArray();
        double[] gain = Arrays.stream(columns)
                .mapToDouble(column -> reduced[column] / copies[column])
                .toArray();
        int[] start = new int[rows.length + 1];
        IntStream.Builder index = IntStream.builder();
        DoubleStream.Builder value = DoubleStream.builder();
        for (int r = 0; r < rows.length; r++) {
            start[r + 1] = start[r] + matrix.start()[rows[r] + 1] - matrix.start()[rows[r]];
            for (int k = matrix.start()[rows[r]]; k < matrix.start()[rows[r] + 1]; k++) {
                int place = block.place(matrix.index()[k]);
                gain[place] += relaxed.duals()[rows[r]] * matrix.value()[k];
                index.add(place);
                value.add(matrix.value()[k]);
            }
        }
        Columns all = program.columns();
        boolean[] integer = new boolean[columns.length];
        IntStream.range(0, columns.length).forEach(place -> integer[place] = all.integer()[columns[place]]);
        return new Program(
                gain,
                0,
                new Columns(pick(all.lower(), columns), pick(all.upper(), columns), integer, pick(all.unit(), columns)),
                new Rows(
                        new Matrix(start, index.build().toArray(), value.build().toArray()),
                        pick(program.rows().lower(), rows),
                        pick(program.rows().upper(), rows)));
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }
}
