package org.flexfolio.dsl.ide.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, counted from 0. A line ends with LF, CRLF or CR. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || (text.charAt(i - 1) == '\r' && !text.startsWith("\n", i)))
                .toArray();
    }

    public int count() {
        return starts.length;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int start(int line) {
        return starts[line];
    }

    /** Before the line break. */
    public int end(int line) {
        if (line + 1 == starts.length) {
            return text.length();
        }
        return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
    }

    /** The white space that begins the line of an offset. */
    public String indentation(int offset) {
        int start = start(lineOf(offset));
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** Whether only white space stands before the offset on its line. */
    public boolean beginsLine(int offset) {
        return offset <= start(lineOf(offset)) + indentation(offset).length();
    }

    /** The line break that the text uses. */
    public String lineBreak() {
        return starts.length == 1 ? "\n" : text.substring(end(0), starts[1]);
    }
}
