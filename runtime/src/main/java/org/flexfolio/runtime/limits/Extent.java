package org.flexfolio.runtime.limits;

/** For which limits a scenario is solved again. */
public enum Extent {
    /** As far as that is little work. */
    AUTO,
    ALL,
    /** For none; how often each binds is still counted. */
    NONE
}
