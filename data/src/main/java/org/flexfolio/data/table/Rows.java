package org.flexfolio.data.table;

import java.io.Closeable;
import java.io.IOException;

/** One pass over a table. */
public interface Rows extends Closeable {

    /** Moves to the next row; false at the end. */
    boolean next() throws IOException;

    /** The current row, valid until the next move. */
    Row row();
}
