package org.flexfolio.runtime.limits;

import java.util.OptionalDouble;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Consistency;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.replay.BrokenRuleException;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.OutOfTimeException;
import org.flexfolio.runtime.solve.ShortfallException;

/**
 * What a scenario earns more with one limit looser, found by solving it again. A dual price would not do: it need not
 * be that of more rather than less, and with integers there is none.
 *
 * @param error how far the difference of the two optima may lie from it; empty if either is unproven
 * @param note why there is no money, or whose it is; else empty
 */
record Gain(OptionalDouble money, OptionalDouble error, String note) {
    /** A proven gap is a share of the profit, but never of less than this much money. */
    private static final double LEAST_PROFIT = 0.01;

    static Gain unknown(String why) {
        return new Gain(OptionalDouble.empty(), OptionalDouble.empty(), why);
    }

    static Gain of(Conclusion base, Scenario loosened, Method method) {
        try {
            Consistency.check(loosened);
            Conclusion other = Clearing.of(loosened, method, share -> {});
            double money = worth(other) - worth(base);
            return new Gain(
                    OptionalDouble.of(money),
                    isOneOptimum(base) && isOneOptimum(other)
                            ? OptionalDouble.of(Math.max(shortfall(base), shortfall(other)))
                            : OptionalDouble.empty(),
                    loosened.system().isPresent() ? "This is saved in the cost of the whole system." : "");
        } catch (InfeasibleException | ShortfallException none) {
            return unknown("With this change there is no feasible schedule.");
        } catch (InvalidModelException invalid) {
            return unknown("This change alone is not valid: " + invalid.getMessage() + ".");
        } catch (OutOfTimeException | SolverException | BrokenRuleException failed) {
            return unknown("The changed scenario could not be solved: " + failed.getMessage() + ".");
        }
    }

    private static double worth(Conclusion conclusion) {
        Replay replay = conclusion.replay();
        return replay.scenario().system().isPresent() ? -replay.systemCost() : replay.profit();
    }

    /** A later stage starts from one of an earlier stage's optima, and another might have earned more. */
    private static boolean isOneOptimum(Conclusion conclusion) {
        return conclusion.gap().isPresent()
                && conclusion.replay().scenario().objective() == Objective.PROFIT
                && conclusion.replay().situation().venues().size() <= 1
                && conclusion.replay().situation().venues().stream().allMatch(Venue::isFirst);
    }

    private static double shortfall(Conclusion conclusion) {
        return conclusion.gap().orElseThrow() * Math.max(Math.abs(worth(conclusion)), LEAST_PROFIT);
    }
}
