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

    /** Power times an hour under a price is a price of capacity per hour: "EUR/MW*h", "EUR/(MW h)". */
    private static final Pattern TIMES_HOUR = Pattern.compile("(/ ?\\(?[kM]W)(?: ?[*·×.-] ?| )h\\b");

    private static final Pattern PER_ROW =
            Pattern.compile("(?i)(.{1,30})/(?:isp|ptu|pte|mtu|interval|period|block|product)");
    private static final Pattern PER_LENGTH = Pattern.compile("(.{1,30})/([1-9]\\d?)(min|h)");
    private static final Pattern TENTHS = Pattern.compile("0[.,](0{0,2}1)(\\p{L}.{0,30})");
    private static final Pattern SOME_MONEY =
            Pattern.compile("(?iu)(?:(c|¢|cents?|snt|[öøo]re)|\\p{L}{0,2}\\$|kr|currency)( ?(?:/| per ).+)");
    private static final Pattern PER_AFTER = Pattern.compile("(?i)[\\])] ?(?:/ ?| (?:per|pro|je) )([a-z]{1,6})\\b");
    private static final Pattern PER_HOUR = Pattern.compile("(?i)(?:per|pro|je)[ _](?:hour|h|stunde|uur)(?![a-z])");

    private UnitText() {}

    /** The unit that the whole text is. "1" is a plain number. */
    public static Optional<Unit> parse(String text) {
        String plain = TIMES_HOUR
                .matcher(text)
                .replaceFirst("$1/h")
                .replace("€", "EUR")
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
        Matcher perRow = PER_ROW.matcher(plain);
        if (perRow.matches()) {
            return parse(perRow.group(1));
        }
        Matcher perLength = PER_LENGTH.matcher(plain);
        if (perLength.matches()) {
            return scaled(
                    parse(perLength.group(1) + "/" + perLength.group(3)),
                    plain,
                    1.0 / Integer.parseInt(perLength.group(2)));
        }
        if (plain.equals("TWh") || plain.equals("km/h")) {
            return scaled(Unit.parse(plain.equals("TWh") ? "GWh" : "m/h"), plain, 1000);
        }
        Matcher tenths = TENTHS.matcher(plain);
        if (tenths.matches()) {
            return scaled(parse(tenths.group(2)), text.strip(), Double.parseDouble("0." + tenths.group(1)));
        }
        List<String> atoms = new ArrayList<>();
        for (String atom : plain.split("/", -1)) {
            atoms.add(atoms.isEmpty() ? spelled(atom) : spelledDivisor(atom));
        }
        String cents = centsOf(atoms.get(0));
        if (cents.isEmpty()) {
            return Unit.parse(String.join("/", atoms));
        }
        String symbol = String.join("/", atoms);
        atoms.set(0, cents);
        return Unit.parse(String.join("/", atoms)).map(unit -> new Unit(symbol, unit.factor() / 100, unit.dimension()));
    }

    private static Optional<Unit> scaled(Optional<Unit> unit, String symbol, double factor) {
        return unit.map(plain -> new Unit(symbol, plain.factor() * factor, plain.dimension()));
    }

    /** A price whose money needs a currency to be named: "$/MWh", "c/kWh", "øre/kWh", "Currency/MWh". */
    public static Optional<Unit> withCurrency(String text, String currency) {
        Matcher money = SOME_MONEY.matcher(text);
        if (!money.matches()) {
            return Optional.empty();
        }
        Optional<Unit> whole = parse(currency + money.group(2));
        return money.group(1) == null ? whole : whole.flatMap(unit -> scaled(whole, "0.01 " + unit.symbol(), 0.01));
    }

    private static String centsOf(String atom) {
        return switch (atom.toLowerCase(Locale.ROOT)) {
            case "öre" -> "SEK";
            case "ct", "eurct", "eurcent", "eurocent" -> "EUR";
            case "p" -> "GBP";
            case "rp", "rp." -> "CHF";
            default -> "";
        };
    }

    private static String spelledDivisor(String atom) {
        String lower = atom.toLowerCase(Locale.ROOT);
        if (atom.equals("a") || List.of("year", "yr", "jahr", "jaar").contains(lower)) {
            return "year";
        }
        return List.of("day", "week").contains(lower) ? lower : spelled(atom);
    }

    /** Letter case is mended only where all letters have the same, so that mW never becomes MW. */
    private static String spelled(String atom) {
        String upper = atom.toUpperCase(Locale.ROOT);
        if (List.of("HOUR", "HR", "STUNDE", "UUR").contains(upper)) {
            return "h";
        }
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
                return completed(unit.get(), heading);
            }
        }
        return heading.length() > 200 ? Optional.empty() : lastWords(heading).flatMap(unit -> completed(unit, heading));
    }

    /** A price may go on outside its brackets: "(EUR/MW)/h", "[EUR] per kWh", "price per hour [EUR/MW]". */
    private static Optional<Unit> completed(Unit unit, String heading) {
        if (unit.dimension().currencies().isEmpty() || !unit.dimension().isAmount()) {
            return Optional.of(unit);
        }
        Matcher after = PER_AFTER.matcher(heading);
        String per = after.find() ? after.group(1) : PER_HOUR.matcher(heading).find() ? "h" : "";
        return parse(unit.symbol() + "/" + per).or(() -> Optional.of(unit));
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
