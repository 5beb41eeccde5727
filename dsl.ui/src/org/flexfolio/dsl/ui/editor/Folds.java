package org.flexfolio.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.flexfolio.dsl.ide.structure.Folding;
import org.flexfolio.dsl.ide.structure.Folding.Fold;
import org.jspecify.annotations.Nullable;

/** Keeps the editor's folds up with the text. A fold that has only moved stays as the user left it. */
public final class Folds implements IReconciler {
    private Optional<TextWatcher<List<Fold>>> watcher = Optional.empty();

    @Override
    public void install(ITextViewer viewer) {
        if (viewer instanceof ProjectionViewer folding) {
            watcher = Optional.of(new TextWatcher<>(viewer, 300, Folding::of, folds -> show(folding, folds)));
        }
    }

    @Override
    public void uninstall() {
        watcher.ifPresent(TextWatcher::dispose);
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private static void show(ProjectionViewer viewer, List<Fold> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Set<Position> wanted = new HashSet<>();
        folds.forEach(fold -> wanted.add(wholeLines(viewer.getDocument(), fold)));
        List<Annotation> obsolete = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                obsolete.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(lines -> added.put(new ProjectionAnnotation(), lines));
        model.replaceAnnotations(obsolete.toArray(Annotation[]::new), added);
    }

    private static Position wholeLines(IDocument document, Fold fold) {
        try {
            int start = document.getLineInformationOfOffset(fold.offset()).getOffset();
            int last = document.getLineOfOffset(fold.offset() + fold.length());
            return new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start);
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("a fold lies outside the text that it was found in", e);
        }
    }
}
