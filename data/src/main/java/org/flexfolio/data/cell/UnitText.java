package org.flexfolio.data.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;

/** Units as files write them: "€/MWh", "(EUR/MW)/h", "ct/kWh", "KWH", "price_eur_per_mwh". */
public final class UnitText {
    private static final Pattern SQUARE = Pattern.compile("\\[([^\\[\\]]{1,40})]");
    private static final Pattern ROUND = Pattern.compile("\\(((?:[^()]|\\([^()]{1,20}\\)){1,40})\\)");
    private static final List<String> SYMBOLS =
            List.of("W", "kW", "MW", "GW", "Wh", "kWh", "MWh", "GWh", "kVA", "MVA", "Hz", "mHz", "h", "m2");
    private static final List<String> CURRENCIES =
            List.of("EUR", "USD", "GBP", "CHF", "AUD", "DKK", "NOK", "SEK", "PLN", "CZK", "HUF");

    private UnitText() {}

    /** The unit that the whole text is. "1" is a plain number. */
    public static Optional<Unit> parse(String text) {
        String plain = text.replace("€", "EUR")
                .replace("£", "GBP")
                .replace(" per ", "/")
                .replace(" pro ", "/")
                .replace("^", "");
        for (String dropped : List.of("(", ")", "[", "]", " ")) {
            plain = plain.replace(dropped, "");
        }
        if (plain.equals("1")) {
            return Optional.of(new Unit("1", 1, Dimension.NONE));
        }
        List<String> atoms = new ArrayList<>();
        for (String atom : plain.split("/", -1)) {
            atoms.add(spelled(atom));
        }
        String cents = centsOf(atoms.get(0));
        if (cents.isEmpty()) {
            return Unit.parse(String.join("/", atoms));
        }
        String symbol = String.join("/", atoms);
        atoms.set(0, cents);
        return Unit.parse(String.join("/", atoms)).map(unit -> new Unit(symbol, unit.factor() / 100, unit.dimension()));
    }

    private static String centsOf(String atom) {
        return switch (atom.toLowerCase(Locale.ROOT)) {
            case "ct", "eurct", "eurcent", "eurocent" -> "EUR";
            case "p" -> "GBP";
            case "rp", "rp." -> "CHF";
            default -> "";
        };
    }

    /** Letter case is mended only where all letters have the same, so that mW never becomes MW. */
    private static String spelled(String atom) {
        String upper = atom.toUpperCase(Locale.ROOT);
        if (upper.equals("MAW")) {
            return "MW";
        }
        if (upper.equals("EURO") || CURRENCIES.contains(upper)) {
            return upper.substring(0, 3);
        }
        boolean safe = !upper.startsWith("M") || atom.equals(upper) || atom.equals(atom.toLowerCase(Locale.ROOT));
        for (String symbol : SYMBOLS) {
            if (symbol.equalsIgnoreCase(atom) && (safe || atom.equals("Mwh") || atom.equals("Mw"))) {
                return symbol;
            }
        }
        return atom;
    }

    /** The unit in a heading: in brackets, or as its last words. */
    public static Optional<Unit> in(String heading) {
        List<String> bracketed = bracketed(heading);
        for (String text : bracketed) {
            Optional<Unit> unit = parse(text.startsWith("in ") ? text.substring(3) : text);
            if (unit.isPresent() && isMeasure(unit.get())) {
                return unit;
            }
        }
        return heading.length() > 200 ? Optional.empty() : lastWords(heading);
    }

    /** What stands in brackets, the square ones and the last ones first. */
    public static List<String> bracketed(String heading) {
        List<String> found = new ArrayList<>();
        for (Pattern brackets : List.of(ROUND, SQUARE)) {
            for (Matcher matcher = brackets.matcher(heading); matcher.find(); ) {
                found.add(0, matcher.group(1).strip());
            }
        }
        return found;
    }

    /** The heading without the unit in brackets that ends it. */
    public static String name(String heading) {
        int open = heading.endsWith("]")
                ? heading.lastIndexOf('[')
                : heading.endsWith(")") ? heading.lastIndexOf('(') : -1;
        return open > 0 && in(heading.substring(open)).isPresent()
                ? heading.substring(0, open).strip()
                : heading;
    }

    private static Optional<Unit> lastWords(String heading) {
        List<String> words =
                new ArrayList<>(List.of(heading.replaceAll(" ?/ ?", "/").split("[ _,:]+", -1)));
        words.removeIf(word -> word.isEmpty() || word.equalsIgnoreCase("per"));
        Optional<Unit> found = Optional.empty();
        int from = words.size();
        while (from > 0) {
            String text = String.join("/", words.subList(from - 1, words.size()));
            Optional<Unit> longer = parse(text);
            boolean price =
                    longer.isPresent() && !longer.get().dimension().currencies().isEmpty();
            if (longer.isEmpty() || (from < words.size() && !price && !text.endsWith("m2"))) {
                break;
            }
            found = longer;
            from--;
        }
        // "Turbine 3 MW" gives a size, and the kWh of "price_usc_kwh" is only half a unit.
        boolean size = from > 0 && words.get(from - 1).matches("[\\d.]+");
        boolean half = found.isPresent()
                && found.get().dimension().currencies().isEmpty()
                && (heading.toLowerCase(Locale.ROOT).matches(".*[ _]per[ _][^ _]*")
                        || Words.hasAny(heading, Words.set("price preis prijs prix cost tariff")));
        return size || half ? Optional.empty() : found.filter(UnitText::isSpelledOut);
    }

    /** "G(h)" and "Temperature (C)" name no unit of ours. */
    private static boolean isMeasure(Unit unit) {
        Dimension dimension = unit.dimension();
        return !dimension.equals(Dimension.TIME)
                && !dimension.equals(Dimension.LENGTH)
                && !List.of("C", "1", "p", "J").contains(unit.symbol());
    }

    /** Outside brackets, an area or a bare currency code is more likely part of the name. */
    private static boolean isSpelledOut(Unit unit) {
        return isMeasure(unit) && unit.symbol().matches(".*(W|Hz|VA|%|/).*");
    }
}
