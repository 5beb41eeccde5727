package org.flexfolio.data.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.DatePattern;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.TimeCell;
import org.flexfolio.data.cell.TimeCell.Notation;
import org.flexfolio.data.table.Row;

/**
 * The column that most often holds a date, and with it the place where the data begin.
 *
 * @param dated the indices of the sample's rows that have a date there, from the first row of data on
 */
record Anchor(int column, Notation notation, List<Integer> dated) {
    private static final int MOST_DATED_TITLES = 3;

    static Optional<Anchor> find(List<Row> sample, Optional<DatePattern> pattern) {
        int width = 0;
        for (Row row : sample) {
            width = Math.max(width, row.size());
        }
        Anchor best = new Anchor(0, Notation.TEXT, List.of());
        for (Notation notation : List.of(Notation.TEXT, Notation.TEXT_RANGE, Notation.EPOCH, Notation.SERIAL)) {
            TimeCell cell = new TimeCell(notation, pattern);
            for (int column = 0; column < width && best.dated.size() * 2 <= sample.size(); column++) {
                Anchor anchor = new Anchor(column, notation, dated(sample, column, cell));
                if (anchor.dated.size() > best.dated.size() && anchor.isPlausible(sample)) {
                    best = anchor;
                }
            }
        }
        return best.dated.isEmpty() ? Optional.empty() : Optional.of(best.withoutTitles(sample));
    }

    private static List<Integer> dated(List<Row> sample, int column, TimeCell cell) {
        List<Integer> dated = new ArrayList<>();
        for (int i = 0; i < sample.size(); i++) {
            if (sample.get(i).size() > 1 && cell.readDate(sample.get(i), column)) {
                dated.add(i);
            }
        }
        return dated;
    }

    /** A load of 45000 MW is not a spreadsheet's date: a number counts only under a heading that fits, or none. */
    private boolean isPlausible(List<Row> sample) {
        if (notation == Notation.TEXT || notation == Notation.TEXT_RANGE) {
            return true;
        }
        String heading = "";
        for (int i = Math.max(0, dated.get(0) - 2); i < dated.get(0); i++) {
            heading = heading + " " + sample.get(i).text(column);
        }
        return HeadingWords.isTime(heading) || (column == 0 && (heading.isBlank() || heading.equals(" column 1")));
    }

    /** A title such as "From;2024-01-01" has a date too, but the headings come after it. */
    private Anchor withoutTitles(List<Row> sample) {
        int skipped = 0;
        boolean numbers = false;
        for (int k = 1; k < dated.size() && k <= MOST_DATED_TITLES; k++) {
            numbers |= hasNumber(sample.get(dated.get(k - 1)));
            Row above = sample.get(dated.get(k) - 1);
            boolean isHeadings = dated.get(k) - 1 > dated.get(k - 1)
                    && !hasNumber(above)
                    && above.filled() > 1
                    && !repeatsTitle(sample, above);
            if (isHeadings && (!numbers || HeadingWords.isTime(above.text(column)))) {
                skipped = k;
            }
        }
        return new Anchor(column, notation, dated.subList(skipped, dated.size()));
    }

    private boolean repeatsTitle(List<Row> sample, Row row) {
        for (Row title : sample.subList(0, dated.get(0))) {
            if (title.text(column).equals(row.text(column))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasNumber(Row row) {
        for (int i = 0; i < row.size(); i++) {
            if (i != column && Numbers.isNumber(row, i)) {
                return true;
            }
        }
        return false;
    }
}
