package org.flexfolio.runtime.replay;

/** A schedule does something that its scenario forbids, or earns something else than was claimed. */
public final class BrokenRuleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BrokenRuleException(String message) {
        super(message);
    }
}
