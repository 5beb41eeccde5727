package org.flexfolio.data.fault;

/** Carries a fault out of the code that found it. */
public final class FaultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Fault fault;

    public FaultException(Fault fault) {
        super(fault.origin() + ": " + fault.message());
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
