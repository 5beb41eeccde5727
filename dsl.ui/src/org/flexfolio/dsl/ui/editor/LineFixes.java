package org.flexfolio.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.flexfolio.dsl.ide.problems.Problem;
import org.flexfolio.dsl.ui.workspace.Documents;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Validator;
import org.jspecify.annotations.Nullable;

/**
 * The quick fixes on the caret's line that Eclipse does not find by itself: it offers only those of the markers at the
 * caret, and a file outside the workspace has no markers.
 */
public final class LineFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        return ModelFiles.path(document).stream()
                .flatMap(file -> Validator.findings(file).stream()
                        .filter(findings -> findings.stamp() == Documents.stamp(document))
                        .flatMap(findings -> findings.fixes().stream()
                                .filter(fix -> isDue(
                                        fix.problem(),
                                        context,
                                        ModelFiles.resources(file).isEmpty()))
                                .map(fix -> new Fix(file, findings.text(), fix))))
                .toArray(ICompletionProposal[]::new);
    }

    private static boolean isDue(Problem problem, IQuickAssistInvocationContext context, boolean unmarked) {
        int caret = context.getOffset();
        boolean atCaret = problem.offset() <= caret + Math.max(0, context.getLength())
                && caret <= problem.offset() + Math.max(1, problem.length());
        try {
            int line = context.getSourceViewer().getDocument().getLineOfOffset(caret) + 1;
            return atCaret ? unmarked : problem.line() == line;
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
