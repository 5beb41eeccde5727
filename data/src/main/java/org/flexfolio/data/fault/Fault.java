package org.flexfolio.data.fault;

import java.util.Locale;

/**
 * One thing that is wrong, as the user reads it.
 *
 * @param code a stable name in kebab case, which the manual explains
 * @param hint what to do about it
 */
public record Fault(Severity severity, String code, Origin origin, String message, String hint) {
    private static final int WIDEST_EXCERPT = 160;

    public static Fault error(String code, Origin origin, String message, String hint) {
        return new Fault(Severity.ERROR, code, origin, message, hint);
    }

    public static Fault warning(String code, Origin origin, String message, String hint) {
        return new Fault(Severity.WARNING, code, origin, message, hint);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The message, the source line with a caret under the place, and the hint; each line ends in a line feed. */
    public String render() {
        String heading = origin + ": " + severity.name().toLowerCase(Locale.ROOT) + "[" + code + "]: " + message;
        return printable(heading) + "\n" + excerpt() + (hint.isEmpty() ? "" : "  hint: " + printable(hint) + "\n");
    }

    private String excerpt() {
        String text = printable(origin.sourceLine());
        if (text.isBlank()) {
            return "";
        }
        int place = Math.min(Math.max(origin.column() - 1, 0), text.length());
        int start = text.length() <= WIDEST_EXCERPT ? 0 : Math.max(0, place - WIDEST_EXCERPT / 2);
        int end = Math.min(text.length(), start + WIDEST_EXCERPT);
        String lead = start > 0 ? "..." : "";
        String shown = lead + text.substring(start, end) + (end < text.length() ? "..." : "");
        String number = Integer.toString(origin.line());
        String caret = " ".repeat(lead.length() + place - start)
                + "^".repeat(Math.max(1, Math.min(origin.length(), end - place)));
        return number + " | " + shown + "\n" + " ".repeat(number.length()) + " | " + caret + "\n";
    }

    /** Control characters from a file must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
