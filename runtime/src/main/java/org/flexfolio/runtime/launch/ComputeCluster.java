package org.flexfolio.runtime.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.sweep.Crew;

/** Other machines that solve the points of a run's scenarios. */
public interface ComputeCluster extends AutoCloseable {
    /** This process alone. */
    ComputeCluster NONE = (study, method, dataFolder) -> Crew.LOCAL;

    /** What {@code runtime.spark} offers to a {@code ServiceLoader}. */
    interface Provider {
        /**
         * Does not connect before the first crew is asked for.
         *
         * @param notes is told why there is a wait, on any thread
         */
        ComputeCluster at(String master, Consumer<String> notes);
    }

    /** The cluster failed, or could not be reached. */
    final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String hint;

        public Unavailable(String message, String hint, Throwable cause) {
            super(message, cause);
            this.hint = hint;
        }

        String hint() {
            return hint;
        }
    }

    /** The study's file names are relative to {@code dataFolder}. */
    Crew crew(Study study, Method method, Path dataFolder) throws IOException;

    @Override
    default void close() {}
}
