package org.flexfolio.data.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.time.Times;

/** How long a row says that it lasts: "PT15M", "15 min", or "15" under "duration [min]". */
public final class Lengths {
    private static final Pattern LENGTH = Pattern.compile("(?:pt)?(\\d{1,5}) ?([a-z]*)");

    private Lengths() {}

    /** In seconds; 0 if the text is no length. {@code unit} is what a bare number counts. */
    public static int seconds(String text, int unit) {
        Matcher length = LENGTH.matcher(Words.folded(text));
        if (!length.matches()) {
            return 0;
        }
        return Integer.parseInt(length.group(1)) * (length.group(2).isEmpty() ? unit : unit(length.group(2)));
    }

    /** The seconds in the unit that a heading names, or 0. */
    public static int unit(String heading) {
        for (String word : Words.of(heading)) {
            int seconds =
                    switch (word) {
                        case "s", "sec", "seconds", "sekunden" -> 1;
                        case "m", "min", "mins", "minutes", "minuten" -> 60;
                        case "h", "hour", "hours", "stunden" -> Times.HOUR;
                        default -> 0;
                    };
            if (seconds > 0) {
                return seconds;
            }
        }
        return 0;
    }
}
