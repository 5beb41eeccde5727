package org.flexfolio.dsl.ui.results;

import java.util.Locale;

/** Writes numbers with the language's decimal point, whatever the machine's locale. */
final class Numbers {
    private Numbers() {}

    static String fixed(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
        return text.matches("-[0.]*") ? text.substring(1) : text;
    }

    /** All whole digits, and decimals up to four significant digits; at most six. */
    static String brief(double value) {
        int wholeDigits = value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
        String text = fixed(value, Math.max(0, Math.min(6, 4 - wholeDigits)));
        return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
    }
}
