package org.flexfolio.runtime.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.fault.Origin;

/**
 * Where a scenario's blocks, settings and rules are written. A block goes by its path, a setting by that and its
 * property, and a rule by {@link Requirement#key}.
 */
public final class Sources {
    public static final Sources NONE = new Sources(Map.of());

    private record Entry(Origin origin, String unit) {}

    private final Map<String, Entry> entries;

    private Sources(Map<String, Entry> entries) {
        this.entries = entries;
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
        return new Sources(more);
    }

    /** A setting that keeps its default stands at its block. */
    public Optional<Origin> origin(String key) {
        Entry entry = entries.get(key);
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
