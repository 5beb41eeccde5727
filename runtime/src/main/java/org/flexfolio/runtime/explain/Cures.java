package org.flexfolio.runtime.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.flexfolio.runtime.explain.Cure.Effect;
import org.flexfolio.runtime.finance.Valuation;
import org.flexfolio.runtime.model.Consistency;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.FixedPriceMarket;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.replay.BrokenRuleException;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.OutOfTimeException;
import org.flexfolio.runtime.solve.ShortfallException;

/**
 * Finds the least change of each condition that gives a scenario a schedule. Short stretches say how much it takes at
 * least; only a run of the changed scenario says that it is enough.
 */
final class Cures {
    /** Once there is a cure, further runs are made up to so many steps in all. */
    private static final int ALLOWANCE = 8000;

    /** Until there is one, so many more runs are. */
    private static final int MOST_SEARCHING_RUNS = 6;

    private static final int MOST_ROUNDS = 40;
    private static final int MARGIN = 24;

    private final Scenario scenario;
    private final Method method;
    private final Probe probe;
    private final Setup setup;
    private final boolean inWindows;
    private long stepsRun;
    private boolean anyCure;

    /** @param inWindows whether the setup is one window, whose start a change would alter too */
    Cures(Scenario scenario, Method method, Probe probe, Setup setup, boolean inWindows) {
        this.scenario = scenario;
        this.method = method;
        this.probe = probe;
        this.setup = setup;
        this.inWindows = inWindows;
    }

    /** At most one for each condition, the least first. */
    List<Cure> of(List<Condition> conditions, Stretch conflict) {
        List<Cure> cures = new ArrayList<>();
        try {
            confirm(candidates(conditions, conflict), conflict, cures);
        } catch (OutOfTimeException | SolverException | BrokenRuleException unanswered) {
            // The conflict stands, and so do the cures that were found so far.
        }
        Set<Condition> named = new HashSet<>();
        return cures.stream()
                .sorted(Cure.leastFirst())
                .filter(cure -> named.add(cure.condition()))
                .toList();
    }

    private List<Cure> candidates(List<Condition> conditions, Stretch conflict) {
        probe.renewAllowance();
        List<Cure> candidates = new ArrayList<>();
        for (Condition condition : conditions) {
            boolean affordable = candidates.isEmpty() || probe.canAffordMore();
            for (Lever lever : affordable ? condition.levers() : List.<Lever>of()) {
                OptionalDouble least = leastIn(conflict, lever, 0);
                if (least.isPresent() || inWindows) {
                    candidates.add(new Cure(
                            condition, lever, least.orElse(lever.size()), Effect.IS_NEEDED, OptionalInt.empty()));
                }
            }
        }
        candidates.sort(Cure.leastFirst());
        return candidates;
    }

    private void confirm(List<Cure> candidates, Stretch conflict, List<Cure> cures) {
        for (Cure candidate : candidates) {
            if (cures.stream()
                    .anyMatch(
                            cure -> cure.condition().equals(candidate.condition()) && cure.effect() == Effect.CURES)) {
                continue;
            }
            if (!anyCure || canRunAgain()) {
                (inWindows ? byRuns(candidate, 0) : byStretches(candidate, conflict)).ifPresent(cures::add);
            } else if (!inWindows) {
                cures.add(candidate);
            }
        }
    }

    private OptionalDouble leastIn(Stretch stretch, Lever lever, double failing) {
        return lever.least(
                failing,
                failing > 0 ? failing * 1.25 : lever.size() / 4,
                amount -> probe.holds(lever.move().by(setup, amount), stretch),
                () -> true);
    }

