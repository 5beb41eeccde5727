package org.flexfolio.runtime.explain;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.explain.Condition.Role;
import org.flexfolio.runtime.explain.Cure.Effect;
import org.flexfolio.runtime.finance.Valuation;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.replay.BrokenRuleException;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.OutOfTimeException;

/**
 * Why a scenario has no schedule, in the user's words.
 *
 * @param cause the end of a sentence that names the conflicting settings and rules, and the time
 * @param advice the least changes that would cure it
 * @param parts one for each of these settings and rules
 */
public record Explanation(String cause, String advice, List<Part> parts) {
    /** One setting or rule of the conflict. Its advice may be empty. */
    public record Part(Origin origin, String message, String advice) {}

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final int MOST_NAMED = 6;
    private static final int MOST_CURES = 4;

    /** Empty if no conflict could be singled out, be it for lack of time or for a solver's failure. */
    public static Optional<Explanation> of(
            Scenario scenario, Sources sources, Method method, InfeasibleException failure) {
        if (scenario.system().isPresent()) {
            return ofSystem(scenario, sources, method);
        }
        return attempt(
                scenario,
                sources,
                () -> (scenario.sizing().isPresent() ? atLargestSizes(scenario, method) : Optional.of(failure))
                        .flatMap(met -> Conflict.find(scenario, sources, method, met)));
    }

    /** The same for a system that has no schedule, or falls short of its demand. */
    public static Optional<Explanation> ofSystem(Scenario scenario, Sources sources, Method method) {
        return attempt(scenario, sources, () -> Conflict.inSystem(scenario, sources, method));
    }

    private static Optional<Explanation> attempt(
            Scenario scenario, Sources sources, Supplier<Optional<Conflict>> search) {
        try {
            return search.get().map(conflict -> worded(scenario, sources, conflict));
        } catch (OutOfTimeException | SolverException | BrokenRuleException | InfeasibleException unanswered) {
            return Optional.empty();
        }
    }

    /** A scenario with open sizes holds the largest, which need not be those that were tried last. */
    private static Optional<InfeasibleException> atLargestSizes(Scenario scenario, Method method) {
        try {
            Valuation.of(scenario, method, share -> {});
            return Optional.empty();
        } catch (InfeasibleException none) {
            return Optional.of(none);
        }
    }

    private static Explanation worded(Scenario scenario, Sources sources, Conflict conflict) {
        TimeGrid grid = scenario.grid();
        int step = conflict.steps().until() - 1;
        String when = " at " + time(grid, step);
        String since = conflict.steps().steps() > 1
                ? ", counting from " + time(grid, conflict.steps().from())
                : "";
        String forecast = conflict.onForecast() ? ", on the forecast powers, which differ from the real ones" : "";
        String homes = scenario.portfolio().hasHomes() ? ", given what the homes do by their rule" : "";
        List<Part> parts = conflict.members().stream()
                .sorted(Comparator.comparing(
                                (Condition each) -> each.name().origin().file())
                        .thenComparingInt(each -> each.name().origin().line()))
                .map(member -> new Part(
                        member.name().origin(),
                        member.over(conflict.steps()) + " is part of the conflict in scenario " + scenario.name()
                                + when,
                        conflict.cures().stream()
                                .filter(cure -> cure.condition().equals(member))
                                .map(cure -> advice(cure, grid) + leftBehind(List.of(cure), sources))
                                .findFirst()
                                .orElse("")))
                .toList();
        return new Explanation(
                sentence(conflict.members(), conflict.steps()) + when + since + forecast + homes,
                advice(conflict.cures(), grid, sources),
                parts);
    }

    private static String sentence(List<Condition> members, Stretch steps) {
        Function<Role, List<String>> named = role -> members.stream()
                .filter(member -> member.role() == role)
                .map(member -> member.over(steps))
                .toList();
        List<String> limits = named.apply(Role.LIMIT);
        List<String> goals = named.apply(Role.GOAL);
        List<String> demands = named.apply(Role.DEMAND);
        List<String> rest = Stream.concat(limits.stream(), demands.stream()).toList();
        if (goals.isEmpty() && !limits.isEmpty() && !demands.isEmpty()) {
            return listed(limits) + " cannot cover " + listed(demands);
        }
        if (goals.isEmpty() || rest.isEmpty()) {
            return listed(goals.isEmpty() ? rest : goals) + (members.size() > 1 ? " conflict" : " cannot be met");
        }
        return listed(goals) + " cannot be met with " + listed(rest);
    }

    static String listed(List<String> names) {
        int shown = Math.min(MOST_NAMED, names.size() - 1);
        String last = shown == names.size() - 1 ? names.get(shown) : names.size() - shown + " more";
        return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
    }

    private static String advice(List<Cure> cures, TimeGrid grid, Sources sources) {
        if (cures.isEmpty()) {
            return "no change of just one of these was found to cure it; change several";
        }
        List<Cure> named = Stream.concat(
                        Stream.of(cures.get(0)), cures.stream().skip(1).filter(cure -> cure.effect() == Effect.CURES))
                .limit(MOST_CURES)
                .toList();
        List<String> others = named.stream().skip(1).map(Cure::wording).toList();
        return advice(cures.get(0), grid)
                + (others.isEmpty() ? "" : "; so would " + String.join(", or ", others))
                + leftBehind(named, sources);
    }

    private static String leftBehind(List<Cure> cures, Sources sources) {
        return cures.stream()
                .map(cure -> cure.condition().leftBehind(sources))
                .filter(remark -> !remark.isEmpty())
                .map(remark -> "; here " + remark)
                .collect(Collectors.joining());
    }

    private static String advice(Cure cure, TimeGrid grid) {
        return switch (cure.effect()) {
            case CURES -> cure.wording() + " would cure it";
            case POSTPONES ->
                cure.wording() + " would settle this conflict, but another follows by "
                        + time(grid, cure.next().orElseThrow());
            case IS_NEEDED -> "a cure here takes at least " + cure.wording();
        };
    }

    /** With its offset in the hour that the clock repeats. */
    private static String time(TimeGrid grid, int step) {
        ZonedDateTime start = grid.localStart(step);
        boolean twice =
                grid.zone().getRules().getValidOffsets(start.toLocalDateTime()).size() > 1;
        return TIME.format(start)
                + (start.getSecond() == 0 ? "" : String.format(Locale.ROOT, ":%02d", start.getSecond()))
                + (twice ? start.getOffset().getId() : "");
    }
}
