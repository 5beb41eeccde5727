package org.flexfolio.data.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;

/** Settles a column's unit. An argument may supply it, but never overrule the file. */
final class UnitChoice {
    private static final Set<String> UNIT_HEADINGS = Words.set("unit units uom einheit eenheid unite unita unidad");
    private static final Pattern IN_TITLE = Pattern.compile("(?i)\\b(?:in|units?|einheit|eenheid)[ :,=]+([^ ,;]+)");

    private UnitChoice() {}

    static boolean holdsUnits(String foldedHeading) {
        return UNIT_HEADINGS.contains(foldedHeading);
    }

    static Optional<Unit> of(Job job, int column, Row firstRow) {
        Optional<Unit> stated = stated(job, column, firstRow);
        Optional<Unit> given = job.options().unit().flatMap(UnitText::parse);
        if (stated.isEmpty() || given.isEmpty()) {
            return stated.or(() -> given);
        }
        Dimension dimension = stated.get().dimension();
        boolean same = dimension.equals(given.get().dimension())
                && Math.abs(stated.get().factor() / given.get().factor() - 1) < 1e-9;
        // A heading "Price (EUR)" leaves open what the money buys.
        boolean completes = dimension.currencies().contains(stated.get().symbol())
                && given.get().symbol().startsWith(stated.get().symbol() + "/");
        if (!same && !completes) {
            throw DataCode.WHICH_UNIT.error(
                    job.atHeadings(),
                    "the unit is given as " + given.get().symbol() + ", but the file has "
                            + Words.quoted(job.heading(column)) + " in "
                            + stated.get().symbol(),
                    "leave the unit out: values are converted from the file's own");
        }
        return given;
    }

    private static Optional<Unit> stated(Job job, int column, Row firstRow) {
        String below = job.head().units().get(column);
        return job.layout()
                .unit(job.head(), column, firstRow)
                .or(() -> UnitText.parse(below))
                .or(() -> UnitText.in(below))
                .or(() -> UnitText.in(job.heading(column)))
                .or(() -> inColumn(job, column, firstRow))
                .or(() -> below.isEmpty()
                                && UnitText.bracketed(job.heading(column)).isEmpty()
                        ? inTitle(job)
                        : Optional.empty());
    }

    /** With several columns of units, each belongs to the values on its left. */
    private static Optional<Unit> inColumn(Job job, int column, Row firstRow) {
        List<Integer> columns = Headings.all(job.head().headings());
        columns.removeIf(other -> !holdsUnits(job.head().folded(other)));
        if (columns.size() == 1) {
            return UnitText.parse(firstRow.text(columns.get(0)));
        }
        return columns.contains(column + 1) ? UnitText.parse(firstRow.text(column + 1)) : Optional.empty();
    }

    /** "Prices in EUR/MWh", "Unit: kWh" or "Load [MW]", if the titles name just one. */
    private static Optional<Unit> inTitle(Job job) {
        Set<Unit> units = new HashSet<>();
        for (String title : job.head().titles()) {
            for (Matcher matcher = IN_TITLE.matcher(title); matcher.find(); ) {
                UnitText.in("[" + matcher.group(1) + "]").ifPresent(units::add);
            }
            if (title.matches("[^:=]*[\\])][, ]*")) {
                UnitText.in(title).ifPresent(units::add);
            }
        }
        units.removeIf(unit -> unit.dimension().currencies().contains(unit.symbol()));
        if (units.size() != 1) {
            return Optional.empty();
        }
        job.remarks().note("the unit is taken from the title");
        return units.stream().findFirst();
    }
}
