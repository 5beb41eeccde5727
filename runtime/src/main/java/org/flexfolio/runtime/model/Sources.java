package org.flexfolio.runtime.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flexfolio.data.fault.Origin;

/**
 * Where a scenario's blocks, settings and rules are written. A block goes by its path, a setting by that and its
 * property, and a rule by {@link Requirement#key}.
 */
public final class Sources {
    public static final Sources NONE = new Sources(Map.of(), List.of());

    /** The part of a path that names one row of a table. All rows are written in one place. */
    private static final Pattern ROW = Pattern.compile(":[^.]*");

    private record Entry(Origin origin, String unit) {}

    private final Map<String, Entry> entries;
    private final List<String> ties;

    private Sources(Map<String, Entry> entries, List<String> ties) {
        this.entries = entries;
        this.ties = ties;
    }

    /** With the places in one file, each as {@code key|line|column|length|a rule's unit|the line's text}. */
    public Sources in(String file, String... places) {
        Map<String, Entry> more = new HashMap<>(entries);
        for (String place : places) {
            String[] parts = place.split("\\|", 6);
            Origin origin = new Origin(
                    file, Integer.parseInt(parts[1]), Integer.parseInt(parts[2]), Integer.parseInt(parts[3]), parts[5]);
            more.put(parts[0], new Entry(origin, parts[4]));
        }
        return new Sources(more, ties);
    }

    /** With what is computed from a setting, each as {@code the setting's key|the other's name}. */
    public Sources tied(String... pairs) {
        List<String> more = new ArrayList<>(ties);
        more.addAll(List.of(pairs));
        return new Sources(entries, more);
    }

    /** The names of the settings and rules that are computed from this one, money aside. */
    public List<String> followers(String key) {
        String start = written(key) + "|";
        return ties.stream()
                .filter(tie -> tie.startsWith(start))
                .map(tie -> tie.substring(start.length()))
                .toList();
    }

    /** The path or key without the name of a table's row. */
    public static String written(String key) {
        return ROW.matcher(key).replaceAll("");
    }

    /** A setting that keeps its default stands at its block. */
    public Optional<Origin> origin(String key) {
        Entry entry = entries.get(written(key));
        if (entry != null) {
            return Optional.of(entry.origin());
        }
        return key.contains(".") ? origin(key.substring(0, key.lastIndexOf('.'))) : Optional.empty();
    }

    /** The base unit of a rule's two sides. */
    public Optional<String> unit(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::unit).filter(unit -> !unit.isEmpty());
    }
}
