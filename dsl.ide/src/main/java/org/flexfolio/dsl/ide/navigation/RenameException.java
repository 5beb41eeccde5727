package org.flexfolio.dsl.ide.navigation;

/** A rename that cannot be made. The message tells the user why. */
public final class RenameException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RenameException(String message) {
        super(message);
    }
}
