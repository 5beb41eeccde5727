package org.flexfolio.data.fault;

/**
 * A place in a model or a data file.
 *
 * @param file the file as the user would name it
 * @param line counted from 1; 0 when the file as a whole is meant
 * @param column counted from 1
 * @param length how many characters the caret underlines
 * @param sourceLine the text of that line, or empty when it is not at hand
 */
public record Origin(String file, int line, int column, int length, String sourceLine) {

    /** The start of a line whose text is not at hand. */
    public static Origin at(String file, int line) {
        return new Origin(file, line, 1, 1, "");
    }

    /** A file as a whole. */
    public static Origin of(String file) {
        return at(file, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
