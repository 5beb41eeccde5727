package org.flexfolio.dsl.ui.workspace;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.flexfolio.dsl.ide.text.TextEdit;

/** Applies the language's edits to documents. */
public final class Documents {
    private Documents() {}

    /**
     * Applies batches of edits, each to the result of the one before, as one step for Undo. False, with nothing
     * changed, unless the text is still {@code basis}.
     */
    static boolean apply(IDocument document, String basis, List<List<TextEdit>> batches) {
        if (!document.get().equals(basis)) {
            return false;
        }
        Optional<IDocumentUndoManager> history = history(document);
        history.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            for (List<TextEdit> edits : batches) {
                combined(edits).apply(document, MultiTextEdit.NONE);
            }
            return true;
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("an edit lies outside the text that it was made for", e);
        } finally {
            history.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    private static MultiTextEdit combined(List<TextEdit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
        return all;
    }

    public static Optional<IDocumentUndoManager> history(IDocument document) {
        return Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    }

    /** Differs after every change to the document. */
    public static long stamp(IDocument document) {
        return document instanceof IDocumentExtension4 stamped
                ? stamped.getModificationStamp()
                : document.get().hashCode();
    }

    public static IDocumentListener afterChange(Consumer<DocumentEvent> work) {
        return new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                work.accept(event);
            }
        };
    }
}
