package org.flexfolio.runtime.sweep;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.Source;
import org.flexfolio.data.input.Usage;

/** A scenario that has read its inputs at one point. */
public sealed interface Trial {
    /** The scenario could not be put together with these values. */
    record Refused(Summary summary) implements Trial {}

    /**
     * It is ready to be solved.
     *
     * @param replacements all of them, in base units
     * @param warnings those of its inputs
     * @param solver solves it on the calling thread; a failure is a summary too. It leaves those warnings out
     */
    record Ready(Map<String, Double> replacements, Usage usage, List<Fault> warnings, Supplier<Summary> solver)
            implements Trial {
        /** One for each {@code read}. */
        public List<String> fingerprints() {
            return usage.sources().stream().map(Source::fingerprint).toList();
        }
    }
}
