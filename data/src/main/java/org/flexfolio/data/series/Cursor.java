package org.flexfolio.data.series;

import java.util.List;
import org.flexfolio.data.fault.Origin;

/** A place between or on the rows of a series. Its getters need it to be on a row. */
public final class Cursor {
    private final List<Run> runs;
    private final Values values;
    private Run run;
    private int place;
    private int row;

    /** Stands just before the given row of the given run. */
    Cursor(List<Run> runs, Values values, int place, int row) {
        this.runs = runs;
        this.values = values;
        this.place = place;
        this.row = row - 1;
        run = runs.get(place);
    }

    /** Moves to the next row, with or without a value. At the end it stays on the last row. */
    public boolean next() {
        if (row + 1 < run.count()) {
            row++;
        } else if (place + 1 < runs.size()) {
            run = runs.get(++place);
            row = 0;
        } else {
            return false;
        }
        return true;
    }

    public boolean nextValue() {
        while (next()) {
            if (hasValue()) {
                return true;
            }
        }
        return false;
    }

    /** Moves back to the nearest earlier row that has a value. */
    public boolean previousValue() {
        while (row > 0 || place > 0) {
            if (row > 0) {
                row--;
            } else {
                run = runs.get(--place);
                row = run.count() - 1;
            }
            if (hasValue()) {
                return true;
            }
        }
        return false;
    }

    public Cursor copy() {
        return new Cursor(runs, values, place, row + 1);
    }

    public long start() {
        return run.time(row);
    }

    public long end() {
        return run.time(row) + run.length;
    }

    public boolean hasValue() {
        return !Double.isNaN(value());
    }

    public double value() {
        return values.get(run.index(row));
    }

    public Origin origin() {
        return Origin.at(run.file, line());
    }

    int line() {
        return run.line(row);
    }

    void addTo(Runs target, long start, long length) {
        target.add(run.file, start, length, run.index(row), line());
    }
}
