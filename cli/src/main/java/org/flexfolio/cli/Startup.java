package org.flexfolio.cli;

import java.util.Set;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;

/** Shortens the wait for a process that runs one command and ends. */
final class Startup {
    private static final Set<String> READ_MODELS = Set.of("run", "check", "generate", "export", "diagram");

    private Startup() {}

    /** Sets up the parser while the arguments are still being read. */
    static void begin(String... arguments) {
        // Guice would write classes, and note where each binding was made, for objects that it creates only once.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (arguments.length > 1 && READ_MODELS.contains(arguments[0])) {
            ahead(() -> new Analyser(new DataFiles()));
        }
    }

    /** Does work early, on another thread. What fails there fails again where it matters, and is reported then. */
    static void ahead(Runnable work) {
        Thread thread = new Thread(work, "flexfolio-warm-up");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, thrown) -> {});
        thread.start();
    }
}
