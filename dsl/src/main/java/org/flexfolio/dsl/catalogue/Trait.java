package org.flexfolio.dsl.catalogue;

/** What a property takes besides one constant of its measure. */
public enum Trait {
    VARIES("a series"),
    SIZE("`optimise(low, high)`"),
    OVER_SOC("a step table over the soc"),
    OVER_C_RATE("a step table over the C-rate"),
    ONLY_TABLE("no single value"),
    OR_YEARLY("an amount per year"),
    OR_PER_CAPACITY("amounts per kWh of capacity");

    private final String description;

    Trait(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
