package org.flexfolio.data.read;

import java.io.Closeable;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Rows;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of data. It steps over totals, comments and repeated headings, and refuses any other oddity. */
final class Body implements Closeable {
    private static final Set<String> TOTALS =
            Words.set("total totals subtotal sum summe zwischensumme gesamt gesamtsumme"
                    + " totaal subtotaal som totale somme average avg mean mittel mittelwert durchschnitt gemiddelde gemiddeld"
                    + " moyenne min max minimum maximum count anzahl aantal");

    private final Job job;
    private final RowFilter filter;
    private final int valueColumn;
    private final int width;
    private final Rows rows;
    private final WrittenTime time;
    private int above;
    private int skipped;
    private int firstSkipped;
    private Optional<ZoneId> notedZone = Optional.empty();
    /** A row that is a footnote if it is among the last, and a fault if data follow it. */
    private @Nullable Row doubtful;

    /** The column of values is -1 while it is not yet chosen. */
    Body(Job job, RowFilter filter, int valueColumn) throws IOException {
        this.job = job;
        this.filter = filter;
        this.valueColumn = valueColumn;
        width = job.head().headings().size();
        above = job.frame().above().size();
        time = new WrittenTime(job);
        rows = job.frame().table().open();
    }

    boolean next() throws IOException {
        while (rows.next()) {
            Row row = rows.row();
            if (above > 0) {
                above -= row.filled() > 0 ? 1 : 0;
            } else if (!time.read(row)) {
                stepOver(row);
            } else if (doubtful != null) {
                throw unreadable(doubtful);
            } else if (filter.keeps(row)) {
                if (row.size() > width) {
                    requireNoMoreCells(row);
                }
                return true;
            }
        }
        if (skipped > 0 && valueColumn >= 0) {
            job.remarks()
                    .note("lines without a time are left out as totals or notes: line " + firstSkipped
                            + (skipped == 1 ? "" : " and " + (skipped - 1) + " more"));
        }
        return false;
    }

    Row row() {
        return rows.row();
    }

    WrittenTime time() {
        return time;
    }

    private void requireNoMoreCells(Row row) {
        for (int i = width; i < row.size(); i++) {
            if (!row.isEmpty(i)) {
                throw DataCode.BAD_FILE.error(
                        job.at(row),
                        "the row has more cells than there are headings: " + Words.quoted(row.text(i)) + " has none",
                        "if a decimal comma splits the numbers, save the file with semicolons between the cells");
            }
        }
    }

    /** The zone that a footnote or comment among the rows has named so far. */
    Optional<ZoneId> notedZone() {
        return notedZone;
    }

    private void stepOver(Row row) {
        if (valueColumn >= 0 && row.filled() == 1 && notedZone.isEmpty()) {
            notedZone = ZoneChoice.inRemark(row.text(0));
        }
        if (row.filled() == 0 || isComment(row) || repeatsHead(row)) {
            return;
        }
        firstSkipped = skipped++ == 0 ? row.line() : firstSkipped;
        boolean hasNumber = false;
        for (int i = 0; i < row.size(); i++) {
            boolean isLabel = i == 0 || job.frame().time().all().contains(i);
            if (isLabel && Words.hasAny(row.text(i), TOTALS)) {
                return;
            }
            hasNumber |= (valueColumn < 0 || i == valueColumn) && Numbers.isNumber(row, i);
        }
        String date = row.text(job.frame().time().date());
        boolean meantAsTime = time.hasDate() ? !date.isEmpty() : date.matches("\\d[\\d\\W]{2}.*|\\d\\d?");
        meantAsTime |= hasNumber && date.chars().filter(Character::isDigit).count() >= 6;
        if (meantAsTime && (hasNumber || valueColumn >= 0) && filter.keeps(row)) {
            throw time.qualifiers().fault(row).orElseGet(() -> unreadable(row));
        }
        boolean otherHeadings = !hasNumber && !date.isEmpty() && row.filled() > 1 && row.size() >= width;
        if (doubtful == null && ((hasNumber && filter.keeps(row)) || otherHeadings)) {
            doubtful = row.copy();
        }
    }

    /** A spreadsheet writes "####" for a date in a narrow column, and "#REF!" for a broken one; those are faults. */
    private static boolean isComment(Row row) {
        String first = row.text(0);
        return first.startsWith("#") && (row.filled() == 1 || !first.matches("##+|#[A-Z/0]+[!?]?"));
    }

    private boolean repeatsHead(Row row) {
        List<String> texts = row.texts();
        for (Row title : job.frame().above()) {
            if (title.size() == row.size() && title.texts().equals(texts)) {
                return true;
            }
        }
        return false;
    }

    private FaultException unreadable(Row row) {
        String text = job.timeText(row);
        return DataCode.BAD_TIME.error(
                job.at(row),
                text.isEmpty() ? "the row has a value but no time" : Words.quoted(text) + " is not a time",
                "mend or remove the row; the first row's time reads "
                        + Words.quoted(job.timeText(job.frame().sample().get(0))));
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
