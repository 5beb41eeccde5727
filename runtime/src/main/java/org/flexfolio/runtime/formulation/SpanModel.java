package org.flexfolio.runtime.formulation;

import java.util.List;
import org.flexfolio.runtime.program.Program;

/** The program of a span of steps, and what its rows and columns stand for. */
public final class SpanModel {
    /** A variable in the slot that ends at {@code step}; borrowed if that lies before the span. */
    public record Column(Variable variable, int step) {}

    /** A rule in the slot that ends at {@code step}, which is the latest that it refers to. */
    public record Row(Label label, int step) {}

    private final Program program;
    private final Mesh mesh;
    private final ColumnIndex index;
    private final List<Column> columns;
    private final List<Row> rows;
    private final List<Clash> clashes;
    private final double[] constants;

    SpanModel(
            Program program,
            Mesh mesh,
            ColumnIndex index,
            List<Column> columns,
            List<Row> rows,
            List<Clash> clashes,
            double[] constants) {
        this.program = program;
        this.mesh = mesh;
        this.index = index;
        this.columns = columns;
        this.rows = rows;
        this.clashes = clashes;
        this.constants = constants;
    }

    /** Its objective is the span's profit. */
    public Program program() {
        return program;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Column column(int place) {
        return columns.get(place);
    }

    /** A borrowed column counts to the first slot. */
    public int slotOfColumn(int place) {
        return mesh.indexOf(Math.max(columns.get(place).step(), mesh.from()));
    }

    public Row row(int place) {
        return rows.get(place);
    }

    /** -1 if the span has no such column. */
    public int placeOf(Variable variable, int step) {
        return index.find(variable, step);
    }

    /** Every pair that could flow both ways unnoticed. */
    public List<Clash> possibleClashes() {
        return clashes;
    }

    public List<Clash> clashes(double[] values) {
        return clashes.stream().filter(clash -> clash.occursIn(program, values)).toList();
    }

    public double[] profitBySlot(double[] values) {
        double[] profit = constants.clone();
        for (int j = 0; j < values.length; j++) {
            if (program.gain()[j] != 0) {
                profit[mesh.indexOf(columns.get(j).step())] += program.gain()[j] * values[j];
            }
        }
        return profit;
    }
}
