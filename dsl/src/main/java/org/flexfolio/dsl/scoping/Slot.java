package org.flexfolio.dsl.scoping;

import org.flexfolio.dsl.catalogue.BlockKind;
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

    /** The property of a part, such as {@code ageing}, belongs to the block that has or inherits the part. */
    record OfBlock(Block block, Property property) implements Slot {
        public OfBlock {
            block = Blocks.owner(block);
        }

        /** The kind of block in which the property is written. */
        public BlockKind kind() {
            BlockKind own = BlockKind.of(block);
            return own.property(property.name()).isPresent() ? own : own.part().orElse(own);
        }

        /** What a path has after the block, such as {@code capacity} or {@code ageing.fade}. */
        public String member() {
            return (kind().isPart() ? kind().keyword() + "." : "") + property.name();
        }

        @Override
        public String label() {
            return kind() == BlockKind.FINANCE ? member() : block.getName() + "." + member();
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
