package org.flexfolio.data.series;

/** Rows of one length whose times, lines and places in the value list each advance at a fixed pace. */
final class Run {
    final String file;
    /** In seconds; 0 while a row has only a stamp. */
    final long length;

    private long time;
    private long timePace;
    private int index;
    private int indexPace;
    private int line;
    private int linePace;
    private int count = 1;

    Run(String file, long time, long length, int index, int line) {
        this.file = file;
        this.time = time;
        this.length = length;
        this.index = index;
        this.line = line;
    }

    /** Takes the row if it continues this run. */
    boolean extend(long nextTime, int nextIndex, int nextLine) {
        if (count == 1) {
            timePace = nextTime - time;
            indexPace = nextIndex - index;
            linePace = nextLine - line;
        } else if (nextTime != time(count) || nextIndex != index(count) || nextLine != line(count)) {
            return false;
        }
        count++;
        return true;
    }

    void turnForwards() {
        if (timePace < 0) {
            time = time(count - 1);
            index = index(count - 1);
            line = line(count - 1);
            timePace = -timePace;
            indexPace = -indexPace;
            linePace = -linePace;
        }
    }

    int count() {
        return count;
    }

    long pace() {
        return timePace;
    }

    long time(int row) {
        return time + row * timePace;
    }

    int index(int row) {
        return index + row * indexPace;
    }

    int line(int row) {
        return line + row * linePace;
    }
}
