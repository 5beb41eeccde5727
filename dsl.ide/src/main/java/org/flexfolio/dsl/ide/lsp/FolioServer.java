package org.flexfolio.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.flexfolio.dsl.ide.Workspace;

/** The language server's life: it starts on two streams, says what it can do, and ends when it is told to. */
public final class FolioServer implements LanguageServer, WorkspaceService {
    private static final long SECONDS_TO_FINISH = 5;

    private final Workspace workspace = new Workspace();
    private final OpenDocuments documents = new OpenDocuments(workspace);
    private final Requests requests = new Requests();
    private final Publisher publisher = new Publisher(workspace, documents);
    private final DocumentService service = new DocumentService(workspace, documents, requests, publisher);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private FolioServer() {}

    /** Serves until the client exits or hangs up. Returns the exit code: 0 after a shutdown request, else 1. */
    public static int serve(InputStream in, OutputStream out) {
        FolioServer server = new FolioServer();
        ExecutorService reader = Executors.newCachedThreadPool(Requests.threads("flexfolio-lsp-reader"));
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, reader, consumer -> consumer);
        server.publisher.start(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        reader.execute(() -> server.exitAfter(listening));
        boolean orderly = server.ended.join();
        server.requests.finish(SECONDS_TO_FINISH);
        server.publisher.stop();
        reader.shutdown();
        return orderly ? 0 : 1;
    }

    private void exitAfter(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | CancellationException brokenStream) {
            ended.complete(false);
        }
        exit();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        requests.begin();
        return requests.answer(() -> {
            Abilities abilities = Abilities.of(params.getCapabilities());
            service.adapt(abilities);
            documents.changeFolders(folders(params), List.of());
            String version =
                    Objects.requireNonNullElse(FolioServer.class.getPackage().getImplementationVersion(), "0");
            return new InitializeResult(capabilities(abilities), new ServerInfo("Flexfolio", version));
        });
    }

    /** Clients from before workspace folders name one root. */
    @SuppressWarnings("deprecation")
    private static List<String> folders(InitializeParams params) {
        return params.getWorkspaceFolders() == null
                ? Stream.ofNullable(params.getRootUri()).toList()
                : uris(params.getWorkspaceFolders());
    }

    private static List<String> uris(List<WorkspaceFolder> folders) {
        return folders.stream().map(WorkspaceFolder::getUri).toList();
    }

    private static ServerCapabilities capabilities(Abilities client) {
        ServerCapabilities server = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        server.setTextDocumentSync(sync);
        server.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "/")));
        server.setHoverProvider(true);
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setRenameProvider(
                client.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        server.setCodeActionProvider(client.codeActions());
        server.setDocumentSymbolProvider(true);
        server.setFoldingRangeProvider(true);
        server.setDocumentFormattingProvider(true);
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Structures.legend(), true));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        server.setWorkspace(new WorkspaceServerCapabilities(folders));
        return server;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        CompletableFuture<Object> answer = requests.answerOrNull(Optional::empty);
        requests.end();
        publisher.stop();
        return answer;
    }

    @Override
    public void exit() {
        ended.complete(requests.hasEnded());
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server writes no trace at any level.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return service;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        publisher.soon();
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        requests.note(() -> documents.changeFolders(
                uris(params.getEvent().getAdded()), uris(params.getEvent().getRemoved())));
    }
}
