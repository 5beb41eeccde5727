package org.flexfolio.dsl.catalogue;

/** The values that a property may take. */
public enum Range {
    ANY("any"),
    NOT_NEGATIVE("0 or more"),
    POSITIVE("more than 0"),
    SHARE("0 % to 100 %"),
    POSITIVE_SHARE("more than 0 %, up to 100 %"),
    SHARE_BELOW_ALL("0 % to less than 100 %"),
    RATE("more than -100 %, and less than 100 %"),
    INDEX("0 % to 1000 %");

    /** Sums such as {@code 70 % + 20 % + 10 %} miss a bound by rounding. */
    private static final double ROUNDING = 1e-12;

    private final String description;

    Range(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public boolean contains(double value) {
        return switch (this) {
            case ANY -> true;
            case NOT_NEGATIVE -> value >= 0;
            case POSITIVE -> value > 0;
            case SHARE -> value >= 0 && value <= 1 + ROUNDING;
            case POSITIVE_SHARE -> value > 0 && value <= 1 + ROUNDING;
            case SHARE_BELOW_ALL -> value >= 0 && value < 1;
            case RATE -> value > -1 && value < 1;
            case INDEX -> value >= 0 && value <= 10;
        };
    }
}
