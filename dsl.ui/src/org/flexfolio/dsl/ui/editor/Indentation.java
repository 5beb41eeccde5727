package org.flexfolio.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** Indents a new line after an opening brace, and takes a closing brace back out. */
public final class Indentation extends DefaultIndentLineAutoEditStrategy {
    private static final String LEVEL = "  ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length != 0 || command.text == null) {
            return;
        }
        try {
            IRegion line = document.getLineInformationOfOffset(command.offset);
            String before = document.get(line.getOffset(), command.offset - line.getOffset());
            String after = document.get(command.offset, line.getOffset() + line.getLength() - command.offset);
            if (command.text.matches("\\R")) {
                super.customizeDocumentCommand(document, command);
                if (before.stripTrailing().endsWith("{") && !after.strip().startsWith("}")) {
                    command.text += LEVEL;
                }
            } else if (command.text.equals("}") && before.isBlank() && before.endsWith(LEVEL)) {
                command.offset -= LEVEL.length();
                command.length = LEVEL.length();
            }
        } catch (BadLocationException e) {
            // The caret is inside a line break: leave the keystroke as it is.
        }
    }
}
