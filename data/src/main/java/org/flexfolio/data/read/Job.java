package org.flexfolio.data.read;

import java.util.Optional;
import org.flexfolio.data.cell.DatePattern;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.frame.Frame;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.layout.Layout;
import org.flexfolio.data.table.Row;

/** What every step of reading one file starts from. */
record Job(
        String file, Frame frame, Layout layout, ReadOptions options, Optional<DatePattern> pattern, Remarks remarks) {

    Head head() {
        return frame.head();
    }

    String heading(int column) {
        return head().headings().get(column);
    }

    Origin at(Row row) {
        return Origin.at(file, row.line());
    }

    /** The line of the headings, or the file as a whole. */
    Origin atHeadings() {
        return frame.header().isPresent() ? at(frame.header().get()) : Origin.of(file);
    }

    /** The row's time as it is written. */
    String timeText(Row row) {
        return String.join(" ", frame.time().ofStart().stream().map(row::text).toList())
                .strip();
    }

    boolean stampsAreEnds() {
        return options.stamps().isPresent()
                ? options.stamps().get() == Stamps.END
                : frame.time().endsByHeading();
    }
}
