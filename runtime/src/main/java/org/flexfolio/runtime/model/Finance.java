package org.flexfolio.runtime.model;

import java.util.List;
import java.util.stream.Stream;

/** Turns a period's result into an investment's cash flows (van Eck 2.4). Each setter returns a changed copy. */
public final class Finance {
    public static final double HOURS_A_YEAR = 365 * 24;
    private static final int MOST_YEARS = 100;

    /** What is done about a store's fade. */
    public enum Renewal {
        NONE,
        /** One payment makes up for all the capacity that it will lose (van Eck 3.3). */
        UPGRADE,
        /** It is replaced at each end of its life. */
        REPLACE
    }

    /** Where the later years' results come from. */
    public enum Years {
        SCALED,
        /** Each is solved with the capacity that is left. */
        SIMULATED
    }

    private final Settings settings;
    private final List<CashFlow> cashFlows;

    private Finance(Settings settings, List<CashFlow> cashFlows) {
        this.settings = settings;
        this.cashFlows = cashFlows;
    }

    public static Finance named(String name) {
        return new Finance(Settings.named(name), List.of());
    }

    private Finance with(Settings changed) {
        return new Finance(changed, cashFlows);
    }

    public Finance lifetime(double hours) {
        return with(settings.with("lifetime", Range.POSITIVE, hours));
    }

    /** In years. */
    public int lifetime() {
        return (int) Math.round(settings.required("lifetime").at(0) / HOURS_A_YEAR);
    }

    public Finance discountRate(double fraction) {
        return with(settings.with("discount_rate", Range.RATE, fraction));
    }

    public double discountRate() {
        return settings.number("discount_rate", 0);
    }

    /** Raises every cash flow, each year after the first. */
    public Finance inflation(double fraction) {
        return with(settings.with("inflation", Range.RATE, fraction));
    }

    public double inflation() {
        return settings.number("inflation", 0);
    }

    public Finance renewalNone() {
        return with(settings.with("renewal", Renewal.NONE));
    }

    public Finance renewalUpgrade() {
        return with(settings.with("renewal", Renewal.UPGRADE));
    }

    public Finance renewalReplace() {
        return with(settings.with("renewal", Renewal.REPLACE));
    }

    public Renewal renewal() {
        return settings.choice("renewal", Renewal.NONE);
    }

    public Finance upgradeYear(double year) {
        return with(settings.with("upgrade_year", Range.NOT_NEGATIVE, year));
    }

    public double upgradeYear() {
        return settings.number("upgrade_year", Math.ceil(lifetime() / 2.0));
    }

    public Finance yearsScaled() {
        return with(settings.with("years", Years.SCALED));
    }

    public Finance yearsSimulated() {
        return with(settings.with("years", Years.SIMULATED));
    }

    public Years years() {
        return settings.choice("years", Years.SCALED);
    }

    public Finance add(CashFlow flow) {
        return new Finance(
                settings, Stream.concat(cashFlows.stream(), Stream.of(flow)).toList());
    }

    public List<CashFlow> cashFlows() {
        return cashFlows;
    }

    public boolean hasTermsOf(Finance other) {
        return settings.differences(other.settings, 1).findAny().isEmpty();
    }

    void check() {
        if (lifetime() < 1
                || lifetime() > MOST_YEARS
                || Math.abs(settings.number("lifetime", 0) / HOURS_A_YEAR - lifetime()) > 1e-9) {
            throw new InvalidModelException("lifetime must be a whole number of years from 1 to " + MOST_YEARS);
        }
        if (renewal() == Renewal.UPGRADE && (years() == Years.SIMULATED || upgradeYear() > lifetime())) {
            throw new InvalidModelException(
                    "an upgrade falls within the lifetime and keeps the capacity, so there are no faded years to simulate");
        }
    }
}
