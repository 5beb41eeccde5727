package org.flexfolio.data.read;

import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Table;

/** Settles whether a column's decimal mark is a point or a comma: 1.234 may be either a little or a lot. */
final class MarkChoice {
    /** With a mark to fall back on, the search ends here. A later number that contradicts it is refused. */
    private static final int ENOUGH_ROWS = 200_000;

    private MarkChoice() {}

    static char of(Job job, RowFilter filter, int column) throws IOException {
        if (job.options().decimal().isPresent()) {
            return job.options().decimal().get().charAt(0);
        }
        Optional<Row> open = Optional.empty();
        boolean padded = false;
        boolean bare = false;
        try (Body body = new Body(job, filter, -1)) {
            for (int rows = 1; body.next(); rows++) {
                Row row = body.row();
                char shown = shown(row, column);
                if (shown != 0) {
                    return shown;
                }
                double withPoint = Numbers.parse(row, column, '.');
                if (Math.abs(withPoint - Numbers.parse(row, column, ',')) > 0) {
                    open = open.isEmpty() ? Optional.of(row.copy()) : open;
                    padded |= row.bytes()[row.to(column) - 1] == '0';
                } else {
                    bare |= Math.abs(withPoint) >= 100 && !row.isTyped(column);
                }
                if (rows % ENOUGH_ROWS == 0
                        && open.isPresent()
                        && fallback(job, column, open.get()).isPresent()) {
                    break;
                }
            }
        }
        return open.isEmpty() ? '.' : settled(job, column, open.get(), padded && bare);
    }

    /** The mark that the cell proves, or 0. */
    private static char shown(Row row, int column) {
        boolean point = !Double.isNaN(Numbers.parse(row, column, '.'));
        boolean comma = !Double.isNaN(Numbers.parse(row, column, ','));
        return point == comma ? 0 : point ? '.' : ',';
    }

    /** Whoever writes 1.100 with a decimal point writes 987.000, so 987 beside it makes the column look {@code grouped}. */
    private static char settled(Job job, int column, Row row, boolean grouped) {
        String cell = row.text(column);
        char mark = fallback(job, column, row)
                .filter(decimal -> !grouped || cell.indexOf(decimal) < 0)
                .orElseThrow(() -> DataCode.WHICH_NUMBER.error(
                        job.at(row),
                        Words.quoted(cell) + " may be " + Numbers.text(Numbers.parse(cell, '.'), 15) + " or "
                                + Numbers.text(Numbers.parse(cell, ','), 15) + ", and no other number tells which",
                        "give the decimal mark with decimal = \".\" or decimal = \",\""));
        job.remarks().note(Words.quoted(cell) + " is read as " + Numbers.text(Numbers.parse(cell, mark), 15));
        return mark;
    }

    private static Optional<Character> fallback(Job job, int column, Row open) {
        Set<Character> neighbours = new HashSet<>();
        for (int other : ColumnChoice.candidates(job)) {
            for (Row row : job.frame().sample()) {
                neighbours.add(shown(row, other));
            }
        }
        neighbours.remove((char) 0);
        if (neighbours.size() == 1) {
            return neighbours.stream().findFirst();
        }
        char written = open.text(column).contains(".") ? '.' : ',';
        Table.Format format = job.head().format();
        String unit =
                Words.folded(job.heading(column) + " " + job.options().unit().orElse(""));
        boolean gridFrequency = Words.of(unit).contains("hz") && Math.abs(Numbers.parse(open, column, written)) < 70;
        boolean pointIsUsual = format != Table.Format.TEXT && format != Table.Format.WORKBOOK;
        Optional<Character> known = job.layout()
                .decimalMark(job.head())
                .filter(mark -> mark == written || job.layout().groupsThousands(job.head()));
        return known.isEmpty() && (gridFrequency || (written == '.' && pointIsUsual)) ? Optional.of(written) : known;
    }
}
