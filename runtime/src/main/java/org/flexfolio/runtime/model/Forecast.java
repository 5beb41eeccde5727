package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;

/** Turns the series that a model marks as uncertain into what is expected of them in one outcome. */
public interface Forecast {
    /** Every series as it really is. */
    Forecast EXACT = (name, actual) -> actual;

    Signal of(String name, Signal actual);
}
