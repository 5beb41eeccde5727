package org.flexfolio.dsl.diagnostics;

import java.util.Locale;
import org.flexfolio.data.fault.Severity;

/** Every fault that the language reports. A code never changes its name or meaning. */
public enum Code {
    SYNTAX("The text is not a statement of the language."),
    UNBALANCED_BRACE("A block is never closed, or a `}` closes nothing."),
    TOO_LARGE("A file, a nesting, a portfolio or a number is beyond a stated limit."),
    UNREADABLE_FILE("A model file or an import is missing or cannot be read."),
    IMPORT_CYCLE("Files import each other in a circle."),
    UNKNOWN_BLOCK("There is no such kind of block or market."),
    MISPLACED("A statement stands in a block that cannot hold it."),
    DUPLICATE_NAME("Two declarations in one place have the same name."),
    UNKNOWN_NAME("Nothing in reach has this name."),
    AMBIGUOUS_NAME("The name fits several blocks; a longer path tells them apart."),
    WRONG_BASE("A block extends one of another kind."),
    CIRCULAR("A value or a block is defined by itself."),
    UNKNOWN_PROPERTY("The block has no such property."),
    REPEATED_PROPERTY("A property is set twice in one place."),
    MISSING_PROPERTY("A property without a default has no value, though it is needed."),
    CONFLICTING_PROPERTIES("Two properties that stand for each other are set in one place."),
    UNKNOWN_UNIT("There is no such unit."),
    MISSING_UNIT("A bare number stands where a dimension is due."),
    WRONG_DIMENSION("The dimension of a value does not fit its place."),
    MIXED_CURRENCIES("Amounts in different currencies meet without an exchange rate."),
    WRONG_TYPE("A text, date, condition, series or number stands where another is due."),
    OUT_OF_RANGE("A value is outside its property's range, or is no finite number."),
    UNKNOWN_FUNCTION("There is no such function."),
    WRONG_ARGUMENTS("A call has a missing, repeated or unknown argument."),
    INVALID_DATE("The date or time does not exist, on the calendar or in the scenario's zone."),
    UNKNOWN_TIMEZONE("There is no such time zone."),
    INVALID_PERIOD("`from`, `until` and `step` do not make a whole number of steps."),
    TOO_MANY_STEPS("The scenario has more steps than the limit."),
    NOT_LINEAR("A `require` is not linear in its decisions."),
    INVALID_REQUIREMENT("A `require` constrains no decision of its portfolio, or `per` has no `total`."),
    INCONSISTENT_LIMITS("A start, an end or a minimum lies outside the block's own limits."),
    NO_SCENARIO("The file has no scenario to run."),
    PRODUCT_MISFIT("A market's product does not fit the scenario's step."),
    COMPETING_MARKETS("Two markets would pay for the same energy."),
    BLOCK_MISFIT("A reserve market's block or an imbalance period does not fit the scenario's step."),
    UNDELIVERABLE_BID("The storage, its connections or `max_bid` do not allow a fixed bid."),
    CHANGING_BID("A fixed bid changes within a block."),
    WRONG_FREQUENCY("A frequency lies outside 45 to 55 Hz: it is in the wrong unit, or a deviation."),
    INVALID_WINDOW("`window` and `commit` do not fit the step, each other, or a market's block, product or period."),
    HOME_CONFLICT("A home's rule, or `strategy = compensate`, cannot work with another setting."),
    MISPLACED_COLUMN(
            "A value from a table's row is used where there is no such row, or one table's block holds another's."),
    REACTIVE_CONFLICT("A reactive market stands beside a market or a setting that its rule cannot follow."),
    INVALID_UNCERTAINTY("The quantiles, weights, seed, method or an `error` of an `uncertainty` have no meaning."),
    INVALID_TABLE("A step table's keys do not rise or lie outside their range, or its values run the wrong way."),
    SHORT_TABLE(
            "A step table ends before the highest soc or C-rate. At a size that may not be chosen, it is a warning."),
    INVALID_AGEING("A storage cannot last its `min_lifespan`, or its fade cannot be applied in this scenario."),
    INVALID_FINANCE("A lifetime or a year is not whole, or a payment falls after the lifetime."),
    INVALID_SIZE("`optimise(low, high)` stands where no size can, has no range, or its scenario has no `finance`."),
    INVALID_SWEEP("A `sweep`, `sensitivity` or `break_even` has no list of numbers, or no number that it can vary."),
    INVALID_SYSTEM(
            "A system has no zone, a line does not join two, or a system is asked for what only a portfolio can do."),
    INVALID_AUCTION("An auction is asked for what its rules cannot keep, or a property that needs one has none."),
    TOO_MANY_POINTS("A scenario's sweeps and sensitivities need more runs than the limit."),
    FREE_SIZE(Severity.WARNING, "No cost depends on a size that is optimised."),
    ODD_BID(Severity.WARNING, "A fixed bid is no multiple of `bid_step`."),
    UNREACHABLE_BID(Severity.WARNING, "An optimised bid can never reach one `bid_step`, so it is always 0."),
    FREE_ENERGY(Severity.WARNING, "Reserve energy moves the soc, and no market prices the energy that restores it."),
    UNSERVED_MARKET(Severity.WARNING, "No asset of the portfolio can trade on the market."),
    NO_MARKET(Severity.WARNING, "The scenario trades on no market, so its energy has no price."),
    INCOMPLETE_MARKET(Severity.WARNING, "A market that nothing uses or extends lacks a price."),
    SMALL_CONNECTION(Severity.WARNING, "A cluster's load exceeds its import limit."),
    SUSPICIOUS_PRICE(Severity.WARNING, "The size of a price suggests the wrong unit."),
    COMMA_IN_NUMBER(Severity.WARNING, "A comma between digits seems meant as part of one number, but parts two."),
    COARSE_STEP(Severity.WARNING, "A step reaches into another hour, day or month, where the model tells them apart."),
    CANCELLED_RESPONSE(Severity.WARNING, "Steps are so short that day-ahead trades could cancel FCR's response."),
    LONG_LIST(Severity.WARNING, "A list seems written for a finer step than the scenario's."),
    NO_EFFECT(
            Severity.WARNING,
            "A `set`, an `error` or a setting changes nothing in its scenario, or a `when` never holds.");

    private final Severity severity;
    private final String meaning;

    Code(String meaning) {
        this(Severity.ERROR, meaning);
    }

    Code(Severity severity, String meaning) {
        this.severity = severity;
        this.meaning = meaning;
    }

    /** The name in messages, such as {@code missing-unit}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }

    public String meaning() {
        return meaning;
    }
}
