package org.flexfolio.data.input;

import java.util.Optional;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.UnitColumn;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.data.series.Signal;

/**
 * One row of a table, from which a unit is built for some steps of the period. Many units can so be held at once, each
 * with only those steps of its series.
 *
 * @param from the first step
 * @param until the step after the last
 */
public record UnitRow(UnitTable table, int row, int from, int until) {
    /** Stands between the name of a block and that of its row. */
    public static final char NAME_MARK = ':';

    /** The name of this row's unit of a block. */
    public String name(String block) {
        return block + NAME_MARK + table.name(row);
    }

    public Origin origin() {
        return table.origin(row);
    }

    /** In base units, by the unit in the heading. */
    public double column(String heading) {
        return value(table.column(heading, Optional.empty()));
    }

    /** In base units. */
    public double column(String heading, String unit) {
        return value(table.column(heading, Optional.of(unit)));
    }

    /** A series that all rows share, at this row's steps. */
    public Signal steps(Signal whole) {
        return whole.during(from, until);
    }

    private double value(UnitColumn column) {
        if (!column.faults().isEmpty()) {
            throw new FaultException(column.faults().get(0));
        }
        return column.at(row);
    }
}
