package org.flexfolio.runtime.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Breach;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.ReserveRun;

/** The warnings that a finished run can carry. */
public enum Caveat {
    NOT_PROVEN("A warning: the schedule keeps every rule, but is not proven to lie within the gap."),
    UNDELIVERED("A warning: in some steps a reserve's response was cut short, or its energy reserve was not in store."),
    NOT_KEPT("A warning: a plan that met what it had not foreseen, or a rule-based schedule, broke a limit or a rule.");

    private final String meaning;

    Caveat(String meaning) {
        this.meaning = meaning;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    static List<Fault> of(Conclusion outcome) {
        Replay replay = outcome.replay();
        Scenario scenario = replay.scenario();
        List<Fault> caveats = new ArrayList<>();
        if (outcome.cutShort()) {
            caveats.add(NOT_PROVEN.about(
                    scenario,
                    " is not proven optimal: its gap is " + percent(outcome.gap()),
                    "raise time_limit or gap"));
        }
        for (ReserveRun run : replay.reserves()) {
            int[] steps = IntStream.range(0, scenario.grid().steps())
                    .filter(run::isUndelivered)
                    .toArray();
            if (steps.length > 0) {
                caveats.add(
                        UNDELIVERED.about(
                                scenario,
                                ": " + run.reserve().bid() + " could not be delivered "
                                        + when(scenario, steps.length, steps[0]),
                                "its capacity is counted as paid, and no penalty is; bid less, or leave more power and energy free"));
            }
        }
        for (Breach breach : replay.breaches()) {
            caveats.add(
                    NOT_KEPT.about(
                            scenario,
                            ": " + breach.subject() + " misses " + breach.rule() + " by up to "
                                    + new BigDecimal(breach.worst(), new MathContext(3))
                                            .stripTrailingZeros()
                                            .toPlainString()
                                    + " (in MW, MWh or hours) "
                                    + when(scenario, breach.times(), breach.first()),
                            "the figures include these steps as they went; leave more room, or add a market on which the plan can adapt"));
        }
        return caveats;
    }

    public static String percent(OptionalDouble gap) {
        return gap.isPresent() ? String.format(Locale.ROOT, "%.4f %%", 100 * gap.getAsDouble()) : "unknown";
    }

    private static String when(Scenario scenario, int times, int first) {
        return (times == 1 ? "at " : "in " + times + " steps, first at ")
                + scenario.grid().localStart(first).toLocalDateTime();
    }

    private Fault about(Scenario scenario, String message, String hint) {
        return Fault.warning(code(), scenario.origin(), "scenario " + scenario.name() + message, hint);
    }
}
