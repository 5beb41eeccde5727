package org.flexfolio.runtime.sizing;

/** The net present value is not that of one linear model in the sizes and the schedule. The message says why. */
final class NotLinear extends Exception {
    private static final long serialVersionUID = 1L;

    NotLinear(String reason) {
        super(reason);
    }

    static void unless(boolean holds, String reason) throws NotLinear {
        if (!holds) {
            throw new NotLinear(reason);
        }
    }
}
