package org.flexfolio.dsl.ide.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.flexfolio.dsl.ide.Workspace;
import org.flexfolio.dsl.ide.navigation.RenameException;
import org.flexfolio.dsl.ide.problems.QuickFix;
import org.flexfolio.dsl.ide.text.Lines;

/** Puts the protocol's questions about a document to the workspace. */
final class DocumentService implements TextDocumentService {
    private final Workspace workspace;
    private final OpenDocuments documents;
    private final Requests requests;
    private final Publisher publisher;
    private volatile Abilities client = Abilities.NONE;

    DocumentService(Workspace workspace, OpenDocuments documents, Requests requests, Publisher publisher) {
        this.workspace = workspace;
        this.documents = documents;
        this.requests = requests;
        this.publisher = publisher;
    }

    void adapt(Abilities abilities) {
        client = abilities;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        changing(() -> documents.open(params.getTextDocument()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        changing(() -> documents.change(params.getTextDocument(), params.getContentChanges()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        changing(() -> documents.close(params.getTextDocument().getUri()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        publisher.soon();
    }

    private void changing(Runnable change) {
        requests.note(() -> {
            change.run();
            publisher.soon();
        });
    }

    private <T> CompletableFuture<T> about(TextDocumentIdentifier id, Function<Document, T> work) {
        return requests.answer(() -> work.apply(documents.at(id.getUri())));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return about(
                params.getTextDocument(),
                document -> Either.forRight(new CompletionItems(document, client.snippets())
                        .of(workspace.complete(document.file(), document.offset(params.getPosition())))));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return requests.answerOrNull(() -> {
            Document document = documents.at(params.getTextDocument().getUri());
            return workspace
                    .hover(document.file(), document.offset(params.getPosition()))
                    .map(found -> new Hover(
                            client.markdown()
                                    ? new MarkupContent(MarkupKind.MARKDOWN, found.markdown())
                                    : new MarkupContent(MarkupKind.PLAINTEXT, found.plainText()),
                            document.range(found.offset(), found.length())));
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return about(
                params.getTextDocument(),
                document -> Either.forLeft(documents.locations(
                        workspace.definition(document.file(), document.offset(params.getPosition())))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return about(
                params.getTextDocument(),
                document -> documents.locations(
                        workspace.references(document.file(), document.offset(params.getPosition()), withDeclaration)));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return requests.answerOrNull(() -> {
            Document document = documents.at(params.getTextDocument().getUri());
            return workspace
                    .renameable(document.file(), document.offset(params.getPosition()))
                    .map(name -> Either3.forFirst(document.range(name.offset(), name.length())));
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return about(params.getTextDocument(), document -> {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            try {
                workspace
                        .rename(document.file(), document.offset(params.getPosition()), params.getNewName())
                        .forEach((file, edits) -> {
                            Document changed = documents.at(file);
                            changes.put(changed.uri(), changed.edits(edits));
                        });
            } catch (RenameException refused) {
                throw Requests.refusal(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage()));
            }
            return new WorkspaceEdit(changes);
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return about(params.getTextDocument(), document -> {
            List<String> kinds =
                    params.getContext() == null ? null : params.getContext().getOnly();
            if (kinds != null && !kinds.contains(CodeActionKind.QuickFix) && !kinds.contains(CodeActionKind.Empty)) {
                return List.of();
            }
            int start = document.offset(params.getRange().getStart());
            int end = document.offset(params.getRange().getEnd());
            List<QuickFix> fixes = workspace.quickFixes(document.file(), start, end - start);
            if (fixes.isEmpty()) {
                // Terminal editors ask at the caret, which is seldom on the fault itself.
                Lines lines = document.lines();
                int line = lines.lineOf(start);
                fixes = workspace.quickFixes(document.file(), lines.start(line), lines.end(line) - lines.start(line));
            }
            return fixes.stream()
                    .map(fix -> Either.<Command, CodeAction>forRight(action(document, fix)))
                    .toList();
        });
    }

    private CodeAction action(Document document, QuickFix fix) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(publisher.diagnostic(document, fix.problem())));
        action.setEdit(new WorkspaceEdit(Map.of(document.uri(), document.edits(fix.edits()))));
        return action;
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return about(params.getTextDocument(), document -> document.edits(workspace.format(document.file())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return about(params.getTextDocument(), document -> new Structures(document).symbols(client.symbolTrees()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return about(params.getTextDocument(), document -> new Structures(document).folds());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return about(params.getTextDocument(), document -> new Structures(document).tokens());
    }
}
