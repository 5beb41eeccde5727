package org.flexfolio.dsl.ide.diagram.model;

import java.util.List;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.diagram.scene.Source;

/**
 * A property with its value.
 *
 * @param isSize whether it is a power or an energy, which even the smallest figure shows
 */
public record Row(
        String property,
        String value,
        Standing standing,
        boolean isSize,
        String tooltip,
        Source source,
        List<Problem> problems) {

    /** Whether it is of the block's part, as {@code ageing.fade} is. */
    public boolean isOfPart() {
        return property.startsWith(BlockKind.AGEING.keyword() + ".");
    }

    public enum Standing {
        WRITTEN,
        /** By a {@code set} of the scenario. */
        REPLACED,
        DEFAULT
    }
}
