package org.flexfolio.data.table;

import java.util.Locale;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;

/** How large a file may be. The manual states the same figures. */
final class Limits {
    static final long TEXT_BYTES = 4_000_000_000L;
    static final long WORKBOOK_BYTES = 500_000_000;
    static final long DOCUMENT_BYTES = 100_000_000;
    static final int LINE_BYTES = 250_000;
    static final int COLUMNS = 16_384;
    static final int STORED_CELLS = 20_000_000;
    static final int NODES = 5_000_000;
    static final int DEPTH = 64;

    private Limits() {}

    static FaultException exceeded(Origin at, String subject, long limit, String noun) {
        return DataCode.DATA_LIMIT.error(
                at,
                String.format(Locale.ROOT, "%s more than %,d %s, which is the limit", subject, limit, noun),
                "keep only the period and the columns that you need, and save them as CSV");
    }
}
