package org.flexfolio.data.units;

import java.util.List;
import java.util.Optional;

/**
 * A unit as it is written.
 *
 * @param factor how many base units one of it is
 */
public record Unit(String symbol, double factor, Dimension dimension) {

    /** Reads single symbols joined by "/", in their exact letter case and without spaces. */
    public static Optional<Unit> parse(String symbol) {
        double above = 1;
        double below = 1;
        Dimension dimension = Dimension.NONE;
        boolean first = true;
        for (String part : symbol.split("/", -1)) {
            Atom atom = Atom.named(part);
            if (atom == null) {
                return Optional.empty();
            }
            above *= first ? atom.above() : atom.below();
            below *= first ? atom.below() : atom.above();
            dimension = first ? atom.dimension() : dimension.over(atom.dimension());
            first = false;
        }
        double factor = above / below;
        return Double.isFinite(factor) && factor > 0
                ? Optional.of(new Unit(symbol, factor, dimension))
                : Optional.empty();
    }

    /** Every single symbol, the common currencies before the others. */
    public static List<String> atoms() {
        return Atom.symbols();
    }

    public double toBase(double value) {
        double divisor = divisor();
        return divisor > 0 ? value / divisor : value * factor;
    }

    public double fromBase(double value) {
        double divisor = divisor();
        return divisor > 0 ? value * divisor : value / factor;
    }

    /** 0.001 has no exact double but 1000 has, so dividing rounds only once. Zero if there is no such whole number. */
    private double divisor() {
        double whole = Math.rint(1 / factor);
        return factor < 1 && 1 / whole == factor ? whole : 0;
    }
}
