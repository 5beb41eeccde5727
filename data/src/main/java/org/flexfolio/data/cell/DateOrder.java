package org.flexfolio.data.cell;

/** The order of the numbers in a date. */
public enum DateOrder {
    DAY_MONTH_YEAR,
    MONTH_DAY_YEAR,
    YEAR_MONTH_DAY,
    YEAR_DAY_MONTH
}
