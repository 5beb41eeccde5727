package org.flexfolio.dsl.ide.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Handles messages one by one in the order of their arrival, so that each request sees the text that it was made for. */
final class Requests {
    private enum Phase {
        NEW,
        SERVING,
        ENDED
    }

    private final ExecutorService worker = Executors.newSingleThreadExecutor(threads("flexfolio-lsp-worker"));
    private volatile Phase phase = Phase.NEW;

    static ThreadFactory threads(String name) {
        return new ThreadFactoryBuilder().setDaemon(true).setNameFormat(name).build();
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    void begin() {
        if (phase == Phase.NEW) {
            phase = Phase.SERVING;
        }
    }

    void end() {
        phase = Phase.ENDED;
    }

    boolean hasEnded() {
        return phase == Phase.ENDED;
    }

    /** A request that is cancelled before its turn costs nothing. */
    <T> CompletableFuture<T> answer(Supplier<T> work) {
        return answerOrNull(() -> Optional.of(work.get()));
    }

    /** The protocol says "nothing here" with a null. */
    <T> CompletableFuture<T> answerOrNull(Supplier<Optional<T>> work) {
        if (phase == Phase.NEW) {
            return CompletableFuture.failedFuture(
                    refusal(ResponseErrorCode.ServerNotInitialized, "send 'initialize' first"));
        } else if (phase == Phase.ENDED) {
            return CompletableFuture.failedFuture(refusal(ResponseErrorCode.InvalidRequest, "the server is shut down"));
        }
        return CompletableFutures.computeAsync(worker, cancel -> {
            cancel.checkCanceled();
            return work.get().orElse(null);
        });
    }

    void note(Runnable work) {
        if (phase == Phase.SERVING) {
            worker.execute(work);
        }
    }

    /** Lets the answers that are still owed go out. */
    void finish(long seconds) {
        worker.shutdown();
        try {
            if (!worker.awaitTermination(seconds, TimeUnit.SECONDS)) {
                worker.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
