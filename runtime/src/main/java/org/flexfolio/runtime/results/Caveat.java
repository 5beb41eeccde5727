package org.flexfolio.runtime.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.finance.Valuation;
import org.flexfolio.runtime.homes.GroupRun;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Breach;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.ReserveRun;
import org.flexfolio.runtime.replay.StorageRun;
import org.flexfolio.runtime.sizing.Choice;

/** The warnings that a finished run can carry. */
public enum Caveat {
    NOT_PROVEN("A warning: the schedule keeps every rule, but is not proven to lie within the gap."),
    UNDELIVERED("A warning: in some steps a reserve's response was cut short, or its energy reserve was not in store."),
    NOT_KEPT("A warning: a plan that met what it had not foreseen, or a rule-based schedule, broke a limit or a rule."),
    SEARCHED("A warning: sizes were found by trying them, so a better one may exist."),
    SCALED("A warning: a period shorter than a year stands for each year of the project."),
    DRAINED("A warning: a store ends the period emptier than it began, and each year's cash counts that energy anew."),
    FREE_RENEWAL("A warning: a store is replaced or upgraded at no cost, as it has no price."),
    WORN_OUT("A warning: a store reaches its end of life before the project does."),
    NO_COMPARISON("A warning: a redispatch has no schedule without its storage, so what that saves is unknown."),
    SAVING_IN_DOUBT("A warning: the gap of a redispatch is large beside what its storage saves."),
    TIED("A warning: under `dearest_running`, another dispatch of the same cost gives the project another revenue."),
    SEVERAL_RATES("A warning: the cash flows have more than one internal rate of return.");

    /** Of what a store discharges, or of a revenue. */
    private static final double NOTABLE_SHARE = 0.01;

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

    static List<Fault> of(Choice choice) {
        Valuation valuation = choice.valuation();
        Scenario scenario = valuation.conclusion().replay().scenario();
        List<Fault> caveats = ofSchedule(valuation.conclusion());
        choice.searched()
                .ifPresent(reason -> caveats.add(SEARCHED.about(
                        scenario,
                        ": the sizes are the best that a search found, and not proven best, as " + reason,
                        "a sweep shows how the value changes over their range")));
        if (!valuation.doubtfulYears().isEmpty()) {
            caveats.add(NOT_KEPT.about(
                    scenario,
                    ": with the capacity that is left, years " + valuation.doubtfulYears()
                            + " fall short of a reserve, a rule or their proof",
                    "run the scenario with that capacity to see which"));
        }
        valuation.appraisal().ifPresent(appraisal -> {
            caveats.addAll(ofFinance(scenario, appraisal));
            caveats.addAll(ofDrained(valuation.conclusion().replay()));
        });
        return caveats;
    }

    /** Present if the ties of a system that was cleared in one go move a notable part of its project's revenue. */
    static Optional<Fault> ofTies(Conclusion outcome, double revenue) {
        Scenario scenario = outcome.replay().scenario();
        double shift = Arrays.stream(outcome.schedule().tieShift()).sum();
        if (scenario.appliesFade() || Math.abs(shift) <= NOTABLE_SHARE * Math.max(1, Math.abs(revenue))) {
            return Optional.empty();
        }
        return Optional.of(TIED.about(
                scenario,
                String.format(
                        Locale.ROOT,
                        ": the revenue of %,.0f %s rests on ties; another dispatch of the same cost gives %,.0f %2$s",
                        revenue,
                        scenario.currency(),
                        revenue + shift),
                "other ties may lie further apart; compare with pricing = shadow"));
    }

