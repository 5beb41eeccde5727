package org.flexfolio.runtime.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** A block's name and the properties that were set on it, under their names in the language. */
final class Settings {
    /** A table stands with its highest value. */
    private record Setting(Signal values, Range range, Optional<StepTable> table) {}

    private final String name;
    private final Map<String, Setting> set;

    private Settings(String name, Map<String, Setting> set) {
        this.name = name;
        this.set = set;
    }

    static Settings named(String name) {
        if (name.isBlank() || name.contains(".")) {
            throw new InvalidModelException("\"" + name + "\" is no name: it is empty or has a dot");
        }
        return new Settings(name, Map.of());
    }

    String name() {
        return name;
    }

    Settings with(String property, Range range, double value) {
        return with(property, range, Signal.of(value));
    }

    Settings with(String property, Range range, Signal values) {
        if (values.isConstant()) {
            range.check(name + "." + property, values.at(0));
        }
        return and(Map.of(property, new Setting(values, range, Optional.empty())));
    }

    Settings with(String property, Range range, StepTable table) {
        table.values().forEach(value -> range.check("a value of " + name + "." + property, value));
        return and(Map.of(property, new Setting(Signal.of(table.most()), range, Optional.of(table))));
    }

    /** With another block's properties too. */
    Settings and(Settings other) {
        return and(other.set);
    }

    private Settings and(Map<String, Setting> further) {
        Map<String, Setting> more = new TreeMap<>(set);
        more.putAll(further);
        return new Settings(name, more);
    }

    /** A number is a table with one value. */
    Optional<StepTable> table(String property) {
        return Optional.ofNullable(set.get(property))
                .map(setting -> setting.table()
                        .orElseGet(() -> StepTable.flat(setting.values().at(0))));
    }

    /** The properties that have other values in a twin, at any of so many steps. */
    Stream<String> differences(Settings twin, int steps) {
        return Stream.concat(set.keySet().stream(), twin.set.keySet().stream())
                .distinct()
                .filter(property -> !table(property).equals(twin.table(property))
                        || !signal(property, 0).isSameAs(twin.signal(property, 0), steps));
    }

    Settings with(String property, Enum<?> word) {
        return with(
                property,
                Range.ANY,
                List.of(word.getDeclaringClass().getEnumConstants()).indexOf(word));
    }

    <E extends Enum<E>> E choice(String property, E otherwise) {
        return find(property)
                .map(place -> otherwise.getDeclaringClass().getEnumConstants()[(int) place.at(0)])
                .orElse(otherwise);
    }

    Settings renamed(String other) {
        return new Settings(other, set);
    }

    /** With those of these properties that are set multiplied, step tables too. */
    Settings scaled(List<String> properties, double factor) {
        Map<String, Setting> changed = new TreeMap<>(set);
        properties.forEach(property -> changed.computeIfPresent(
                property,
                (same, old) -> new Setting(
                        old.values().times(Signal.of(factor)),
                        old.range(),
                        old.table().map(table -> table.map(value -> value * factor)))));
        return new Settings(name, changed);
    }

    Settings without(String property) {
        Map<String, Setting> fewer = new TreeMap<>(set);
        fewer.remove(property);
        return new Settings(name, fewer);
    }

    Settings slice(int from, int until) {
        return map((values, range) -> values.slice(from, until));
    }

    /** With every series cut off at the ends of its range. */
    Settings clamped() {
        return map((values, range) -> values.isConstant() ? values : range.clamp(values));
    }

    /** With the {@code forecast}, if there is one, in the place of a property. */
    Settings forecastAs(String property) {
        Setting forecast = set.get("forecast");
        return forecast == null ? this : with(property, forecast.range(), forecast.values());
    }

    private Settings map(BiFunction<Signal, Range, Signal> change) {
        Map<String, Setting> changed = new TreeMap<>(set);
        changed.replaceAll(
                (property, old) -> new Setting(change.apply(old.values(), old.range()), old.range(), old.table()));
        return new Settings(name, changed);
    }

    Optional<Signal> find(String property) {
        return Optional.ofNullable(set.get(property)).map(Setting::values);
    }

    Signal signal(String property, double otherwise) {
        return find(property).orElseGet(() -> Signal.of(otherwise));
    }

    double number(String property, double otherwise) {
        return signal(property, otherwise).at(0);
    }

    Signal required(String property) {
        return find(property).orElseThrow(() -> new InvalidModelException(name + " has no " + property));
    }

    /** Every series that was set. */
    List<Signal> series() {
        return set.values().stream()
                .map(Setting::values)
                .filter(values -> !values.isConstant())
                .toList();
    }

    void check(TimeGrid grid, String... required) {
        Arrays.stream(required).forEach(this::required);
        set.forEach((property, setting) -> setting.range().check(name + "." + property, setting.values(), grid));
    }
}
