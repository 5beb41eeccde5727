package org.flexfolio.data.series;

/**
 * A straight line across a gap, from the middle of the row before it to the middle of the row after. The gap is cut
 * into rows as long as the shorter of the two, and each gets the line's value at its own middle.
 */
public record GapLine(Cursor before, Cursor after) {

    /** The end of the missing row in which this time lies. */
    public long rowEnd(long time) {
        return Math.min(rowStart(time) + length(), after.start());
    }

    /** The value of that row, given those of the two neighbours. */
    public double value(long time, double first, double last) {
        long origin = before.start() + before.end();
        double share =
                (double) (rowStart(time) + rowEnd(time) - origin) / (double) (after.start() + after.end() - origin);
        return first + (last - first) * share;
    }

    private long rowStart(long time) {
        return time - (time - before.end()) % length();
    }

    private long length() {
        return Math.min(before.end() - before.start(), after.end() - after.start());
    }
}
