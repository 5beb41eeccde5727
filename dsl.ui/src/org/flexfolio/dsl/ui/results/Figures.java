package org.flexfolio.dsl.ui.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.flexfolio.dsl.ui.workspace.Ui;

/** The key figures of a summary.json, written for reading. A key that this class does not know is listed too. */
final class Figures {
    /** A row of the table. A heading has no value. */
    record Figure(String label, String value) {
        boolean isHeading() {
            return value.isEmpty();
        }
    }

    private static final List<String> FIRST = List.of("profit", "revenue", "costs", "status", "gap");
    private static final Set<String> HIDDEN = Set.of("format", "scenario", "currency");
    private static final Set<String> BY_NAME = Set.of("markets", "assets", "sites", "clusters", "zones");
    private static final Pattern MONEY = Pattern.compile(
            "(.*_)?(profit|revenue|fees?|wear|costs?|saving|npv|capex|opex_per_year|subsidy|subsidies|market_value)");
    private static final Set<String> FRACTIONS = Set.of("gap", "irr", "final_soc", "remaining_capacity");
    private static final Map<String, String> UNIT_SUFFIXES = Map.of("_mwh", "MWh", "_mw", "MW", "_years", "years");

    private final List<Figure> rows = new ArrayList<>();
    private final String currency;

    private Figures(String currency) {
        this.currency = currency;
    }

    static List<Figure> read(Path file) throws IOException {
        try {
            if (JsonParser.parseString(Files.readString(file)) instanceof JsonObject summary) {
                Figures figures =
                        new Figures(summary.get("currency") instanceof JsonPrimitive code ? code.getAsString() : "");
                figures.addSummary(summary);
                return List.copyOf(figures.rows);
            }
            throw new IOException("summary.json holds no summary");
        } catch (JsonParseException e) {
            throw new IOException("summary.json is no valid JSON", e);
        }
    }

    private void addSummary(JsonObject summary) {
        FIRST.stream().filter(summary::has).forEach(key -> add(key, summary.get(key), false));
        List<String> rest = summary.keySet().stream()
                .filter(key -> !FIRST.contains(key) && !HIDDEN.contains(key))
                .toList();
        for (String key : rest) {
            if (summary.get(key) instanceof JsonObject group) {
                if (BY_NAME.contains(key)) {
                    group.entrySet().forEach(named -> addGroup(named.getKey(), named.getValue()));
                } else {
                    addGroup(label(key), group);
                }
            }
        }
        rows.add(new Figure("Run", ""));
        rest.stream().filter(key -> !summary.get(key).isJsonObject()).forEach(key -> add(key, summary.get(key), false));
    }

    private void addGroup(String heading, JsonElement group) {
        if (group instanceof JsonObject members && !members.isEmpty()) {
            rows.add(new Figure(heading, ""));
            members.entrySet().forEach(member -> add(member.getKey(), member.getValue(), false));
        }
    }

    /** All that stands under a sum of money, such as {@code costs}, is money. */
    private void add(String key, JsonElement value, boolean underMoney) {
        boolean isMoney = underMoney || MONEY.matcher(key).matches();
        if (value instanceof JsonObject members) {
            members.entrySet().forEach(member -> add(member.getKey(), member.getValue(), isMoney));
        } else if (value instanceof JsonArray list) {
            if (!list.isEmpty()) {
                rows.add(new Figure(label(key), list.size() + ", in summary.json"));
            }
        } else if (value instanceof JsonPrimitive single) {
            String text = single.isNumber() ? number(key, single.getAsDouble(), isMoney) : single.getAsString();
            rows.add(new Figure(label(key), text.isEmpty() ? "none" : text));
        } else {
            rows.add(new Figure(label(key), key.equals("gap") ? "not proven" : "none"));
        }
    }

    private String number(String key, double value, boolean isMoney) {
        if (isMoney) {
            return (Numbers.fixed(value, Math.abs(value) < 10_000 ? 2 : 0) + " " + currency).strip();
        } else if (FRACTIONS.contains(key)) {
            return Numbers.brief(value * 100) + " %";
        } else if (key.equals("mean_price")) {
            return Numbers.brief(value) + " " + currency + "/MWh";
        }
        return Numbers.brief(value)
                + suffix(key).map(end -> " " + UNIT_SUFFIXES.get(end)).orElse("");
    }

    private static Optional<String> suffix(String key) {
        return UNIT_SUFFIXES.keySet().stream().filter(key::endsWith).findFirst();
    }

    private static String label(String key) {
        String words = key.substring(0, key.length() - suffix(key).orElse("").length());
        return words.equals("npv") || words.equals("irr")
                ? words.toUpperCase(Locale.ROOT)
                : Ui.sentence(words.replace('_', ' '));
    }
}
