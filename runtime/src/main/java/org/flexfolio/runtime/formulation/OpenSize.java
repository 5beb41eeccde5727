package org.flexfolio.runtime.formulation;

import java.util.Map;
import org.flexfolio.data.series.Signal;

/**
 * A size that is chosen with the schedule. The stage's situation has it at its largest, and the decision is how much of it is
 * left unbuilt.
 *
 * @param saving what one unit less saves, in the period's money
 * @param slopes by how much one unit less lowers each limit that depends on it
 */
public record OpenSize(String name, double range, double saving, Map<Limit, Signal> slopes) {
    /** What a size can limit. */
    public enum Kind {
        CAPACITY,
        CHARGE_POWER,
        DISCHARGE_POWER,
        POTENTIAL,
        IMPORT_LIMIT,
        EXPORT_LIMIT
    }

    /** One such limit of an asset or a cluster. */
    public record Limit(Kind kind, String path) {}
}
