package org.flexfolio.data.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.units.Unit;

/** The numbers in one column of a {@link UnitTable}, in base units. */
public final class UnitColumn {
    private final int place;
    private final String heading;
    private final Unit unit;
    private final double[] values;
    private final List<Fault> faults;

    UnitColumn(int place, String heading, Unit unit, double[] values, List<Fault> faults) {
        this.place = place;
        this.heading = heading;
        this.unit = unit;
        this.values = values;
        this.faults = faults;
    }

    int place() {
        return place;
    }

    public String heading() {
        return heading;
    }

    public Unit unit() {
        return unit;
    }

    public double at(int row) {
        return values[row];
    }

    public DoubleSummaryStatistics statistics() {
        return Arrays.stream(values).summaryStatistics();
    }

    /** The first cells that hold no number. Unless there is none, the column must not be used. */
    public List<Fault> faults() {
        return faults;
    }
}
