package org.flexfolio.data.read;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.table.PlacedRow;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Rows;
import org.flexfolio.data.table.Table;
import org.flexfolio.data.table.Tables;

/** Finds the headings and the rows of a {@link UnitTable}. */
final class UnitTableReader {
    private static final int SAMPLE = 50;
    private static final int MOST_CELLS = 5_000_000;
    private static final int MOST_BYTES = 100_000_000;
    private static final int LONGEST_NAME = 100;
    private static final Set<String> SUMS = Words.set("total totals sum summe gesamt totaal totale somme");

    private static final Pattern STRAY = Pattern.compile("^['\"*_]{1,3}|['\"*_.,;:!?]{1,3}$");

    private final String file;
    private final ReadOptions options;

    UnitTableReader(String file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    UnitTable read(Path path) throws IOException {
        Table table = likeliest(Tables.candidates(path, file, options.sheet()));
        Row headings = headings(table.head(SAMPLE))
                .orElseThrow(() -> DataCode.BAD_FILE.error(
                        Origin.at(file, 1), "the table has no headings", "put a line with the columns' names first"));
        List<PlacedRow> all = rows(table, headings);
        PlacedRow head = all.remove(0);
        Optional<PlacedRow> units =
                all.size() > 1 && holdsUnits(all.get(0).cells(), all.get(1).cells())
                        ? Optional.of(all.remove(0))
                        : Optional.empty();
        if (all.isEmpty()) {
            throw DataCode.BAD_FILE.error(
                    head.origin(file), "the table has no rows below its headings", "add a row for each unit");
        }
        units.ifPresent(row -> checkShape(row, head));
        all.forEach(row -> checkShape(row, head));
        checkLast(all.get(all.size() - 1));
        RowFilter filter = RowFilter.of(options.where(), headings.texts(), head.origin(file));
        int[] kept = IntStream.range(0, all.size())
                .filter(row -> filter.keeps(all.get(row).cells()))
                .toArray();
        List<PlacedRow> leftOut =
                all.stream().filter(row -> !filter.keeps(row.cells())).toList();
        leftOut.forEach(row -> checkLeftOut(row, filter));
        if (kept.length == 0) {
            throw DataCode.WHICH_ROWS.error(
                    head.origin(file),
                    "no row has " + options.where().orElse(""),
                    "change where = \"...\"; * matches anything, and ; joins conditions");
        }
        List<PlacedRow> rows = IntStream.of(kept).mapToObj(all::get).toList();
        ColumnNumbers numbers = new ColumnNumbers(file, head, units, all, table.format(), options.decimal());
        List<String> names = options.column()
                .map(heading -> names(rows, numbers.find(heading)))
                .orElseGet(() -> IntStream.of(kept)
                        .mapToObj(row -> String.valueOf(row + 1))
                        .toList());
        return new UnitTable(file, head, rows, leftOut, names, numbers);
    }

    /** The separator under which most rows are as wide as the headings; the earlier one where they tie. */
    private static Table likeliest(List<Table> candidates) throws IOException {
        Table best = candidates.get(0);
        long most = 0;
        for (Table table : candidates) {
            List<Row> sample = table.head(SAMPLE);
            int width = headings(sample).map(Row::size).orElse(0);
            long fitting = sample.stream()
                    .filter(row -> width > 1 && row.size() == width)
                    .count();
            if (fitting > most) {
                best = table;
                most = fitting;
            }
        }
        return best;
    }

    /** Titles and comments may stand above them. They hold no number but for a name such as pandas's 0. */
    private static Optional<Row> headings(List<Row> sample) {
        List<Row> rows = sample.stream()
                .filter(row -> !row.text(0).startsWith("#") || row.text(0).equals("#"))
                .filter(row -> !row.text(0).startsWith("sep="))
                .takeWhile(row -> !isData(row))
                .toList();
        return IntStream.range(0, rows.size())
                .filter(place -> rows.get(place).filled() > 1
                        && !(place + 1 < rows.size() && groups(rows.get(place), rows.get(place + 1))))
                .mapToObj(rows::get)
                .findFirst()
                .or(() -> rows.stream().reduce((earlier, later) -> later));
    }

    /** Whether a row only names groups of the headings below it. */
    private static boolean groups(Row row, Row next) {
        return next.filled() > row.filled()
                && IntStream.range(0, next.size()).noneMatch(cell -> Numbers.isNumber(next, cell));
    }

    /** Whether a row is a line of units, such as ",MW,EUR/MWh,-", above the first numbers. */
    private static boolean holdsUnits(Row row, Row next) {
        return IntStream.range(0, row.size()).noneMatch(cell -> Numbers.isNumber(row, cell))
                && IntStream.range(0, Math.min(row.size(), next.size()))
                        .anyMatch(cell -> !ColumnNumbers.isNoUnit(row.text(cell)) && Numbers.isNumber(next, cell))
                && row.texts().stream()
                        .allMatch(text -> ColumnNumbers.isNoUnit(text)
                                || UnitText.parse(text).isPresent());
    }

    private static boolean isData(Row row) {
        return IntStream.range(0, row.size()).allMatch(cell -> row.isEmpty(cell) || Numbers.isNumber(row, cell));
    }

    /** The headings, then each row that holds anything but a comment. */
    private List<PlacedRow> rows(Table table, Row headings) throws IOException {
        List<PlacedRow> found = new ArrayList<>();
        long cells = 0;
        long bytes = 0;
        try (Rows rows = table.open()) {
            while (rows.next()) {
                Row row = rows.row();
                boolean comment = !found.isEmpty()
                        && row.filled() == 1
                        && (row.text(0).startsWith("# ") || row.text(0).equals("```"));
                if (row.line() >= headings.line() && row.filled() > 0 && !comment) {
                    found.add(PlacedRow.of(table, row));
                    cells += row.size();
                    bytes += row.to(row.size() - 1) - row.from(0);
                    checkLimit(found.size() - 1L, UnitTable.MOST_ROWS, "rows", row);
                    checkLimit(cells, MOST_CELLS, "cells", row);
                    checkLimit(bytes, MOST_BYTES, "bytes", row);
                }
            }
        }
        return found;
    }

    private void checkLimit(long count, long limit, String noun, Row row) {
        if (count > limit) {
            throw DataCode.DATA_LIMIT.error(
                    Origin.at(file, row.line()),
                    String.format(Locale.ROOT, "the table has more than %,d %s, which is the limit", limit, noun),
                    "keep only the rows and the columns that you need");
        }
    }

    /** One separator too many or too few would put numbers under the wrong headings. */
    private void checkShape(PlacedRow row, PlacedRow head) {
        int wanted = width(head.cells());
        int width = width(row.cells());
        if (width > wanted || (row.isText() && row.cells().size() < wanted)) {
            throw DataCode.BAD_FILE.error(
                    width > wanted ? row.origin(file, wanted) : row.origin(file),
                    "the row has " + (width > wanted ? width : row.cells().size()) + " cells, but the headings have "
                            + wanted,
                    "give each row a cell for each heading, and quote a cell that holds the separator");
        }
    }

    /** Up to the last cell that holds something. */
    private static int width(Row row) {
        int width = row.size();
        while (width > 0 && row.isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    /** A stray full stop, or letters of another width, must not cost a system one of its plants. */
    private void checkLeftOut(PlacedRow row, RowFilter filter) {
        List<String> cells = new ArrayList<>(row.cells().texts());
        int changed = -1;
        for (int column = 0; column < cells.size(); column++) {
            if (filter.uses(column)) {
                String bare = STRAY.matcher(Normalizer.normalize(cells.get(column), Normalizer.Form.NFKC))
                        .replaceAll("");
                changed = bare.equals(cells.set(column, bare)) ? changed : column;
            }
        }
        if (changed >= 0 && filter.keeps(Row.of(row.cells().line(), cells))) {
            throw DataCode.WHICH_ROWS.error(
                    row.origin(file, changed),
                    Words.quoted(row.cells().text(changed)) + " looks like " + Words.quoted(cells.get(changed))
                            + ", but where leaves its row out",
                    "write it as the other rows do");
        }
    }

    private void checkLast(PlacedRow row) {
        if (SUMS.contains(Words.folded(row.cells().text(0)).replace(":", ""))) {
            throw DataCode.BAD_FILE.error(
                    row.origin(file, 0),
                    "the last row looks like a sum, and would count as one more unit",
                    "remove the row, or give it another name if it is a unit");
        }
    }

    /** A dot would part a name in a path. */
    private List<String> names(List<PlacedRow> rows, int column) {
        Map<String, PlacedRow> taken = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (PlacedRow row : rows) {
            String name = row.cells().text(column).replace('.', '_').replaceAll("[\\s\\p{Cc}]+", " ");
            if (name.isBlank() || name.length() > LONGEST_NAME) {
                throw DataCode.BAD_NAME.error(
                        row.origin(file, column),
                        name.isBlank()
                                ? "the row has no name"
                                : "the name has more than " + LONGEST_NAME + " characters",
                        "give each row a short name, or leave name = \"...\" out to have the rows numbered");
            }
            PlacedRow first = taken.putIfAbsent(name, row);
            if (first != null) {
                throw DataCode.BAD_NAME.error(
                        row.origin(file, column),
                        Words.quoted(name) + " is also the name in line "
                                + first.cells().line(),
                        "give each row a name of its own; a dot counts as an underscore");
            }
            names.add(name);
        }
        return names;
    }
}
