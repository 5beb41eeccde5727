package org.flexfolio.runtime.redispatch;

import java.util.Locale;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.OperatingReserve;

/** Whether more is fed in, or less. */
enum Direction {
    UP(1),
    DOWN(-1);

    private final int sign;

    Direction(int sign) {
        this.sign = sign;
    }

    int sign() {
        return sign;
    }

    /** The MW that a reserve asks for this way. */
    Signal of(OperatingReserve reserve) {
        return this == UP ? reserve.up() : reserve.down();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
