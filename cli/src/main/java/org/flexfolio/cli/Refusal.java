package org.flexfolio.cli;

/** Ends a command with a message that belongs to no place in a model. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;
    private final String hint;

    Refusal(int exitCode, String message, String hint) {
        super(message);
        this.exitCode = exitCode;
        this.hint = hint;
    }

    int exitCode() {
        return exitCode;
    }

    String render() {
        return "error: " + getMessage() + "\n  hint: " + hint + "\n";
    }
}
