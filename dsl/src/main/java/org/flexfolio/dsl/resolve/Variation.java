package org.flexfolio.dsl.resolve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.units.Unit;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.scoping.Slot;

/**
 * A {@code sweep}, a {@code sensitivity} or a {@code break_even} whose values fit its target.
 *
 * @param values constants; for a break-even search, the two ends of its range
 * @param unit the one that the values are written in; empty for plain numbers, and for a dimension without a symbol
 */
public record Variation(Replacement statement, Slot target, List<Term> values, Optional<Unit> unit) {
    private static final MathContext DIGITS = new MathContext(15);

    public VariationKind kind() {
        return VariationKind.of(statement).orElseThrow();
    }

    /** The target as the user wrote it. */
    public String label() {
        return String.join(".", statement.getTarget().getPath());
    }

    /** In {@link #unit}, without the noise of converting there and back. */
    public List<Double> asWritten() {
        return values.stream().map(value -> asWritten(value.constant())).toList();
    }

    /** For a break-even search of what counts whole years: one year, in {@link #unit}. */
    public Optional<Double> stride() {
        if (kind() != VariationKind.BREAK_EVEN || !(target instanceof Slot.OfBlock slot)) {
            return Optional.empty();
        }
        return switch (slot.property().name()) {
            case "lifetime", "every" ->
                Optional.of(asWritten(Unit.parse("year").orElseThrow().toBase(1)));
            case "in_year" -> Optional.of(asWritten(1));
            default -> Optional.empty();
        };
    }

    /** A value in base units, for messages. */
    public String show(double value) {
        return Quantities.number(asWritten(value))
                + unit.map(written -> " " + written.symbol()).orElse("");
    }

    private double asWritten(double value) {
        return unit.map(written -> new BigDecimal(written.fromBase(value), DIGITS).doubleValue())
                .orElse(value);
    }

    /** A sweep stands for its first value until it is run. */
    Term first() {
        return unit.map(written -> Literals.inUnit(asWritten().get(0), written))
                .orElseGet(() ->
                        Term.literal(values.get(0).constant(), values.get(0).dimension(), ""));
    }
}
