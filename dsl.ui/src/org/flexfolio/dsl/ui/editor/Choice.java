package org.flexfolio.dsl.ui.editor;

import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.flexfolio.dsl.ide.completion.Proposal;
import org.flexfolio.dsl.ide.completion.Proposal.Placeholder;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.jspecify.annotations.Nullable;

/** One proposal in the list. The user may type on after it was made, so it allows for the text having grown. */
final class Choice implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int textLength;
    private final int caret;

    /** The text's length and the caret are those at the time of the proposal. */
    Choice(Proposal proposal, int textLength, int caret) {
        this.proposal = proposal;
        this.textLength = textLength;
        this.caret = caret;
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        int start = proposal.edit().offset();
        try {
            return offset == caret
                    || (offset > caret
                            && proposal.label()
                                    .toLowerCase(Locale.ROOT)
                                    .contains(document.get(start, offset - start)
                                            .toLowerCase(Locale.ROOT)
                                            .replace("\"", "")
                                            .strip()));
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public void apply(IDocument document) {
        TextEdit edit = proposal.edit();
        try {
            document.replace(edit.offset(), edit.length() + document.getLength() - textLength, edit.text());
        } catch (BadLocationException e) {
            throw new IllegalStateException("the list of proposals outlived its text", e);
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        apply(viewer.getDocument());
        if (!proposal.placeholders().isEmpty()) {
            link(viewer);
        } else if (proposal.continues() && viewer instanceof ITextOperationTarget target) {
            Ui.later(viewer.getTextWidget(), () -> target.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS));
        }
    }

    /** Tab then leads from one placeholder to the next. */
    private void link(ITextViewer viewer) {
        int start = proposal.edit().offset();
        LinkedModeModel model = new LinkedModeModel();
        try {
            int turn = 0;
            for (Placeholder each : proposal.placeholders()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(
                        new LinkedPosition(viewer.getDocument(), start + each.offset(), each.length(), turn++));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, start + proposal.caret(), 0, Integer.MAX_VALUE);
            mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
            mode.enter();
        } catch (BadLocationException e) {
            throw new IllegalStateException("the placeholders of " + proposal.label() + " overlap", e);
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        Placeholder first = proposal.placeholders().stream().findFirst().orElse(new Placeholder(proposal.caret(), 0));
        return new Point(proposal.edit().offset() + first.offset(), first.length());
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label()).append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    /** Eclipse shows this as plain text, and cuts off a line that is wider than the list. */
    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return proposal.documentation().isEmpty()
                ? null
                : proposal.documentation().replaceAll("(?=.{45})(.{1,44}) ", "$1\n");
    }

    @Override
    public Image getImage() {
        return Ui.image(
                switch (proposal.kind()) {
                    case KEYWORD, FUNCTION -> "keyword";
                    case TEMPLATE, BLOCK -> "block";
                    case PROPERTY -> "property";
                    case UNIT, VALUE, VARIABLE -> "value";
                    case FILE, FOLDER -> "file";
                });
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
