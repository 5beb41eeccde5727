package org.flexfolio.dsl.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.flexfolio.dsl.ui.workspace.Documents;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.jspecify.annotations.Nullable;

/** Works something out from a viewer's text in the background whenever it changes, and shows it if it still fits. */
final class TextWatcher<T> implements ITextInputListener {
    private final ITextViewer viewer;
    private final Job job;
    private final IDocumentListener typing;
    private volatile Optional<IDocument> document = Optional.empty();

    TextWatcher(ITextViewer viewer, long pauseMillis, Function<String, T> question, Consumer<T> answer) {
        this.viewer = viewer;
        job = Ui.job(
                "Reading the text",
                () -> document.ifPresent(text -> {
                    long stamp = Documents.stamp(text);
                    T value = question.apply(text.get());
                    Ui.later(() -> {
                        if (document.equals(Optional.of(text))
                                && stamp == Documents.stamp(text)
                                && viewer.getTextWidget() != null) {
                            answer.accept(value);
                        }
                    });
                }));
        typing = Documents.afterChange(event -> Ui.restart(job, pauseMillis));
        viewer.addTextInputListener(this);
        watch(viewer.getDocument());
    }

    void dispose() {
        viewer.removeTextInputListener(this);
        watch(null);
    }

    private void watch(@Nullable IDocument next) {
        document.ifPresent(old -> old.removeDocumentListener(typing));
        document = Optional.ofNullable(next);
        document.ifPresent(text -> {
            text.addDocumentListener(typing);
            Ui.restart(job, 0);
        });
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {}

    @Override
    public void inputDocumentChanged(IDocument old, IDocument next) {
        watch(next);
    }
}
