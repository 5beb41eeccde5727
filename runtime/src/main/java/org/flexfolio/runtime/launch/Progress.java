package org.flexfolio.runtime.launch;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;

/** Shows how far a scenario is: on one line of a terminal, or as plain lines for a program that reads them. */
final class Progress implements DoubleConsumer, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final String scenario;
    private final PrintWriter err;
    private final boolean lines = "lines".equals(System.getProperty("flexfolio.progress"));
    private final boolean terminal = "terminal".equals(System.getProperty("flexfolio.progress"))
            || (!lines
                    && Optional.ofNullable(System.console())
                            .filter(Progress::isTerminal)
                            .isPresent());
    private final Timer patience = new Timer("patience", true);
    private int percent = -1;
    private int width;

    Progress(String scenario, PrintWriter err) {
        this.scenario = scenario;
        this.err = err;
        patience.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        advise();
                    }
                },
                PATIENCE.toMillis());
    }

    private synchronized void advise() {
        if (percent != Integer.MAX_VALUE) {
            err.print(
                    (width > 0 ? "\n" : "") + "note: " + scenario
                            + " is still being solved. A proof can take long; with time_limit or a wider gap in the scenario, the best schedule so far is written.\n");
            err.flush();
        }
    }

    /** Many points take long without any of them being hard. */
    void withoutAdvice() {
        patience.cancel();
    }

    /** Since Java 22 there may be a console without a terminal, and a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    @Override
    public synchronized void accept(double share) {
        int now = (int) (100 * share);
        if (now <= percent) {
            return;
        }
        percent = now;
        if (lines) {
            err.print(String.format(Locale.ROOT, "progress %s %.2f\n", scenario, now / 100.0));
        } else if (terminal) {
            String text = "Solving " + scenario + " " + now + " %";
            width = text.length();
            err.print("\r" + text);
        }
        err.flush();
    }

    @Override
    public synchronized void close() {
        patience.cancel();
        percent = Integer.MAX_VALUE;
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            err.flush();
        }
    }
}
