package org.flexfolio.data.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.table.Row;

/** Settles which column holds the values. */
final class ColumnChoice {
    private static final Set<String> COUNTERS = Words.set("column unnamed index id nr no row n");

    private ColumnChoice() {}

    static int of(Job job, RowFilter filter) throws IOException {
        List<String> headings = job.head().headings();
        List<Integer> candidates = candidates(job);
        if (job.options().column().isPresent()) {
            return named(job, filter, job.options().column().get());
        }
        if (job.frame().onlyValues() >= 0) {
            return job.frame().onlyValues();
        }
        candidates.removeIf(filter::uses);
        List<Integer> filled = candidates.size() > 1 ? main(job, candidates) : candidates;
        filled = filled.size() == 1 ? filled : filled(job, filter, candidates);
        if (filled.size() <= 1) {
            return filled.isEmpty() ? likeliest(job, filter, candidates) : filled.get(0);
        }
        throw DataCode.WHICH_COLUMN.error(
                job.atHeadings(),
                "the file has " + filled.size() + " columns of values: " + Headings.listed(headings, filled),
                "choose one with column = \"...\"; a unique part of its heading will do");
    }

    /** No column holds a number. Reading the one that was meant to will say what it holds instead. */
    private static int likeliest(Job job, RowFilter filter, List<Integer> candidates) {
        List<Integer> others = besideTime(job);
        others.removeIf(column -> isCounter(job, column) || filter.uses(column));
        for (int column : others) {
            if (others.size() == 1 || UnitText.in(job.heading(column)).isPresent()) {
                return column;
            }
        }
        if (!candidates.isEmpty()) {
            return candidates.get(0);
        }
        List<String> headings = job.head().headings();
        throw DataCode.BAD_FILE.error(
                job.atHeadings(),
                "no column holds numbers; the headings are " + Headings.listed(headings, Headings.all(headings)),
                "check that the file has values beside its times");
    }

    /** The columns whose first rows hold numbers or nothing. */
    static List<Integer> candidates(Job job) {
        List<Integer> candidates = besideTime(job);
        candidates.removeIf(column ->
                !job.layout().isValue(job.head().folded(column)) || isCounter(job, column) || isText(job, column));
        return candidates;
    }

    private static List<Integer> besideTime(Job job) {
        List<Integer> columns = Headings.all(job.head().headings());
        columns.removeAll(job.frame().time().all());
        return columns;
    }

    private static List<Integer> main(Job job, List<Integer> candidates) {
        return candidates.stream()
                .filter(column -> job.layout().isMain(job.head().folded(column)))
                .toList();
    }

    private static int named(Job job, RowFilter filter, String name) throws IOException {
        List<String> headings = job.head().headings();
        List<Integer> found = Headings.matching(name, headings, besideTime(job));
        List<Integer> candidates = candidates(job);
        if (found.size() > 1 && found.stream().anyMatch(candidates::contains)) {
            found.retainAll(candidates);
        }
        // ENTSO-E has an intraday price beside the day-ahead one, nearly always empty.
        if (found.size() > 1 && main(job, found).size() == 1) {
            List<Integer> filled = filled(job, filter, found);
            found = filled.equals(main(job, found)) ? filled : found;
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        throw DataCode.WHICH_COLUMN.error(
                job.atHeadings(),
                Words.quoted(name) + (found.isEmpty() ? " matches no column of values" : " matches several columns"),
                "choose with column = \"...\" among "
                        + Headings.listed(headings, found.isEmpty() ? candidates : found));
    }

    /** The columns with a number in some row, however far down. */
    private static List<Integer> filled(Job job, RowFilter filter, List<Integer> columns) throws IOException {
        List<Integer> empty = new ArrayList<>(columns);
        try (Body body = new Body(job, filter, -1)) {
            while (!empty.isEmpty() && body.next()) {
                for (int i = empty.size() - 1; i >= 0; i--) {
                    if (Numbers.isNumber(body.row(), empty.get(i))) {
                        empty.remove(i);
                    }
                }
            }
        }
        return columns.stream().filter(column -> !empty.contains(column)).toList();
    }

    private static boolean isText(Job job, int column) {
        boolean text = false;
        for (Row row : job.frame().sample()) {
            if (Numbers.isNumber(row, column)) {
                return false;
            }
            text = text || !Numbers.isNoValue(row, column);
        }
        return text;
    }

    /** A first column that only numbers the rows, as pandas writes it. */
    private static boolean isCounter(Job job, int column) {
        if (column > 0 || !COUNTERS.containsAll(Words.of(job.heading(0)))) {
            return false;
        }
        double previous = Double.NaN;
        for (Row row : job.frame().sample()) {
            double number = Numbers.parse(row, 0, '.');
            if (number != Math.rint(number) || number == previous) {
                return false;
            }
            previous = number;
        }
        return job.head().headings().size() > job.frame().time().all().size() + 1;
    }
}
