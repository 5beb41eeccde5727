package org.flexfolio.dsl.ui.editor;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.flexfolio.dsl.ide.hover.Explanation;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Explains what is under the pointer. Eclipse asks for the region on the UI thread, and for the text off it. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Words.at(viewer.getDocument(), offset);
    }

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        Supplier<Optional<String>> explanation = () -> Optional.ofNullable(viewer.getDocument())
                .flatMap(ModelFiles::path)
                .flatMap(file -> Language.current().hover(file, region.getOffset()))
                .map(Explanation::html)
                .map(html -> html.replaceAll("^<p>|</p>$", "").replace("</p><p>", "<br><br>"));
        return (Display.getCurrent() == null ? explanation.get() : await(explanation)).orElse(null);
    }

    /** "Show Tooltip Description" does ask on the UI thread, which keeps handling events meanwhile. */
    private static Optional<String> await(Supplier<Optional<String>> explanation) {
        CompletableFuture<Optional<String>> answer = CompletableFuture.supplyAsync(explanation);
        BusyIndicator.showWhile(answer);
        return answer.join();
    }

    @Override
    @SuppressWarnings("deprecation") // The interface demands it.
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, false);
    }
}
