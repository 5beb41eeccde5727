package org.flexfolio.data.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.flexfolio.data.fault.Fault;

/** The numbers and files that one run has asked its inputs for, in the order of asking. */
public final class Usage {
    /** A value in the base unit with this symbol. */
    public record Quantity(double value, String unit) {}

    private final Consumer<Fault> warnings;
    private final Set<String> told = new HashSet<>();
    private final Map<String, Quantity> numbers = new LinkedHashMap<>();
    private final Set<Source> sources = new LinkedHashSet<>();

    Usage(Consumer<Fault> warnings) {
        this.warnings = warnings;
    }

    /** By name, each with the value that it was given. */
    public synchronized Map<String, Quantity> numbers() {
        return new LinkedHashMap<>(numbers);
    }

    public synchronized List<Source> sources() {
        return List.copyOf(sources);
    }

    synchronized void add(String name, Quantity number) {
        numbers.put(name, number);
    }

    synchronized void add(Source source) {
        sources.add(source);
    }

    synchronized void warn(Fault warning) {
        if (told.add(warning.message())) {
            warnings.accept(warning);
        }
    }
}
