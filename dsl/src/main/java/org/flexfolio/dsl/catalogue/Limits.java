package org.flexfolio.dsl.catalogue;

/** How large a model may be. Anything beyond is refused before work is spent on it. */
public final class Limits {
    public static final int FILE_BYTES = 8 << 20;
    public static final int IMPORTED_FILES = 1000;

    /** Brackets within brackets, and blocks within blocks. */
    public static final int NESTING = 64;

    /** Operators in one expression; each element of a list counts on its own. */
    public static final int OPERATORS = 500;

    /** Operators and names passed on the way from a property to the numbers that it is made of. */
    public static final int DEPTH = 2000;

    public static final int BLOCKS_PER_PORTFOLIO = 2000;

    /** The size of any property's value in base units, money aside. Solvers lose their digits beyond it. */
    public static final double MAGNITUDE = 1e9;

    public static final double MONEY_MAGNITUDE = 1e15;

    public static final int QUANTILES = 99;

    public static final int PROJECT_YEARS = 100;

    /** The runs of one scenario: its sweeps' grid and its sensitivities together. */
    public static final int POINTS = 100_000;

    /** The numbers of a longer list are worked out once, and follow no sweep and no size. */
    public static final int FOLLOWING_LIST = 48;

    private Limits() {}
}
