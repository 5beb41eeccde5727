package org.flexfolio.data.frame;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Rows;

/** Another table's rows, each passed through a function. */
final class ChangedRows implements Rows {
    private final Rows rows;
    private final UnaryOperator<Row> change;
    private Row row = new Row();

    ChangedRows(Rows rows, UnaryOperator<Row> change) {
        this.rows = rows;
        this.change = change;
    }

    @Override
    public boolean next() throws IOException {
        if (!rows.next()) {
            return false;
        }
        row = change.apply(rows.row());
        return true;
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
