package org.flexfolio.runtime.market;

import java.util.function.UnaryOperator;
import org.flexfolio.data.series.Signal;

/** Per MWh that is bought, and that is sold. */
public record Prices(Signal buy, Signal sell) {
    public static final Prices NONE = of(Signal.of(0));

    public static Prices of(Signal price) {
        return new Prices(price, price);
    }

    public Prices map(UnaryOperator<Signal> change) {
        return buy.equals(sell) ? of(change.apply(buy)) : new Prices(change.apply(buy), change.apply(sell));
    }
}
