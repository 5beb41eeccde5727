package org.flexfolio.data.read;

/** What to do where a scenario needs a value that a file lacks. */
public enum Gaps {
    ERROR,
    HOLD,
    INTERPOLATE,
    ZERO
}
