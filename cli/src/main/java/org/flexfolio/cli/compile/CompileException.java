package org.flexfolio.cli.compile;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first error that javac found. */
public final class CompileException extends Exception {
    private static final long serialVersionUID = 1;

    private final @Nullable String oversized;

    private CompileException(String message, @Nullable String oversized) {
        super(message);
        this.oversized = oversized;
    }

    static CompileException tooLarge(String source, String reason) {
        return new CompileException(reason, source);
    }

    static CompileException invalid(String error) {
        return new CompileException(error, null);
    }

    /** The name of the source, if the error is that it exceeds a limit of the class file format. */
    public Optional<String> oversized() {
        return Optional.ofNullable(oversized);
    }
}