    /** Raises the amount at each later stretch that needs more. The rest of the period is searched before another run. */
    private Optional<Cure> byStretches(Cure first, Stretch conflict) {
        Lever lever = first.lever();
        double amount = first.amount();
        Stretch rest = conflict.widened(0, MARGIN, setup.steps());
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Setup changed = lever.move().by(setup, amount);
            Optional<Stretch> hint = probe.failure(changed, rest);
            if (hint.isEmpty()) {
                Run run = run(lever, amount);
                if (run.succeeded()) {
                    return Optional.of(cured(first, amount));
                }
                hint = run.failure();
            }
            Onset onset = new Onset(probe, changed);
            Optional<Stretch> failing = hint.flatMap(where -> onset.around(where, setup.steps()));
            if (failing.isEmpty()) {
                return hint.isEmpty() ? Optional.empty() : byRuns(first, amount);
            }
            OptionalDouble more = leastIn(failing.get(), lever, amount);
            if (more.isEmpty()) {
                int next = onset.endingEarliest(failing.get()).until() - 1;
                return Optional.of(new Cure(
                                first.condition(), lever, first.amount(), Effect.POSTPONES, OptionalInt.of(next)))
                        .filter(cure -> next >= conflict.until());
            }
            amount = more.getAsDouble();
            rest = new Stretch(failing.get().from(), setup.steps());
        }
        return byRuns(first, lever.below(amount));
    }

    private Optional<Cure> byRuns(Cure first, double failing) {
        Lever lever = first.lever();
        OptionalDouble least = lever.least(
                failing,
                Math.max(first.amount(), failing),
                amount -> (canRunAgain() || (!anyCure && canSearchOn()))
                        && run(lever, amount).succeeded(),
                this::canRunAgain);
        return least.isPresent() ? Optional.of(cured(first, least.getAsDouble())) : Optional.empty();
    }

    private Cure cured(Cure first, double amount) {
        anyCure = true;
        return new Cure(first.condition(), first.lever(), amount, Effect.CURES, OptionalInt.empty());
    }

    private boolean canSearchOn() {
        return stepsRun
                < ALLOWANCE + (long) MOST_SEARCHING_RUNS * scenario.grid().steps();
    }

    private boolean canRunAgain() {
        return stepsRun + scenario.grid().steps() <= ALLOWANCE;
    }

    /** @param failure empty also where the change breaks a rule of the language, or time ran out */
    private record Run(boolean succeeded, Optional<Stretch> failure) {}

    /** Whether the setup is all that a run would solve. Prices only slow that down, most where a budget barely suffices. */
    private boolean isOneStage() {
        return !Foresight.isLimited(scenario)
                && scenario.uncertainty().isEmpty()
                && scenario.finance()
                        .filter(terms -> terms.years() == Finance.Years.SIMULATED)
                        .isEmpty()
                && !scenario.portfolio().hasForecast()
                && !scenario.portfolio().hasHomes()
                && scenario.markets().size() == 1
                && (scenario.markets().get(0) instanceof DayAheadMarket
                        || scenario.markets().get(0) instanceof FixedPriceMarket);
    }

    /** Any schedule will do, unless later plans start from it. */
    private Run run(Lever lever, double amount) {
        stepsRun += scenario.grid().steps();
        try {
            Scenario changed = lever.moved(scenario, amount);
            Consistency.check(changed);
            if (isOneStage()) {
                Optional<Stretch> failure =
                        probe.failure(lever.move().by(setup, amount), new Stretch(0, setup.steps()));
                return new Run(failure.isEmpty(), failure);
            }
            boolean isOnePlan =
                    !Foresight.isLimited(changed) && changed.uncertainty().isEmpty();
            Scenario traded = changed.system().isPresent() ? Slices.cut(changed) : changed;
            Valuation.of(isOnePlan ? traded.gap(1) : traded, method, share -> {});
            return new Run(true, Optional.empty());
        } catch (InfeasibleException none) {
            return new Run(false, Optional.of(new Stretch(none.from(), none.until())));
        } catch (ShortfallException somewhere) {
            return new Run(false, probe.failure(lever.move().by(setup, amount), new Stretch(0, setup.steps())));
        } catch (InvalidModelException | OutOfTimeException unusable) {
            return new Run(false, Optional.empty());
        }
    }
}
