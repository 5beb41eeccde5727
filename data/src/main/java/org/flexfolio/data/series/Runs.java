package org.flexfolio.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;
import org.jspecify.annotations.Nullable;

/** Packs rows into runs as they come, so that regular rows cost nothing but their values. */
final class Runs {
    private static final int MOST = 3_000_000;

    private final List<Run> list = new ArrayList<>();
    private @Nullable Run last;

    void add(String file, long time, long length, int index, int line) {
        if (last != null && last.length == length && last.file.equals(file) && last.extend(time, index, line)) {
            return;
        }
        if (list.size() == MOST) {
            throw DataCode.DATA_LIMIT.error(
                    Origin.at(file, line),
                    String.format(Locale.ROOT, "the rows change their pace more than %,d times, the limit", MOST),
                    "sort the rows by time, and put them on a regular step");
        }
        last = new Run(file, time, length, index, line);
        list.add(last);
    }

    List<Run> list() {
        return list;
    }
}
