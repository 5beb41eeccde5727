package org.flexfolio.dsl.catalogue;

import java.util.Locale;
import org.flexfolio.data.units.Dimension;

/** What the optimiser chooses at each step, and a {@code require} may constrain. */
public enum Decision {
    SOC("The state of charge at the step's end."),
    CHARGE("The power that the storage takes, on the grid side."),
    DISCHARGE("The power that the storage gives, on the grid side."),
    OUTPUT("The power that the asset produces."),
    IMPORT("The power that the connection takes from the grid."),
    EXPORT("The power that the connection gives to the grid."),
    FLOW("The power that the line carries from its first zone to its second."),
    BID("The reserve that is bid for the step's block, in both directions."),
    UP_BID("The upward reserve that is bid for the step's block."),
    DOWN_BID("The downward reserve that is bid for the step's block.");

    private final String meaning;

    Decision(String meaning) {
        this.meaning = meaning;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }

    public Dimension dimension() {
        return this == SOC ? Dimension.NONE : Dimension.POWER;
    }
}
