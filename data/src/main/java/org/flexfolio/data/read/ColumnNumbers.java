package org.flexfolio.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.table.PlacedRow;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Table;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;

/**
 * Finds a column of a {@link UnitTable}, its unit and its decimal mark, and reads its numbers.
 *
 * @param units the line of units below the headings
 * @param all the file's rows, also those that {@code where} leaves out: they tell the decimal mark too
 */
record ColumnNumbers(
        String file,
        PlacedRow head,
        Optional<PlacedRow> units,
        List<PlacedRow> all,
        Table.Format format,
        Optional<String> decimal) {
    private static final int MOST_FAULTS = 10;
    private static final Unit PLAIN = new Unit("1", 1, Dimension.NONE);

    int find(String name) {
        List<String> headings = head.cells().texts();
        List<Integer> found = Headings.matching(name, headings, Headings.all(headings));
        if (found.size() > 1) {
            List<Integer> named = found.stream()
                    .filter(column -> Words.folded(headings.get(column).replaceFirst("[\\[(].*", ""))
                            .equals(Words.folded(name)))
                    .toList();
            found = named.isEmpty() ? found : named;
        }
        if (found.size() != 1) {
            throw DataCode.WHICH_COLUMN.error(
                    head.origin(file),
                    Words.quoted(name) + " matches " + (found.isEmpty() ? "no column" : "several columns"),
                    "take one of " + Headings.listed(headings, found.isEmpty() ? Headings.all(headings) : found));
        }
        return found.get(0);
    }

    UnitColumn of(String name, Optional<String> givenUnit, List<PlacedRow> rows) {
        int column = find(name);
        Unit unit = unit(column, givenUnit);
        char mark = decimal.map(given -> given.charAt(0)).orElseGet(() -> mark(column));
        double[] values = new double[rows.size()];
        List<Fault> faults = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            values[row] = value(rows.get(row).cells(), column, mark, unit);
            if (Double.isNaN(values[row]) && faults.size() < MOST_FAULTS) {
                faults.add(noNumber(rows.get(row), column, mark));
            }
        }
        return new UnitColumn(column, head.cells().text(column), unit, values, List.copyOf(faults));
    }

    /** A spreadsheet saves a share as 90%. */
    private static double value(Row row, int column, char mark, Unit unit) {
        String text = row.text(column);
        return text.endsWith("%") && unit.dimension().isNone()
                ? Numbers.parse(text.substring(0, text.length() - 1), mark) / 100
                : unit.toBase(Numbers.parse(row, column, mark));
    }

    private Fault noNumber(PlacedRow row, int column, char mark) {
        String under = " under " + Words.quoted(head.cells().text(column));
        boolean otherMark = Numbers.isNumber(row.cells(), column);
        return DataCode.BAD_NUMBER
                .error(
                        row.origin(file, column),
                        row.cells().isEmpty(column)
                                ? "the cell" + under + " is empty"
                                : Words.quoted(row.cells().text(column)) + under + " is no number",
                        otherMark
                                ? "the column's decimal mark is \"" + mark + "\""
                                : "write a bare number, with its unit in the heading; or leave the row out with where = \"...\"")
                .fault();
    }

    private Unit unit(int column, Optional<String> given) {
        String heading = head.cells().text(column);
        List<String> bracketed = UnitText.bracketed(heading);
        Optional<Unit> headed = UnitText.in(heading)
                .or(() -> bracketed.stream()
                        .flatMap(text -> UnitText.parse(text).stream())
                        .findFirst());
        Optional<Unit> stated = withLineOfUnits(headed, column);
        if (given.isEmpty()) {
            if (stated.isEmpty() && heading.endsWith("]") && !heading.endsWith("[-]")) {
                throw DataCode.WHICH_UNIT.error(
                        head.origin(file, column),
                        "the unit in " + Words.quoted(heading) + " is not known",
                        "give it, as in unit = \"kW\"; unit = \"1\" is a plain number");
            }
            return stated.orElse(PLAIN);
        }
        Unit unit = UnitText.parse(given.get())
                .orElseThrow(() -> DataCode.WHICH_UNIT.error(
                        head.origin(file, column),
                        Words.quoted(given.get()) + " is not a unit",
                        "write it like kW, kWh, EUR/MWh, h or %, or 1 for a plain number"));
        if (stated.filter(own -> differ(own, unit)).isPresent()) {
            throw DataCode.WHICH_UNIT.error(
                    head.origin(file, column),
                    "the heading says " + stated.get().symbol() + ", but the model says " + unit.symbol(),
                    "leave unit out, or mend the heading");
        }
        return unit;
    }

    static boolean isNoUnit(String cell) {
        return List.of("", "-", "[-]").contains(cell);
    }

    /** The two must agree, though the line may give only a price's currency. */
    private Optional<Unit> withLineOfUnits(Optional<Unit> headed, int column) {
        Optional<Unit> below = units.map(line -> line.cells().text(column))
                .filter(cell -> !isNoUnit(cell))
                .flatMap(UnitText::parse);
        if (headed.isPresent()
                && below.isPresent()
                && differ(headed.get(), below.get())
                && !headed.get().symbol().startsWith(below.get().symbol() + "/")) {
            throw DataCode.WHICH_UNIT.error(
                    units.orElseThrow().origin(file, column),
                    "the heading says " + headed.get().symbol() + ", but the line below it says "
                            + below.get().symbol(),
                    "remove the one that is wrong");
        }
        return headed.or(() -> below);
    }

    private static boolean differ(Unit one, Unit other) {
        return !one.dimension().equals(other.dimension()) || Math.abs(one.factor() / other.factor() - 1) > 1e-12;
    }

    /** What the column proves, or else the other columns. 1.500 alone may be either a little or a lot. */
    private char mark(int column) {
        Optional<Character> own = proven(column);
        Optional<PlacedRow> open = all.stream()
                .filter(row ->
                        Math.abs(value(row.cells(), column, '.', PLAIN) - value(row.cells(), column, ',', PLAIN)) > 0)
                .findFirst();
        if (own.isPresent() || open.isEmpty()) {
            return own.orElse('.');
        }
        List<Character> others = IntStream.range(0, head.cells().size())
                .filter(this::holdsNumbers)
                .mapToObj(this::proven)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        String cell = open.get().cells().text(column);
        if (others.size() == 1) {
            return others.get(0);
        } else if (format != Table.Format.TEXT && format != Table.Format.WORKBOOK && cell.contains(".")) {
            return '.';
        }
        throw DataCode.WHICH_NUMBER.error(
                open.get().origin(file, column),
                "in " + Words.quoted(cell)
                        + " the mark may part decimals or thousands, and no other number tells which",
                "give table(...) the decimal mark with decimal = \".\" or decimal = \",\"");
    }

    private boolean holdsNumbers(int column) {
        return all.stream().allMatch(row -> row.cells().isEmpty(column) || Numbers.isNumber(row.cells(), column));
    }

    private Optional<Character> proven(int column) {
        for (PlacedRow row : all) {
            boolean point = !Double.isNaN(value(row.cells(), column, '.', PLAIN));
            if (point == Double.isNaN(value(row.cells(), column, ',', PLAIN))) {
                return Optional.of(point ? '.' : ',');
            }
        }
        return Optional.empty();
    }
}
