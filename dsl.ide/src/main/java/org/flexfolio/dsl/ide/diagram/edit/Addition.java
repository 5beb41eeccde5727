package org.flexfolio.dsl.ide.diagram.edit;

import org.flexfolio.dsl.catalogue.BlockKind;

/**
 * A kind of block that may be added to an element.
 *
 * @param kind its opening words, such as {@code storage} or {@code market day_ahead}
 * @param freeName a name that nothing in the model has yet
 */
public record Addition(String kind, String meaning, String freeName) {
    /** Whether there is no name to ask for. */
    public boolean isNameless() {
        return BlockKind.withKeyword(kind).filter(BlockKind::isNameless).isPresent();
    }
}
