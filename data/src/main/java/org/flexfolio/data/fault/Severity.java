package org.flexfolio.data.fault;

/** An error stops a run; a warning does not. */
public enum Severity {
    ERROR,
    WARNING
}
