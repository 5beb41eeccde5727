package org.flexfolio.data.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.DatePattern;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Table;

/**
 * A table with its parts told apart.
 *
 * @param above the rows before the data that are not blank
 * @param header the one of them that has the headings, if any has
 * @param sample the first rows of data
 * @param onlyValues the column of values, where the table's shape leaves no choice; or -1
 */
public record Frame(
        Table table,
        Head head,
        List<Row> above,
        Optional<Row> header,
        List<Row> sample,
        TimeColumns time,
        int onlyValues) {
    private static final int SAMPLE_ROWS = 400;

    /** Takes the candidate in which most rows have a date. */
    public static Frame find(List<Table> candidates, Optional<DatePattern> pattern, String file) throws IOException {
        Optional<Frame> found = best(candidates, pattern);
        if (found.isEmpty() || found.get().sample.size() < 2) {
            Optional<Frame> joined = best(SplitDates.joined(candidates), pattern);
            found = joined.isPresent() ? joined : found;
        }
        if (found.isEmpty()) {
            found = best(OneColumn.split(candidates), pattern);
        }
        if (found.isEmpty()) {
            Spaces.refuseIfUsed(candidates.get(0).head(SAMPLE_ROWS), pattern, file);
            throw noTimes(candidates.get(0).head(SAMPLE_ROWS), file);
        }
        Spaces.refuseSplitNumbers(found.get(), file);
        Optional<DayRows> dayRows = DayRows.of(found.get());
        if (dayRows.isEmpty()) {
            return UnitCells.stripped(found.get());
        }
        int values = dayRows.get().valueColumn();
        return best(List.of(dayRows.get()), pattern)
                .filter(tall -> tall.head.headings().size() == values + 1)
                .map(tall -> new Frame(tall.table, tall.head, tall.above, tall.header, tall.sample, tall.time, values))
                .orElse(found.get());
    }

    private static Optional<Frame> best(List<Table> candidates, Optional<DatePattern> pattern) throws IOException {
        Optional<Frame> best = Optional.empty();
        for (Table table : candidates) {
            List<Row> rows = table.head(SAMPLE_ROWS);
            Optional<Anchor> anchor = Anchor.find(rows, pattern);
            int toBeat = best.isEmpty() ? 0 : best.get().sample.size();
            if (anchor.isPresent() && anchor.get().dated().size() > toBeat) {
                best = Optional.of(of(table, rows, anchor.get(), pattern));
            }
            if (best.isPresent() && best.get().sample.size() * 2 > rows.size()) {
                break;
            }
        }
        return best;
    }

    private static Frame of(Table table, List<Row> rows, Anchor anchor, Optional<DatePattern> pattern) {
        List<Row> sample = new ArrayList<>();
        int width = 0;
        for (int index : anchor.dated()) {
            sample.add(rows.get(index));
            width = Math.max(width, rows.get(index).size());
        }
        int first = anchor.dated().get(0);
        while (first > 0 && isMistyped(rows.get(first - 1), anchor.column())) {
            first--;
        }
        List<Row> above = rows.subList(0, first);
        int last = headingsBefore(above, above.size(), anchor.column());
        int earlier = headingsBefore(above, last, anchor.column());
        boolean hasUnits = earlier >= 0 && isUnits(above.get(last), above.get(earlier), anchor.column());
        int header = hasUnits ? earlier : last;
        List<String> headings = new ArrayList<>();
        List<String> units = new ArrayList<>();
        for (int i = 0; i < (header < 0 ? width : above.get(header).size()); i++) {
            String heading = header < 0 ? "" : above.get(header).text(i);
            heading = heading.startsWith("#") && i == 0 ? heading.substring(1).strip() : heading;
            headings.add(
                    heading.isEmpty()
                            ? "column " + (i + 1)
                            : heading.replace('\n', ' ').replace("\r", ""));
            units.add(hasUnits ? above.get(last).text(i) : "");
        }
        List<String> titles = new ArrayList<>();
        for (Row title : above.subList(0, header < 0 ? above.size() : header)) {
            titles.add(String.join(", ", title.texts()));
        }
        while (headings.size() <= anchor.column()) {
            headings.add("column " + (headings.size() + 1));
            units.add("");
        }
        Head head = new Head(table.format(), titles, headings, units);
        TimeColumns time = new TimeSearch(head, sample, anchor, pattern).columns();
        Optional<Row> headerRow = header < 0 ? Optional.empty() : Optional.of(above.get(header));
        return new Frame(table, head, above, headerRow, sample, time, -1);
    }

    /** A first row of data whose time is mistyped must be refused, not taken for the headings. */
    private static boolean isMistyped(Row row, int timeColumn) {
        String time = row.text(timeColumn);
        return time.length() >= 6 && time.chars().filter(Character::isDigit).count() * 2 > time.length();
    }

    /** The nearest row with two cells or more; titles and rules of dashes do not count. */
    private static int headingsBefore(List<Row> above, int end, int timeColumn) {
        for (int i = end - 1; i >= 0; i--) {
            Row row = above.get(i);
            boolean lone = row.filled() == 1 && !row.isEmpty(0) && (timeColumn == 0 || row.size() == 1);
            boolean comment =
                    row.text(0).startsWith("#") && i > 0 && above.get(i - 1).filled() > row.filled();
            if (!lone
                    && !comment
                    && !isTotal(above, i, timeColumn)
                    && !String.join("", row.texts()).matches("[-=:_+ ]*")) {
                return i;
            }
        }
        return -1;
    }

    /** Numbers can be headings, as in pandas' ",0", but not right below a row that names the time. */
    private static boolean isTotal(List<Row> above, int index, int timeColumn) {
        Row row = above.get(index);
        for (int i = 0; i < row.size(); i++) {
            if (i != timeColumn && !row.isEmpty(i) && !Numbers.isNumber(row, i)) {
                return false;
            }
        }
        return index > 0
                && above.get(index - 1).filled() >= Math.max(2, row.filled())
                && HeadingWords.isTime(above.get(index - 1).text(timeColumn))
                && !HeadingWords.isTime(row.text(timeColumn));
    }

    private static boolean isUnits(Row row, Row headings, int timeColumn) {
        String time = row.text(timeColumn);
        boolean timeIsNamed = !time.isEmpty() && HeadingWords.isTime(time) && !time.matches("(?i)[\\[(]?utc.*");
        if (timeIsNamed || headings.filled() < 2 || headings.filled() < row.filled() - 1) {
            return false;
        }
        for (int i = 0; i < row.size(); i++) {
            String cell = row.text(i);
            boolean unit = UnitText.parse(cell).isPresent()
                    || (time.isEmpty()
                            && HeadingWords.isTime(headings.text(timeColumn))
                            && !UnitText.bracketed(cell).isEmpty());
            if (i != timeColumn && unit && !Numbers.isNumber(headings, i) && !Numbers.isNumber(row, i)) {
                return true;
            }
        }
        return false;
    }

    private static FaultException noTimes(List<Row> rows, String file) {
        if (rows.size() < 2) {
            return DataCode.BAD_FILE.error(
                    Origin.of(file), "the table is empty: it has no row with a time and a value", "export it again");
        }
        Row row = rows.get(Math.min(rows.size() - 1, Math.max(1, rows.size() / 2)));
        return DataCode.BAD_FILE.error(
                Origin.at(file, row.line()),
                "no column holds dates with values beside them; this row reads "
                        + Words.quoted(String.join(" | ", row.texts())),
                "separate cells by commas, semicolons or tabs, and write times like 2024-01-31 06:00 or describe them"
                        + " with date_format = \"...\"");
    }
}
