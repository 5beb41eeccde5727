package org.flexfolio.dsl.ide.problems;

import java.util.Optional;
import org.flexfolio.dsl.ide.text.Location;

/**
 * A fault, placed in the file that was asked about.
 *
 * @param line counted from 1
 * @param code as the manual lists it, such as {@code missing-unit}
 * @param hint what to do about it; may be empty
 * @param cause where the fault itself stands, if that is in an imported file
 */
public record Problem(
        int offset,
        int length,
        int line,
        boolean isError,
        String code,
        String message,
        String hint,
        Optional<Location> cause) {

    /** The message, and the hint on a line of its own. */
    public String fullMessage() {
        return hint.isEmpty() ? message : message + "\n" + hint;
    }
}
