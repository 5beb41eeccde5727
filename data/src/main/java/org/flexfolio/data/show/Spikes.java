package org.flexfolio.data.show;

import java.util.Arrays;
import java.util.Optional;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.read.FileSeries;
import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.series.Statistics;
import org.flexfolio.data.time.Times;

/** Finds values that leap far beyond the series' usual changes and are back within a few rows. */
final class Spikes {
    private static final int SAMPLE = 50_000;
    private static final int LONGEST = 8;
    private static final int ENOUGH_FOR_PERCENTILES = 400;

    private Spikes() {}

    static Optional<Fault> in(FileSeries file, Statistics figures) {
        double leap = leap(file, figures);
        Cursor row = file.series().cursor();
        row.nextValue();
        Cursor first = row;
        int count = 0;
        for (double level = row.value(); row.nextValue(); level = row.value()) {
            if (Math.abs(row.value() - level) > leap) {
                Cursor ahead = row.copy();
                int length = 1;
                while (length <= LONGEST && ahead.nextValue() && Math.abs(ahead.value() - level) > leap) {
                    length++;
                }
                if (Math.abs(ahead.value() - level) <= leap) {
                    first = count == 0 ? row.copy() : first;
                    count += length;
                    row = ahead;
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(DataCode.DOUBTFUL_DATA.warning(
                        first.origin(),
                        Numbers.text(first.value(), 8) + " at " + Times.text(first.start(), file.zone())
                                + " is a spike far from the values around it"
                                + (count == 1 ? "" : "; so are " + (count - 1) + " more"),
                        "spikes are read as they stand; if they are errors, empty those cells and use gaps"));
    }

    /** The smallest change that counts as a leap. Prices really do leap, so they are allowed more. */
    private static double leap(FileSeries file, Statistics figures) {
        int stride = figures.count() / SAMPLE + 1;
        double[] changes = new double[figures.count() / stride + 1];
        int size = 0;
        int moved = 0;
        Cursor row = file.series().cursor();
        row.nextValue();
        for (double last = row.value(); row.nextValue(); last = row.value()) {
            if (row.value() != last && moved++ % stride == 0) {
                changes[size++] = Math.abs(row.value() - last);
            }
        }
        if (size < 6) {
            return Double.POSITIVE_INFINITY;
        }
        Arrays.sort(changes, 0, size);
        boolean price = file.unit().isPresent()
                && !file.unit().get().dimension().currencies().isEmpty();
        double usual = size >= ENOUGH_FOR_PERCENTILES ? 5 * changes[size * 99 / 100] : 40 * changes[size * 6 / 10];
        return price ? 4 * usual : usual;
    }
}
