package org.flexfolio.data.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.table.PlacedRow;

/**
 * A table with one unit, such as a home or a generator, in each row. Rows are counted from 0, among those that
 * {@code where} keeps. Every failure is a {@code FaultException} located in the file. Threads may share it.
 */
public final class UnitTable {
    /** The most rows of a file. */
    public static final int MOST_ROWS = 100_000;

    /** The units of a larger table are reported as one. */
    public static final int FEW_ROWS = 20;

    /** The most rows that become units of a plan. Only homes, which need none, may be more. */
    public static final int MOST_SEPARATE_ROWS = 2000;

    private final String file;
    private final PlacedRow head;
    private final List<PlacedRow> rows;
    private final List<PlacedRow> leftOut;
    private final List<String> names;
    private final ColumnNumbers numbers;
    private final Map<List<Object>, UnitColumn> columns = new ConcurrentHashMap<>();

    UnitTable(
            String file,
            PlacedRow head,
            List<PlacedRow> rows,
            List<PlacedRow> leftOut,
            List<String> names,
            ColumnNumbers numbers) {
        this.file = file;
        this.head = head;
        this.rows = rows;
        this.leftOut = leftOut;
        this.names = names;
        this.numbers = numbers;
    }

    /**
     * Reads a file. Of the options, {@code column} says where the rows' names stand; {@code where}, {@code sheet} and
     * {@code decimal} are those of a series.
     *
     * @param file as messages call it
     */
    public static UnitTable read(Path path, String file, ReadOptions options) {
        return SeriesReader.guarded(path, file, options, () -> new UnitTableReader(file, options).read(path));
    }

    /** As messages call it. */
    public String file() {
        return file;
    }

    public int size() {
        return rows.size();
    }

    public List<String> headings() {
        return head.cells().texts();
    }

    /** Its cell in the column of names, or else its number among all the file's rows. No two are alike, and none has a dot. */
    public String name(int row) {
        return names.get(row);
    }

    /** The text of a row's cells. */
    public List<String> cells(int row) {
        return rows.get(row).cells().texts();
    }

    /** The rows of the file that {@code where} does not keep. */
    public List<Origin> leftOut() {
        return leftOut.stream().map(row -> row.origin(file)).toList();
    }

    /** With those that are left out. */
    public int fileRows() {
        return rows.size() + leftOut.size();
    }

    public Origin origin(int row) {
        return rows.get(row).origin(file);
    }

    public Origin origin(int row, UnitColumn column) {
        return rows.get(row).origin(file, column.place());
    }

    /**
     * The numbers under a heading, or under a unique part of one.
     *
     * @param unit needed where the heading has none and the numbers are not plain
     */
    public UnitColumn column(String heading, Optional<String> unit) {
        return columns.computeIfAbsent(List.of(heading, unit), absent -> numbers.of(heading, unit, rows));
    }
}
