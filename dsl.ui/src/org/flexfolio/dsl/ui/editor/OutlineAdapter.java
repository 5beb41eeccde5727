package org.flexfolio.dsl.ui.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.jspecify.annotations.Nullable;

/** Gives an editor an outline if it shows a model. */
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        return type == IContentOutlinePage.class
                        && adaptable instanceof ITextEditor editor
                        && ModelEditor.of(editor).isPresent()
                ? type.cast(new OutlinePage(editor))
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