    public static List<Fault> ofFinance(Scenario scenario, Appraisal appraisal) {
        List<Fault> caveats = new ArrayList<>();
        // A year from one summer to the next may lack an hour.
        if (appraisal.scale() > 1.001) {
            caveats.add(SCALED.about(
                    scenario,
                    String.format(
                            Locale.ROOT,
                            ": each year's cash is %.1f times that of the period, which may not be typical",
                            appraisal.scale()),
                    "run a whole year; seasons differ, and a monthly peak fee is multiplied too"));
        }
        appraisal
                .wornOut()
                .forEach((store, year) -> caveats.add(WORN_OUT.about(
                        scenario,
                        ": " + store + " reaches its end of life in year " + year
                                + ", but earns until the project ends",
                        "set renewal = replace or a min_lifespan, or shorten the lifetime")));
        appraisal
                .renewedForFree()
                .forEach(store -> caveats.add(FREE_RENEWAL.about(
                        scenario,
                        ": renewing " + store + " costs nothing",
                        "give the store itself a capex or, for renewal = replace, a replacement_cost")));
        List<Double> rates = appraisal.returns().internalRates();
        if (rates.size() > 1) {
            caveats.add(SEVERAL_RATES.about(
                    scenario,
                    " has several internal rates of return: "
                            + rates.stream()
                                    .map(rate -> String.format(Locale.ROOT, "%.2f %%", 100 * rate))
                                    .collect(Collectors.joining(" and ")),
                    "go by the net present value"));
        }
        return caveats;
    }

    /** The slices of a store, and the rows of a table, count as one. */
    private static List<Fault> ofDrained(Replay replay) {
        record Use(double takenMwh, double dischargedMwh, boolean ruleDriven) {
            Use plus(Use other) {
                return new Use(takenMwh + other.takenMwh, dischargedMwh + other.dischargedMwh, ruleDriven);
            }
        }
        Scenario scenario = replay.scenario();
        TimeGrid grid = scenario.grid();
        Map<String, Use> uses = new LinkedHashMap<>();
        for (Placed<Storage> store : scenario.portfolio().stores()) {
            StorageRun run = (StorageRun) replay.asset(store.path());
            Storage storage = store.member();
            double taken = (storage.socInitial() - run.soc()[grid.steps() - 1]) * storage.capacity();
            uses.merge(
                    Sources.written(Slices.whole(store)),
                    new Use(taken, mwh(t -> run.discharge()[t], grid), storage.isRuleDriven()),
                    Use::plus);
        }
        for (GroupRun group : replay.homes().groups()) {
            group.assets().stream()
                    .filter(total -> total.first() instanceof Storage)
                    .forEach(total -> uses.put(
                            group.path() + "." + total.name(),
                            new Use(total.drainedMwh(), mwh(total::out, grid), true)));
        }
        List<Fault> caveats = new ArrayList<>();
        uses.forEach((store, use) -> ofDrained(
                        scenario,
                        store,
                        use.takenMwh(),
                        use.dischargedMwh(),
                        use.ruleDriven()
                                ? "start the store empty, or run a longer period"
                                : "let soc_final be soc_initial, or start the store empty")
                .ifPresent(caveats::add));
        return caveats;
    }

    private static double mwh(IntToDoubleFunction mw, TimeGrid grid) {
        return IntStream.range(0, grid.steps())
                .mapToDouble(t -> mw.applyAsDouble(t) * grid.hours(t))
                .sum();
    }

    /** Present if a notable part of the MWh that a store discharged were taken from what it began with. */
    public static Optional<Fault> ofDrained(
            Scenario scenario, String store, double taken, double discharged, String hint) {
        if (discharged <= 0 || taken <= NOTABLE_SHARE * discharged) {
            return Optional.empty();
        }
        return Optional.of(DRAINED.about(
                scenario,
                String.format(
                        Locale.ROOT,
                        ": %s ends the period with %.3g MWh less than it began with, and each year's cash counts that energy anew",
                        store,
                        taken),
                hint));
    }

    private static List<Fault> ofSchedule(Conclusion outcome) {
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

    /** The message follows the scenario's name. */
    public Fault about(Scenario scenario, String message, String hint) {
        return Fault.warning(code(), scenario.origin(), "scenario " + scenario.name() + message, hint);
    }
}
