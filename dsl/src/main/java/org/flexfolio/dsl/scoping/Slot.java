package org.flexfolio.dsl.scoping;

import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;

/** Something that has a value, which a scenario may replace. */
public sealed interface Slot extends Target {
    /** For messages: {@code size} or {@code Bess.capacity}. */
    String label();

    record OfLet(Let let) implements Slot {
        @Override
        public String label() {
            return let.getName();
        }
    }

    record OfBlock(Block block, Property property) implements Slot {
        @Override
        public String label() {
            return block.getName() + "." + property.name();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof OfBlock slot
                    && block.equals(slot.block)
                    && property.name().equals(slot.property.name());
        }

        @Override
        public int hashCode() {
            return 31 * block.hashCode() + property.name().hashCode();
        }
    }
}
