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
    /** By how much known amounts may miss a rule, as a share of their size. */
    private static final double ROUNDING = 1e-8;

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
    private int[] entryColumn = new int[64];
    private double[] entryValue = new double[64];
    private final DoubleStream.Builder rowLower = DoubleStream.builder();
    private final DoubleStream.Builder rowUpper = DoubleStream.builder();
    private int entries;

    /** For each column, one more than the place of its latest entry. */
    private int[] latestEntry = new int[64];

    private double weight = 1;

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

    /** From here on, money counts this much in the objective. */
    void weighMoney(double factor) {
        weight = factor;
    }

    void earn(Variable variable, Slot slot, double gainPerUnit) {
        prefer(variable, slot, weight * gainPerUnit);
    }

    void earn(List<Term> terms, Slot slot, double gainPerUnit) {
        terms.forEach(term -> earn(term.variable(), slot, term.factor() * gainPerUnit));
    }

    /** Adds to the objective what is not money. */
    void prefer(Variable variable, Slot slot, double gainPerUnit) {
        if (variable.isKnown()) {
            constants[mesh.indexOf(slot.first())] += gainPerUnit * variable.lower(slot.last());
        } else {
            int column = column(variable, slot.last());
            gain[column] += gainPerUnit;
        }
    }

    void earn(Slot slot, double money) {
        constants[mesh.indexOf(slot.first())] += weight * money;
    }

    /** Notes that the two must not both be positive, although no row says so. */
    void watch(Slot slot, Variable first, Variable second, double ratio) {
        clashes.add(new Clash(slot, column(first, slot.last()), column(second, slot.last()), ratio));
    }

    /** Starts a row, which one of {@link Row}'s comparisons must end before the next starts. */
    Row row(Label label, Slot slot) {
        return new Row(label, slot);
    }

    private int column(Variable variable, int at) {
        int step = variable.anchor(at);
        int known = index.find(variable, step);
        return known >= 0 ? known : add(variable, step, variable.lower(step), variable.upper(step));
    }

    private int add(Variable variable, int step, double least, double most) {
        int column = names.size();
        names.add(new SpanModel.Column(variable, step));
        index.put(variable, step, column);
        lower.add(least);
        // Bounds that should meet may cross by rounding.
        upper.add(least - most < ROUNDING * variable.unit() ? Math.max(least, most) : most);
        if (column == gain.length) {
            gain = Arrays.copyOf(gain, 2 * column);
            latestEntry = Arrays.copyOf(latestEntry, 2 * column);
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
                rowStart.build().toArray(), Arrays.copyOf(entryColumn, entries), Arrays.copyOf(entryValue, entries));
        Program program = new Program(
                Arrays.copyOf(gain, unit.length),
                Arrays.stream(constants).sum(),
                new Columns(lower.build().toArray(), upper.build().toArray(), integer, unit),
                new Rows(matrix, rowLower.build().toArray(), rowUpper.build().toArray()));
        return new SpanModel(program, mesh, index, names, rowNames, clashes, constants);
    }

    /** A row being written. */
    final class Row {
        private final Label label;
        private final Slot slot;
        private final int first = entries;
        private double known;
        private double knownSize;

        private Row(Label label, Slot slot) {
            this.label = label;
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
            if (factor == 0) {
                return this;
            }
            if (variable.isKnown()) {
                return plus(factor * variable.lower(step));
            }
            int column = column(variable, step);
            if (latestEntry[column] <= first) {
                if (entries == entryColumn.length) {
                    entryColumn = Arrays.copyOf(entryColumn, 2 * entries);
                    entryValue = Arrays.copyOf(entryValue, 2 * entries);
                }
                entryColumn[entries] = column;
                entryValue[entries] = 0;
                latestEntry[column] = ++entries;
            }
            entryValue[latestEntry[column] - 1] += factor;
            return this;
        }

        Row plus(double amount) {
            known += amount;
            knownSize += Math.abs(amount);
            return this;
        }

        Row plus(List<Term> terms) {
            return plus(1, terms, slot.last());
        }

        Row minus(List<Term> terms) {
            return plus(-1, terms, slot.last());
        }

        Row plus(double factor, List<Term> terms, int step) {
            terms.forEach(term -> plus(factor * term.factor(), term.variable(), step));
            return this;
        }

        void atMost(double side) {
            between(Double.NEGATIVE_INFINITY, side);
        }

        void atLeast(double side) {
            between(side, Double.POSITIVE_INFINITY);
        }

        void equalTo(double side) {
            between(side, side);
        }

        /** A row of known amounts alone is left out if it holds. */
        void between(double least, double most) {
            dropZeros();
            double slack = ROUNDING * knownSize;
            if (entries > first || known < least - slack || known > most + slack) {
                rowNames.add(new SpanModel.Row(label, slot.last()));
                rowStart.add(entries);
                rowLower.add(least - known);
                rowUpper.add(most - known);
            }
        }

        private void dropZeros() {
            int kept = first;
            for (int k = first; k < entries; k++) {
                latestEntry[entryColumn[k]] = 0;
                if (entryValue[k] != 0) {
                    entryColumn[kept] = entryColumn[k];
                    entryValue[kept++] = entryValue[k];
                }
            }
            entries = kept;
        }
    }
}
