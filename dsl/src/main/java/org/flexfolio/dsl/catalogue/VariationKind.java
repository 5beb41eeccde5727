package org.flexfolio.dsl.catalogue;

import java.util.Locale;
import java.util.Optional;
import org.flexfolio.dsl.folio.BreakEven;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Sensitivity;
import org.flexfolio.dsl.folio.Sweep;

/** The statements that try several values for one number. */
public enum VariationKind {
    SWEEP("Runs the scenario once for each value; several sweeps form a grid."),
    SENSITIVITY("Tries each value with all else as the scenario states it, for a tornado chart."),
    BREAK_EVEN("Finds the value between two bounds at which the NPV, or without `finance` the profit, is zero.");

    private final String meaning;

    VariationKind(String meaning) {
        this.meaning = meaning;
    }

    /** Empty for a plain {@code set}, and for any other statement. */
    public static Optional<VariationKind> of(Member statement) {
        if (statement instanceof Sweep) {
            return Optional.of(SWEEP);
        } else if (statement instanceof Sensitivity) {
            return Optional.of(SENSITIVITY);
        }
        return statement instanceof BreakEven ? Optional.of(BREAK_EVEN) : Optional.empty();
    }

    /** Whether a statement tries values around the one that its target has anyway, and so replaces nothing. */
    public static boolean probes(Member statement) {
        return of(statement).filter(kind -> kind != SWEEP).isPresent();
    }

    /** The word that begins a {@code set} or a variation. */
    public static String keywordOf(Replacement statement) {
        return of(statement).map(VariationKind::keyword).orElse("set");
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
