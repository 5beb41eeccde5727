package org.flexfolio.dsl.ide.diagram.edit;

import java.util.List;
import org.flexfolio.dsl.ide.text.TextEdit;

/** What asking for an edit comes to. */
public sealed interface Outcome {
    /**
     * Changes to the diagram's own file, to be applied as one step that can be undone.
     *
     * @param label such as "Add storage Bess", for the Undo menu
     * @param edits in rising order and without overlaps; all offsets are those of {@link Edits#text()}
     */
    record Change(String label, List<TextEdit> edits) implements Outcome {
        public String applyTo(String text) {
            return org.flexfolio.dsl.ide.text.Edits.apply(text, edits);
        }
    }

    /** Nothing can be changed, for a reason that the user can read. */
    record Refusal(String reason) implements Outcome {}
}
