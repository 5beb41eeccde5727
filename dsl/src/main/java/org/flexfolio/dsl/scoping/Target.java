package org.flexfolio.dsl.scoping;

import java.util.Optional;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.folio.Block;

/** What a name or a dotted path means. */
public sealed interface Target permits Slot, Target.Chosen, Target.Calendar, Target.Whole, Target.Unknown {
    /** A decision of a block, such as {@code Bess.soc}. */
    record Chosen(Block block, Decision decision) implements Target {}

    record Calendar(CalendarValue value) implements Target {}

    /** A block itself: the part of a path before its last dot. */
    record Whole(Block block) implements Target {}

    /** Nothing. The diagnostic is left out where it would only echo another fault. */
    record Unknown(Optional<Diagnostic> diagnostic) implements Target {}
}
