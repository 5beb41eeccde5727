package org.flexfolio.runtime.model;

/** A {@link Linear} summed over time, plus an amount. */
public final class Total {
    private final Linear rate;
    private final double amount;

    Total(Linear rate, double amount) {
        this.rate = rate;
        this.amount = amount;
    }

    public static Total of(double amount) {
        return new Total(Linear.of(0), amount);
    }

    public Total plus(Total other) {
        return new Total(rate.plus(other.rate), amount + other.amount);
    }

    public Total minus(Total other) {
        return plus(other.negated());
    }

    public Total negated() {
        return times(-1);
    }

    public Total times(double factor) {
        return new Total(rate.times(factor), amount * factor);
    }

    public Total over(double divisor) {
        return new Total(rate.over(divisor), amount / divisor);
    }

    public Requirement atMost(Total other) {
        return Requirement.overTime(rate.minus(other.rate), other.amount - amount, false);
    }

    public Requirement atLeast(Total other) {
        return other.atMost(this);
    }

    public Requirement equalTo(Total other) {
        return Requirement.overTime(rate.minus(other.rate), other.amount - amount, true);
    }
}
