package org.flexfolio.data.read;

import java.io.IOException;
import java.util.Optional;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.Stamp.Form;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.table.Row;

/** Settles from the whole column whether the day or the month comes first. */
final class OrderChoice {
    private static final int MONTHS = 12;

    private final Job job;
    private final int[] largest = new int[3];
    private final int[] previous = new int[3];
    private final int[] changes = new int[3];
    private Optional<Row> example = Optional.empty();
    private boolean differs;
    private boolean shortYear;
    private char mark;

    private OrderChoice(Job job) {
        this.job = job;
    }

    static DateOrder of(Job job) throws IOException {
        return job.pattern().isPresent() ? job.pattern().get().order() : new OrderChoice(job).survey();
    }

    private DateOrder survey() throws IOException {
        try (Body body = new Body(job, RowFilter.ALL, -1)) {
            for (int rows = 0; body.next(); rows++) {
                Stamp date = body.time().date();
                if (date.form() == Form.YEAR_LAST || date.form() == Form.SHORT_YEAR) {
                    add(date, body.row());
                }
                boolean shown = !shortYear && Math.max(largest[0], largest[1]) > MONTHS;
                if (shown || (example.isEmpty() && rows > job.frame().sample().size())) {
                    break;
                }
            }
        }
        return example.isEmpty() ? DateOrder.YEAR_MONTH_DAY : decide(example.get());
    }

    private void add(Stamp date, Row row) {
        for (int place = 0; place < 3; place++) {
            changes[place] += example.isPresent() && date.number(place) != previous[place] ? 1 : 0;
            previous[place] = date.number(place);
            largest[place] = Math.max(largest[place], date.number(place));
        }
        if (example.isEmpty() || (!differs && date.number(0) != date.number(1))) {
            example = Optional.of(row.copy());
            differs = date.number(0) != date.number(1);
        }
        shortYear |= date.form() == Form.SHORT_YEAR;
        mark = date.mark();
    }

    private DateOrder decide(Row row) {
        // Publishers write 07/01/2024; 7/1/2024 comes from a spreadsheet, in whatever order it uses.
        boolean resaved = mark == '/' && !row.text(job.frame().time().date()).matches("\\d\\d/\\d\\d/\\d{4}.*");
        Optional<DateOrder> known = resaved ? Optional.empty() : job.layout().dateOrder(job.head(), mark);
        if (shortYear && largest[1] <= MONTHS && largest[2] <= 31) {
            // Of the outer two numbers, the year is the one that changes less often.
            if (largest[0] > 31 || changes[2] > 2 * changes[0] + 1) {
                return DateOrder.YEAR_MONTH_DAY;
            }
            if (changes[2] >= changes[0] && known.isEmpty() && (mark == '-' || changes[2] > 0)) {
                throw ambiguous(row, "the year first or last", "yy-MM-dd", "dd-MM-yy");
            }
            if (changes[0] + changes[1] + changes[2] == 0) {
                job.remarks().note("the last number of the date is taken for the year");
            }
        }
        if (largest[1] > MONTHS && largest[0] <= MONTHS) {
            return DateOrder.MONTH_DAY_YEAR;
        }
        if (largest[0] > MONTHS || !differs) {
            return DateOrder.DAY_MONTH_YEAR;
        }
        if (known.isEmpty() && mark != '.') {
            String year = shortYear ? "yy" : "yyyy";
            throw ambiguous(row, "the day or the month first", "dd-MM-" + year, "MM-dd-" + year);
        }
        if (known.isEmpty()) {
            job.remarks().note("dates with points have the day first");
        }
        return known.orElse(DateOrder.DAY_MONTH_YEAR);
    }

    private FaultException ambiguous(Row row, String choice, String one, String other) {
        return DataCode.WHICH_DATE.error(
                job.at(row),
                Words.quoted(row.text(job.frame().time().date())) + " may have " + choice
                        + ", and no other date tells which",
                "give date_format = \"" + one.replace('-', mark) + "\" or date_format = \"" + other.replace('-', mark)
                        + "\"");
    }
}
