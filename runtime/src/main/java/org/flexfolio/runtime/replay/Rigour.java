package org.flexfolio.runtime.replay;

/** What a replay lets pass. Whatever it does, it reports. */
public enum Rigour {
    /** Nothing. */
    STRICT,
    /** Reserves that fall short, and a {@code soc_final} that gives way to them. */
    SHORTFALL,
    /** Also the limits and rules that a plan cannot keep once it meets what it did not foresee. */
    SIMULATED
}
