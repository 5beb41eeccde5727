package org.flexfolio.runtime.market;

import org.flexfolio.data.series.Signal;

/**
 * What one MW of a reserve bid means in one direction.
 *
 * @param power the MW that trading must leave free
 * @param hours the MWh, or the room for them, that must be kept at the start and the end of a step
 * @param call the mean MW that are called
 * @param energyPrice per MWh that is called
 */
public record Leg(double power, Signal hours, Signal call, Signal energyPrice) {
    static final Leg NONE = new Leg(0, Signal.of(0), Signal.of(0), Signal.of(0));

    Leg slice(int from, int until) {
        return new Leg(power, hours.slice(from, until), call.slice(from, until), energyPrice.slice(from, until));
    }

    boolean isCalled() {
        return !call.isConstant() || call.at(0) != 0;
    }
}
