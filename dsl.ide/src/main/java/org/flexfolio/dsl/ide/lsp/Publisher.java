package org.flexfolio.dsl.ide.lsp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.flexfolio.dsl.ide.Workspace;
import org.flexfolio.dsl.ide.problems.Problem;

/**
 * Keeps the diagnostics of the open documents true. It looks at their imports and data files every second, because many
 * clients watch no files, and none watches those outside its folders.
 */
final class Publisher {
    private static final long POLL_MILLIS = 1000;
    private static final long PAUSE_MILLIS = 80;

    private final Workspace workspace;
    private final OpenDocuments documents;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(Requests.threads("flexfolio-lsp-diagnostics"));
    private volatile boolean stopped;

    Publisher(Workspace workspace, OpenDocuments documents) {
        this.workspace = workspace;
        this.documents = documents;
    }

    void start(LanguageClient client) {
        thread.execute(() -> {
            try {
                while (!stopped) {
                    if (wakeUps.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                        Thread.sleep(PAUSE_MILLIS);
                        wakeUps.drainPermits();
                    }
                    publish(client);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /** After a pause in which further keystrokes gather. */
    void soon() {
        wakeUps.release();
    }

    void stop() {
        stopped = true;
        thread.shutdown();
    }

    private void publish(LanguageClient client) {
        List<Document> open = documents.all();
        Set<String> closed = new HashSet<>(published.keySet());
        open.forEach(document -> closed.remove(document.uri()));
        for (String uri : closed) {
            published.remove(uri);
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        }
        for (Document document : open) {
            PublishDiagnosticsParams now =
                    new PublishDiagnosticsParams(document.uri(), diagnostics(document), document.version());
            if (!stopped && documents.isCurrent(document) && !now.equals(published.put(document.uri(), now))) {
                client.publishDiagnostics(now);
            }
        }
    }

    /** A failure here must not end the diagnostics of all files, nor pass for a file without faults. */
    private List<Diagnostic> diagnostics(Document document) {
        try {
            return workspace.problems(document.file()).stream()
                    .map(problem -> diagnostic(document, problem))
                    .toList();
        } catch (RuntimeException | OutOfMemoryError failure) {
            String message = "Flexfolio failed to check this file: " + failure;
            return List.of(new Diagnostic(document.range(0, 0), message, DiagnosticSeverity.Error, "flexfolio"));
        }
    }

    Diagnostic diagnostic(Document document, Problem problem) {
        Diagnostic diagnostic = new Diagnostic(
                document.range(problem.offset(), problem.length()),
                problem.fullMessage(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "flexfolio",
                problem.code());
        problem.cause()
                .ifPresent(cause -> diagnostic.setRelatedInformation(documents.locations(List.of(cause)).stream()
                        .map(location -> new DiagnosticRelatedInformation(location, "the fault is here"))
                        .toList()));
        return diagnostic;
    }
}
