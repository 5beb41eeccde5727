package org.flexfolio.runtime.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import org.flexfolio.data.time.TimeGrid;

/** A system cannot meet a demand or a reserve. */
public final class ShortfallException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String hint;

    /**
     * Says where, when and by how much.
     *
     * @param where such as "zone North"
     * @param what such as "demand"
     */
    public ShortfallException(TimeGrid grid, int step, String where, String what, double mw, String hint) {
        this(
                where + " is " + show(mw) + " short of its " + what + " at "
                        + grid.localStart(step).toLocalDateTime(),
                hint);
    }

    public ShortfallException(String message, String hint) {
        super(message);
        this.hint = hint;
    }

    /** A power as its messages have it. */
    public static String show(double mw) {
        return new BigDecimal(mw, new MathContext(6)).stripTrailingZeros().toPlainString() + " MW";
    }

    public String hint() {
        return hint;
    }
}
