package org.flexfolio.data.units;

import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A single unit symbol. Its size in base units is a fraction of whole numbers, so that compounds stay exact. */
record Atom(double above, double below, Dimension dimension) {
    private static final List<String> COMMON_CURRENCIES =
            List.of("EUR", "USD", "GBP", "CHF", "AUD", "CAD", "DKK", "NOK", "SEK", "PLN", "CZK", "JPY");
    private static final Map<String, Atom> TABLE = table();

    static @Nullable Atom named(String symbol) {
        Atom known = TABLE.get(symbol);
        if (known != null) {
            return known;
        }
        if (isCurrency(symbol)) {
            return new Atom(1, 1, Dimension.money(symbol));
        }
        if ((symbol.startsWith("k") || symbol.startsWith("M")) && isCurrency(symbol.substring(1))) {
            return new Atom(symbol.startsWith("k") ? 1e3 : 1e6, 1, Dimension.money(symbol.substring(1)));
        }
        return null;
    }

    static List<String> symbols() {
        Set<String> symbols = new LinkedHashSet<>(TABLE.keySet());
        Set<String> codes = new LinkedHashSet<>(COMMON_CURRENCIES);
        Set<String> others = new TreeSet<>();
        Currency.getAvailableCurrencies().forEach(currency -> others.add(currency.getCurrencyCode()));
        codes.addAll(others);
        codes.forEach(code -> symbols.addAll(List.of(code, "k" + code, "M" + code)));
        return List.copyOf(symbols);
    }

    private static boolean isCurrency(String code) {
        if (COMMON_CURRENCIES.contains(code)) {
            return true;
        }
        try {
            return code.length() == 3
                    && Currency.getInstance(code).getCurrencyCode().equals(code);
        } catch (IllegalArgumentException notInIso4217) {
            return false;
        }
    }

    private static Map<String, Atom> table() {
        Map<String, Atom> table = new LinkedHashMap<>();
        prefixed(table, "W", 1, Dimension.POWER);
        prefixed(table, "Wh", 1, Dimension.ENERGY);
        prefixed(table, "VA", 1, Dimension.POWER);
        table.put("s", new Atom(1, 3600, Dimension.TIME));
        table.put("min", new Atom(1, 60, Dimension.TIME));
        table.put("h", new Atom(1, 1, Dimension.TIME));
        for (String plural : List.of("", "s")) {
            table.put("day".concat(plural), new Atom(24, 1, Dimension.TIME));
            table.put("week".concat(plural), new Atom(168, 1, Dimension.TIME));
            table.put("year".concat(plural), new Atom(8760, 1, Dimension.TIME));
        }
        table.put("Hz", new Atom(1, 1, Dimension.FREQUENCY));
        table.put("mHz", new Atom(1, 1000, Dimension.FREQUENCY));
        table.put("%", new Atom(1, 100, Dimension.NONE));
        table.put("C", new Atom(1, 1, Dimension.NONE.over(Dimension.TIME)));
        prefixed(table, "J", 3600, Dimension.ENERGY);
        table.put("m", new Atom(1, 1, Dimension.LENGTH));
        Dimension area = Dimension.LENGTH.times(Dimension.LENGTH);
        for (String squared : List.of("2", "²")) {
            table.put("m".concat(squared), new Atom(1, 1, area));
            table.put("cm".concat(squared), new Atom(1, 1e4, area));
        }
        return table;
    }

    private static void prefixed(Map<String, Atom> table, String symbol, double divisor, Dimension dimension) {
        table.put("M".concat(symbol), new Atom(1, divisor, dimension));
        table.put("k".concat(symbol), new Atom(1, 1e3 * divisor, dimension));
        table.put("G".concat(symbol), new Atom(1e3, divisor, dimension));
        table.put(symbol, new Atom(1, 1e6 * divisor, dimension));
    }
}
