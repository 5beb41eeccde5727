package org.flexfolio.runtime.market;

import org.flexfolio.runtime.model.FcrMarket;

/** Follows the frequency through van Eck's states (5.5.2): normal, outside the standard range, alert, and recovery. */
final class AlertWatch {
    private static final double STANDARD_HZ = 0.05 + 1e-9;
    private static final double LARGE_HZ = 0.1 + 1e-9;
    private static final long STANDARD_SECONDS = 15 * 60;
    private static final long DUTCH_LARGE_SECONDS = 5 * 60;
    private static final long BELGIAN_LARGE_SECONDS = 10 * 60;

    /** The part of the energy reserve that only an alert state may use. */
    private static final double ALERT_HOURS = 0.25;

    private final long largeSeconds;
    private final long recoverySeconds;
    private final double reserveHours;

    private long outside;
    private long large;
    private double side;
    private double alertSide;
    private boolean alert;
    private boolean recovering;
    private long recoveryLeft;
    private int count;

    AlertWatch(FcrMarket market) {
        largeSeconds = market.alert() == FcrMarket.Alert.DUTCH ? DUTCH_LARGE_SECONDS : BELGIAN_LARGE_SECONDS;
        recoverySeconds = Math.round(market.recovery() * 3600);
        reserveHours = market.energyReserve();
    }

    /** Moves on through a stretch in which the frequency is {@code lackHz} below the nominal one. */
    void pass(long seconds, double lackHz) {
        double now = Math.abs(lackHz) > STANDARD_HZ ? Math.signum(lackHz) : 0;
        if (now != side) {
            outside = 0;
            large = 0;
        }
        side = now;
        if (alert && side != alertSide) {
            alert = false;
            recoveryLeft = recoverySeconds;
        }
        recovering = recoveryLeft > 0;
        if (recovering) {
            recoveryLeft -= seconds;
            return;
        }
        outside += side != 0 ? seconds : 0;
        large = Math.abs(lackHz) > LARGE_HZ ? large + seconds : 0;
        if (!alert && (outside >= STANDARD_SECONDS || large >= largeSeconds)) {
            alert = true;
            alertSide = side;
            count++;
        }
    }

    /** The energy reserve that still holds (5.25, 5.26) upward, for 1, or downward, for -1. */
    double hoursToKeep(double direction) {
        if ((alert || recovering) && direction == alertSide) {
            return 0;
        }
        return direction == side ? Math.min(reserveHours, ALERT_HOURS) : reserveHours;
    }

    boolean isAlert() {
        return alert;
    }

    boolean isRecovering() {
        return recovering;
    }

    int count() {
        return count;
    }
}
