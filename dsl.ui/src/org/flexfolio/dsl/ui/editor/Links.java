package org.flexfolio.dsl.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.jspecify.annotations.Nullable;

/** Go to definition, with F3 or Ctrl and a click. The target is looked up only when the link is followed. */
public final class Links extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        IRegion word = Words.at(viewer.getDocument(), region.getOffset());
        return ModelEditor.of(getAdapter(ITextEditor.class))
                .filter(editor -> word.getLength() > 0)
                .map(editor -> new IHyperlink[] {new Link(editor, word)})
                .orElse(null);
    }

    private record Link(ModelEditor editor, IRegion word) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return word;
        }

        @Override
        public String getTypeLabel() {
            return "Definition";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Definition";
        }

        @Override
        public void open() {
            Destinations.visit(editor, "Definitions", services -> services.definition(editor.file(), word.getOffset()));
        }
    }
}
