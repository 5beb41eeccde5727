package org.flexfolio.runtime.model;

/** Money that a project earns, or pays if negative, outside its markets and assets. Each setter returns a changed copy. */
public final class CashFlow {
    final Settings settings;

    private CashFlow(Settings settings) {
        this.settings = settings;
    }

    public static CashFlow named(String name) {
        return new CashFlow(Settings.named(name));
    }

    public String name() {
        return settings.name();
    }

    /** Falls once, or as often as {@link #every} says. */
    public CashFlow amount(double money) {
        return new CashFlow(settings.with("amount", Range.ANY, money));
    }

    /** Falls in each year. */
    public CashFlow yearlyAmount(double perHour) {
        return new CashFlow(settings.with("yearly_amount", Range.ANY, perHour));
    }

    /** The year in which it falls first; 0 is the investment, and a yearly amount starts in 1. */
    public CashFlow inYear(double year) {
        return new CashFlow(settings.with("in_year", Range.NOT_NEGATIVE, year));
    }

    public CashFlow every(double hours) {
        return new CashFlow(settings.with("every", Range.POSITIVE, hours));
    }

    /** Before inflation. */
    public double in(int year) {
        long since = year - Math.round(settings.number("in_year", 0));
        long every = Math.round(settings.number("every", 0) / Finance.HOURS_A_YEAR);
        boolean due = since == 0 || (since > 0 && every > 0 && since % every == 0);
        return (due ? settings.number("amount", 0) : 0)
                + (year > 0 && since >= 0 ? settings.number("yearly_amount", 0) * Finance.HOURS_A_YEAR : 0);
    }
}
