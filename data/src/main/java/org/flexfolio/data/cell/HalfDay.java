package org.flexfolio.data.cell;

import java.util.Optional;
import org.flexfolio.data.time.Times;

/** Before or after noon, on a twelve-hour clock. */
public enum HalfDay {
    AM,
    PM;

    static final int SECONDS = Times.DAY / 2;

    /** Reads "PM", "p.m.", "p. m.", "P" and the German "nachm.". */
    public static Optional<HalfDay> of(String text) {
        return switch (Words.folded(text).replace(".", "").replace(" ", "")) {
            case "a", "am", "vorm" -> Optional.of(AM);
            case "p", "pm", "nachm" -> Optional.of(PM);
            default -> Optional.empty();
        };
    }
}
