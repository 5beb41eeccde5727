package org.flexfolio.dsl.scoping;

import java.util.Optional;
import org.flexfolio.dsl.folio.Block;

/**
 * From where an expression sees names.
 *
 * @param block the block that has or inherits the setting; the scenario for a {@code set} or a {@code require}; none
 *     for a {@code let}
 * @param defining the slot that the expression gives a value
 */
public record Viewpoint(Optional<Block> block, Optional<Slot> defining) {
    public static Viewpoint of(Block block) {
        return new Viewpoint(Optional.of(block), Optional.empty());
    }
}
