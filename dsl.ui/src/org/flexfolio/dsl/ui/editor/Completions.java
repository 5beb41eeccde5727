package org.flexfolio.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.flexfolio.dsl.ide.Workspace;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Content assist. The Generic Editor asks for proposals on a background thread. */
public final class Completions implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        return Optional.ofNullable(document).flatMap(ModelFiles::path).stream()
                .flatMap(file -> {
                    Workspace services = Language.current();
                    String text = services.text(file).orElse("");
                    int caret = Math.min(offset, text.length());
                    return services.complete(file, caret).stream().map(each -> new Choice(each, text.length(), caret));
                })
                .toArray(ICompletionProposal[]::new);
    }

    /** Not on letters: Enter after a word should start a line, not take a proposal. */
    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'"'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
