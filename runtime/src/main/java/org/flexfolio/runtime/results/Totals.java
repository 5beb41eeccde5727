package org.flexfolio.runtime.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.output.Csv;
import org.jspecify.annotations.Nullable;

/** Reports the units from a large table as one. Each unit's own figures go to units.csv. */
final class Totals {
    private static final Pattern ADDS_UP = Pattern.compile(
            ".*(_mwh|cost|revenue|profit|payment|starts|ary_up_mw|ary_down_mw|_award_mw)|held_mw|wear|subsidy|market_value|fees");
    private static final Set<String> BY_CAPACITY = Set.of("cycles", "final_soc", "remaining_capacity");

    private final Scenario scenario;
    private final Map<List<String>, List<Section>> byBlock = new LinkedHashMap<>();

    Totals(List<Section> sections, Scenario scenario) {
        this.scenario = scenario;
        for (Section section : sections) {
            byBlock.computeIfAbsent(
                            List.of(section.group(), ShortNames.withoutRow(section.name())), key -> new ArrayList<>())
                    .add(section);
        }
    }

    private static boolean areMany(List<Section> units) {
        return units.size() > UnitTable.FEW_ROWS
                && !ShortNames.withoutRow(units.get(0).name())
                        .equals(units.get(0).name());
    }

    /** With one in the place of each large group's. */
    static List<Section> of(List<Section> sections, Scenario scenario) {
        Totals totals = new Totals(sections, scenario);
        List<Section> folded = new ArrayList<>();
        for (Section section : sections) {
            String block = ShortNames.withoutRow(section.name());
            List<Section> units = totals.byBlock.getOrDefault(List.of(section.group(), block), List.of());
            if (!areMany(units)) {
                folded.add(section);
            } else if (units.get(0).equals(section)) {
                folded.add(totals.sum(block, units));
            }
        }
        return folded;
    }

    private Section sum(String name, List<Section> units) {
        Section sum = new Section(units.get(0).group(), name, scenario);
        sum.figure("units", units.size());
        double capacity = units.stream().mapToDouble(Totals::capacity).sum();
        for (String key : keys(units)) {
            if (ADDS_UP.matcher(key).matches()) {
                sum.figure(
                        key,
                        units.stream().mapToDouble(unit -> unit.figure(key)).sum());
            } else if (BY_CAPACITY.contains(key)) {
                sum.figure(
                        key,
                        units.stream()
                                        .mapToDouble(unit -> unit.figure(key) * capacity(unit))
                                        .sum()
                                / capacity);
            } else if (units.get(0).figures().get(key) instanceof JsonPrimitive text
                    && text.isString()
                    && units.stream()
                            .allMatch(unit -> text.equals(unit.figures().get(key)))) {
                sum.text(key, text.getAsString());
            }
        }
        addColumns(sum, units, capacity);
        return sum;
    }

    private void addColumns(Section sum, List<Section> units, double capacity) {
        Map<String, List<IntToDoubleFunction>> byHeading = new LinkedHashMap<>();
        for (Section unit : units) {
            for (Section.Column column : unit.columns()) {
                String heading = column.heading().substring(unit.name().length() + 1);
                double weight = !heading.equals("soc [%]") ? 1 : capacity > 0 ? capacity(unit) / capacity : 0;
                if (!heading.contains("/")) {
                    byHeading
                            .computeIfAbsent(heading, key -> new ArrayList<>())
                            .add(t -> weight * column.values().applyAsDouble(t));
                }
            }
        }
        byHeading.forEach((heading, parts) -> {
            IntToDoubleFunction total = t -> {
                double value = 0;
                for (IntToDoubleFunction part : parts) {
                    value += part.applyAsDouble(t);
                }
                return value;
            };
            sum.columns().add(new Section.Column(sum.name() + "." + heading, total));
            if (sum.group().equals("clusters") && heading.endsWith("port [MW]")) {
                sum.peak("peak_" + heading.replace(" [MW]", "_mw"), total);
            }
        });
    }

    private static double capacity(Section unit) {
        return unit.figure("capacity_mwh");
    }

    /** Those that hold one number or one text. */
    private static Set<String> keys(List<Section> units) {
        Set<String> keys = new LinkedHashSet<>();
        units.forEach(unit -> unit.figures().entrySet().stream()
                .filter(figure -> figure.getValue().isJsonPrimitive())
                .forEach(figure -> keys.add(figure.getKey())));
        return keys;
    }

    /** The text of units.csv, if any group is large. */
    Optional<String> table() {
        List<Section> units = byBlock.values().stream()
                .filter(Totals::areMany)
                .flatMap(List::stream)
                .toList();
        Set<String> keys = keys(units);
        StringBuilder text = new StringBuilder("unit," + String.join(",", keys) + "\n");
        for (Section unit : units) {
            text.append(Csv.text(unit.name()));
            keys.forEach(key -> text.append(',').append(cell(unit.figures().get(key))));
            text.append('\n');
        }
        return units.isEmpty() ? Optional.empty() : Optional.of(text.toString());
    }

    private static String cell(@Nullable JsonElement figure) {
        if (!(figure instanceof JsonPrimitive value)) {
            return "";
        }
        return value.isNumber() ? value.getAsBigDecimal().toPlainString() : Csv.text(value.getAsString());
    }
}
