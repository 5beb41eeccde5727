package org.flexfolio.data.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Rows of cells that can be gone through more than once. */
public interface Table {

    /** Where the rows come from. */
    enum Format {
        COMMA_SEPARATED,
        TEXT,
        WORKBOOK,
        XML,
        JSON
    }

    Format format();

    /** In words, such as "text, separated by semicolons". */
    String description();

    Rows open() throws IOException;

    /** The first rows that are not blank. */
    default List<Row> head(int most) throws IOException {
        List<Row> head = new ArrayList<>();
        int cells = 0;
        try (Rows rows = open()) {
            // The bound on cells keeps the sample of a very wide table small.
            while (head.size() < most && cells < 200_000 && rows.next()) {
                if (rows.row().filled() > 0) {
                    head.add(rows.row().copy());
                    cells += rows.row().size();
                }
            }
        }
        return head;
    }
}
