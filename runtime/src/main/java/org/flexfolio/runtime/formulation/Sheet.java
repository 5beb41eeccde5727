package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;

/** Collects the columns and rows of a span. A row may refer to a step before the span; that adds a borrowed column. */
final class Sheet {
    private final Mesh mesh;
    private final List<SpanModel.Column> names = new ArrayList<>();
    private final List<Clash> clashes = new ArrayList<>();
    private final ColumnIndex index;
    private final DoubleStream.Builder lower = DoubleStream.builder();
    private final DoubleStream.Builder upper = DoubleStream.builder();
    private final double[] constants;
    private double[] gain = new double[64];

    private final List<SpanModel.Row> rowNames = new ArrayList<>();
    private final IntStream.Builder rowStart = IntStream.builder().add(0);
    private final IntStream.Builder entryColumn = IntStream.builder();
    private final DoubleStream.Builder entryValue = DoubleStream.builder();
    private final DoubleStream.Builder rowLower = DoubleStream.builder();
    private final DoubleStream.Builder rowUpper = DoubleStream.builder();
    private int entries;

    Sheet(Mesh mesh) {
        this.mesh = mesh;
        index = new ColumnIndex(mesh);
        constants = new double[mesh.slots().size()];
    }

    int from() {
        return mesh.from();
    }

    int until() {
        return mesh.until();
    }

    List<Slot> slots() {
        return mesh.slots();
    }

    List<Slot> slots(Span span) {
        return mesh.slots().subList(mesh.indexOf(span.from()), mesh.indexOf(span.until() - 1) + 1);
    }

    /** Adds the variable's column for a slot, with what one unit of it gains. */
    void declare(Variable variable, Slot slot, double gainPerUnit) {
        earn(variable, slot, gainPerUnit);
    }

    /** Adds an integer that counts some of the slot's steps. */
    void declareCount(Variable variable, Slot slot) {
        add(variable, slot.last(), 0, slot.steps());
    }

    void earn(Variable variable, Slot slot, double gainPerUnit) {
        int column = column(variable, slot.last());
        gain[column] += gainPerUnit;
    }

    void earn(Slot slot, double money) {
        constants[mesh.indexOf(slot.first())] += money;
    }

    /** Notes that the two must not both be positive, although no row says so. */
    void watch(Slot slot, Variable first, Variable second, double ratio) {
        clashes.add(new Clash(slot, column(first, slot.last()), column(second, slot.last()), ratio));
    }

    /** Starts a row, which one of {@link Row}'s comparisons must end before the next starts. */
    Row row(Label label, Slot slot) {
        rowNames.add(new SpanModel.Row(label, slot.last()));
        return new Row(slot);
    }

    private int column(Variable variable, int step) {
        int known = index.find(variable, step);
        return known >= 0 ? known : add(variable, step, variable.lower(step), variable.upper(step));
    }

    private int add(Variable variable, int step, double least, double most) {
        int column = names.size();
        names.add(new SpanModel.Column(variable, step));
        index.put(variable, step, column);
        lower.add(least);
        upper.add(most);
        if (column == gain.length) {
            gain = Arrays.copyOf(gain, 2 * column);
        }
        return column;
    }

    SpanModel finish() {
        boolean[] integer = new boolean[names.size()];
        double[] unit = new double[names.size()];
        for (int j = 0; j < unit.length; j++) {
            integer[j] = names.get(j).variable().isInteger();
            unit[j] = names.get(j).variable().unit();
        }
        Matrix matrix = new Matrix(
                rowStart.build().toArray(),
                entryColumn.build().toArray(),
                entryValue.build().toArray());
        Program program = new Program(
                Arrays.copyOf(gain, unit.length),
                Arrays.stream(constants).sum(),
                new Columns(lower.build().toArray(), upper.build().toArray(), integer, unit),
                new Rows(matrix, rowLower.build().toArray(), rowUpper.build().toArray()));
        return new SpanModel(program, mesh, index, names, rowNames, clashes, constants);
    }

    /** A row being written. No column may occur in it twice. */
    final class Row {
        private final Slot slot;

        private Row(Slot slot) {
            this.slot = slot;
        }

        Row plus(double factor, Variable variable) {
            return plus(factor, variable, slot.last());
        }

        /** The variable in the slot before this row's. */
        Row plusPrevious(double factor, Variable variable) {
            return plus(factor, variable, slot.first() - 1);
        }

        Row plus(double factor, Variable variable, int step) {
            if (factor != 0) {
                entryColumn.add(column(variable, step));
                entryValue.add(factor);
                entries++;
            }
            return this;
        }

        Row plus(List<Term> terms) {
            terms.forEach(term -> plus(term.factor(), term.variable()));
            return this;
        }

        void atMost(double side) {
            between(Double.NEGATIVE_INFINITY, side);
        }

        void equalTo(double side) {
            between(side, side);
        }

        void between(double least, double most) {
            rowStart.add(entries);
            rowLower.add(least);
            rowUpper.add(most);
        }
    }
}
