package org.flexfolio.data.frame;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.DatePattern;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.TimeCell;
import org.flexfolio.data.cell.TimeCell.Notation;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Table;

/** Refuses text whose cells are separated by spaces: times, headings and numbers may hold spaces of their own. */
final class Spaces {
    private static final int MOST_WORDS = 50;

    private Spaces() {}

    /** For rows in which no cell is a date. */
    static void refuseIfUsed(List<Row> rows, Optional<DatePattern> pattern, String file) {
        if (rows.isEmpty()) {
            return;
        }
        Row row = rows.get(rows.size() / 2);
        Row words = Row.of(row.line(), List.of(row.text(0).split(" +", MOST_WORDS)));
        TimeCell cell = new TimeCell(Notation.TEXT, pattern);
        boolean dated = false;
        boolean timed = false;
        int numbers = 0;
        for (int i = 0; i < words.size(); i++) {
            boolean date = cell.readDate(words, i);
            dated |= date;
            timed |= date ? cell.start().clock() >= 0 : cell.readClock(words, i, false);
            numbers += !date && Numbers.isNumber(words, i) ? 1 : 0;
        }
        if ((dated && numbers > 0 && (timed || row.size() == 1)) || numbers > 3) {
            throw refusal(row, file, "the cells are separated by spaces, which are not read as separators");
        }
    }

    /** Split at its decimal comma, "13.07.2024 12,5" looks like 5 at noon. Only headings tell that it is. */
    static void refuseSplitNumbers(Frame frame, String file) {
        boolean headless = frame.header().isEmpty() && frame.table().format() == Table.Format.COMMA_SEPARATED;
        if (headless && frame.sample().stream().allMatch(Spaces::endsInSplitNumber)) {
            throw refusal(
                    frame.sample().get(0),
                    file,
                    "the cells seem to be separated by spaces, with a decimal comma in the last");
        }
    }

    private static boolean endsInSplitNumber(Row row) {
        return row.size() == 2
                && row.text(0).matches("\\S{6,10} +\\d{1,6}")
                && row.text(1).matches("\\d+");
    }

    private static FaultException refusal(Row row, String file, String message) {
        return DataCode.BAD_FILE.error(
                Origin.at(file, row.line()),
                message,
                "import the file in a spreadsheet program with space as the separator, and save it as .xlsx or as"
                        + " CSV with a line of headings");
    }
}
