package org.flexfolio.runtime.model;

import java.util.Optional;

/** How a store wears (Rossi II). Each effect is off unless set, and each setter returns a changed copy. */
public final class Ageing {
    /** Whether the lost capacity is only reported, or taken away at each local midnight. */
    public enum Fade {
        REPORTED,
        APPLIED
    }

    final Settings settings;

    Ageing(Settings settings) {
        this.settings = settings;
    }

    public static Ageing named(String name) {
        return new Ageing(Settings.named(name).with("ageing", Range.ANY, 1));
    }

    public Ageing cycleLife(double cycles) {
        return new Ageing(settings.with("cycle_life", Range.POSITIVE, cycles));
    }

    /** Over the C-rate. */
    public Ageing cycleLife(StepTable cycles) {
        return new Ageing(settings.with("cycle_life", Range.POSITIVE, cycles));
    }

    /** Infinite unless set. */
    public StepTable cycleLife() {
        return settings.table("cycle_life").orElse(StepTable.flat(Double.POSITIVE_INFINITY));
    }

    /** The part of its capacity that is left then. */
    public Ageing endOfLife(double fraction) {
        return new Ageing(settings.with("end_of_life", Range.FRACTION, fraction));
    }

    public double endOfLife() {
        return settings.number("end_of_life", 0.8);
    }

    public Ageing replacementCost(double perMwh) {
        return new Ageing(settings.with("replacement_cost", Range.NOT_NEGATIVE, perMwh));
    }

    public double replacementCost() {
        return settings.number("replacement_cost", 0);
    }

    public Ageing fadeReported() {
        return new Ageing(settings.with("fade", Fade.REPORTED));
    }

    public Ageing fadeApplied() {
        return new Ageing(settings.with("fade", Fade.APPLIED));
    }

    public Fade fade() {
        return settings.choice("fade", Fade.REPORTED);
    }

    public Ageing calendarFade(double fractionPerHour) {
        return new Ageing(settings.with("calendar_fade", Range.NOT_NEGATIVE, fractionPerHour));
    }

    public double calendarFade() {
        return settings.number("calendar_fade", 0);
    }

    /** It is used no more than lets it last this long. */
    public Ageing minLifespan(double hours) {
        return new Ageing(settings.with("min_lifespan", Range.NOT_NEGATIVE, hours));
    }

    public double minLifespan() {
        return settings.number("min_lifespan", 0);
    }

    /** Whether a lifespan limits its wear, be it in the whole period or through a window's budget. */
    public boolean isRationed() {
        return minLifespan() > 0 || settings.number("wear_is_rationed", 0) > 0;
    }

    /** Money for each time that charging resumes, over the soc at which discharging ended. */
    public Ageing depthCost(StepTable money) {
        return new Ageing(settings.with("depth_cost", Range.NOT_NEGATIVE, money).without("depth_cost_per_mwh"));
    }

    /** The same for each MWh of capacity. */
    public Ageing depthCostPerCapacity(StepTable perMwh) {
        return new Ageing(
                settings.with("depth_cost_per_mwh", Range.NOT_NEGATIVE, perMwh).without("depth_cost"));
    }

    /** In money; empty if it costs nothing. */
    public Optional<StepTable> depthCost(double capacityMwh) {
        return settings.table("depth_cost")
                .or(() -> settings.table("depth_cost_per_mwh").map(table -> table.map(cost -> cost * capacityMwh)))
                .filter(table -> table.most() > 0);
    }

    /** Whether the store has an ageing block. */
    public boolean isStated() {
        return settings.find("ageing").isPresent();
    }

    /** The share of its life that cycling may use in an hour under {@code min_lifespan}. */
    public double lifeAnHour() {
        return 1 / minLifespan() - calendarFade() / (1 - endOfLife());
    }

    void check() {
        if (minLifespan() > 0 && endOfLife() < 1 && lifeAnHour() * minLifespan() < -1e-9) {
            throw new InvalidModelException(
                    settings.name() + "'s calendar_fade alone ends its life before min_lifespan");
        }
        if (endOfLife() == 1 || !depthCost(1).map(table -> table.runs(-1)).orElse(true)) {
            throw new InvalidModelException(settings.name()
                    + " needs an end_of_life below 100 %, and a depth_cost that does not rise with the soc");
        }
    }
}
