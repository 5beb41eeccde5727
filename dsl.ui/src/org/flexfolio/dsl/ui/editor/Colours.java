package org.flexfolio.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.flexfolio.dsl.ide.structure.Colouring;
import org.flexfolio.dsl.ide.structure.Colouring.Run;
import org.flexfolio.dsl.ide.structure.Colouring.Style;
import org.jspecify.annotations.Nullable;

/** Colours the text. The runs are found in the background; until they arrive, the last ones move with the text. */
public final class Colours extends PresentationReconciler {
    private List<Run> runs = List.of();
    private Optional<TextWatcher<List<Run>>> watcher = Optional.empty();

    @Override
    public void install(ITextViewer viewer) {
        Painter painter = new Painter(viewer);
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
        watcher = Optional.of(new TextWatcher<>(viewer, 20, Colouring::of, next -> replace(viewer, next)));
    }

    @Override
    public void uninstall() {
        watcher.ifPresent(TextWatcher::dispose);
        super.uninstall();
    }

    /** Repaints only the stretch in which the runs differ. */
    private void replace(ITextViewer viewer, List<Run> next) {
        List<Run> old = runs;
        runs = next;
        int shorter = Math.min(old.size(), next.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(next.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - 1 - tail).equals(next.get(next.size() - 1 - tail))) {
            tail++;
        }
        int from = head == 0 ? 0 : end(next.get(head - 1));
        int until = tail == 0
                ? viewer.getDocument().getLength()
                : next.get(next.size() - tail).offset();
        if (until > from && !old.equals(next) && viewer instanceof ITextViewerExtension2 partial) {
            partial.invalidateTextPresentation(from, until - from);
        }
    }

    private static int end(Run run) {
        return run.offset() + run.length();
    }

    private void move(DocumentEvent change) {
        int end = change.getOffset() + change.getLength();
        int growth = Objects.requireNonNullElse(change.getText(), "").length() - change.getLength();
        List<Run> moved = new ArrayList<>(runs.size());
        for (Run run : runs) {
            if (run.offset() >= end) {
                moved.add(new Run(run.offset() + growth, run.length(), run.style()));
            } else if (run.offset() < change.getOffset() && end(run) >= end) {
                moved.add(new Run(run.offset(), run.length() + growth, run.style()));
            } else if (end(run) <= change.getOffset()) {
                moved.add(run);
            }
        }
        runs = moved;
    }

    private static Color colour(Style style, boolean dark) {
        int rgb =
                switch (style) {
                    case KEYWORD -> dark ? 0xd7a0f0 : 0x7f1f8f;
                    case COMMENT -> dark ? 0x92a092 : 0x667566;
                    case DOCUMENTATION -> dark ? 0x8fb0d8 : 0x4a68a0;
                    case STRING -> dark ? 0xe0a080 : 0xa3401a;
                    case NUMBER, DATE -> dark ? 0x9fd89f : 0x0b7040;
                    case UNIT, CHOICE -> dark ? 0x70d0d0 : 0x00788a;
                    case PROPERTY, PARAMETER -> dark ? 0x90c4ff : 0x1a4fa8;
                    case FUNCTION -> dark ? 0xe0d890 : 0x7a5a10;
                    case BLOCK, VARIABLE, OPERATOR -> dark ? 0xe0e0e0 : 0x1c1c1c;
                };
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer {
        private final ITextViewer viewer;
        private final IDocumentListener mover = new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                move(event);
            }
        };
        private Optional<IDocument> document = Optional.empty();

        Painter(ITextViewer viewer) {
            this.viewer = viewer;
            viewer.getTextWidget().addDisposeListener(event -> setDocument(null));
        }

        /** The runs must have moved before the viewer hears of a change and repaints. */
        @Override
        public void setDocument(@Nullable IDocument next) {
            document.ifPresent(old -> old.removePrenotifiedDocumentListener(mover));
            document = Optional.ofNullable(next);
            document.ifPresent(text -> text.addPrenotifiedDocumentListener(mover));
            runs = List.of();
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent change, boolean repartitioned) {
            return new Region(
                    change.getOffset(),
                    Objects.requireNonNullElse(change.getText(), "").length());
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            boolean dark = viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5;
            int until = damage.getOffset() + damage.getLength();
            presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
            for (Run run : runs) {
                int start = Math.max(run.offset(), damage.getOffset());
                int length = Math.min(end(run), until) - start;
                if (length > 0) {
                    int weight = run.style() == Style.KEYWORD || run.style() == Style.BLOCK ? SWT.BOLD : SWT.NORMAL;
                    presentation.addStyleRange(new StyleRange(start, length, colour(run.style(), dark), null, weight));
                }
            }
        }
    }
}
