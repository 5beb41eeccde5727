package org.flexfolio.dsl.resolve;

import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.scoping.Slot;

/** What the {@code error} blocks of an {@code uncertainty} mean. */
public final class ForecastErrors {
    private ForecastErrors() {}

    /** The {@code let} that an {@code error} is named after. */
    public static Optional<Let> disturbed(Block error) {
        return Declarations.at(error).let(error.getName());
    }

    /** Only a series of numbers can have an error. */
    public static boolean isSeries(Value value) {
        return value instanceof Term term && term.shape() == Shape.SERIES && !term.isCondition();
    }

    /** The {@code let}s in reach of an {@code uncertainty} that can have an error, and have none in it. */
    public static List<Let> undisturbed(Block uncertainty, Evaluator evaluator) {
        List<String> taken =
                Blocks.children(uncertainty).stream().map(Block::getName).toList();
        return Declarations.at(uncertainty).lets().stream()
                .filter(let -> !taken.contains(let.getName()) && isSeries(evaluator.value(new Slot.OfLet(let))))
                .toList();
    }

    /** Whether a deviation is written in %. For a series without a unit, only that tells it from an absolute one. */
    public static boolean isRelative(Term deviation) {
        return deviation.dimension().isNone()
                && Terms.within(deviation).stream().map(Term::form).anyMatch(ForecastErrors::isInPercent);
    }

    private static boolean isInPercent(Form form) {
        return (form instanceof Form.Literal literal && literal.written().endsWith("%"))
                || (form instanceof Form.Listed list
                        && list.place().element() instanceof ListLiteral written
                        && "%".equals(written.getUnit()));
    }
}
