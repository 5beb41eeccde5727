package org.flexfolio.runtime.formulation;

/** Two formulations with one optimum. */
enum Style {
    /** Columns for every step, and a binary wherever flowing both ways could pay. */
    PLAIN,
    /** Equal steps share columns, evident choices are made, and integers stand only where they prove needed. */
    COMPACT
}
