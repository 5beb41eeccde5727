package org.flexfolio.runtime.sweep;

import java.util.concurrent.CompletableFuture;

/** Whoever solves the points: this process, or a cluster. */
public interface Crew {
    /** Solves each point on the thread that asks. */
    Crew LOCAL = new Crew() {
        @Override
        public CompletableFuture<Summary> solve(Trial.Ready trial) {
            return CompletableFuture.completedFuture(trial.solver().get());
        }

        @Override
        public int cores() {
            return 0;
        }
    };

    /** Several threads may call this at once. An exception ends the whole sweep. */
    CompletableFuture<Summary> solve(Trial.Ready trial);

    /** How many points it can work on at present, beside those on the callers' threads. */
    int cores();
}
