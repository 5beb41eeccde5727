package org.flexfolio.runtime.results;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.sizing.Choice;
import org.flexfolio.runtime.solve.Method;

/**
 * A scenario's checked schedule and how it came about.
 *
 * @param seconds from reading the inputs to the end of the replay
 * @param warnings what was dropped or filled in the inputs, then what the schedule did not achieve
 */
public record Result(Choice choice, double seconds, List<Fault> warnings) implements Findings {
    /**
     * Solves a scenario and replays its schedule; {@link Choice#of} says what else it throws.
     *
     * @throws InvalidModelException for a system with a market, which has no one schedule; {@code Runs.of} runs that
     */
    public static Result of(Scenario scenario, Method method) {
        return of(scenario, method, share -> {}, System.nanoTime(), List.of());
    }

    /** The same for a run that began at {@code startNanos} and has read its inputs since. */
    public static Result of(
            Scenario scenario, Method method, DoubleConsumer progress, long startNanos, List<Fault> warnings) {
        boolean isSystem = scenario.system().isPresent();
        if (isSystem && !scenario.markets().isEmpty()) {
            throw new InvalidModelException(
                    "a system with a market is cleared day by day, so it has no Result; run it with Runs.of");
        }
        scenario.system().ifPresent(PowerSystem::checkWithoutMarket);
        Choice choice = Choice.of(isSystem ? Slices.cut(scenario) : scenario, method, progress);
        List<Fault> caveats = isSystem ? SystemSections.account(choice).warnings() : Caveat.of(choice);
        return new Result(
                choice,
                (double) (System.nanoTime() - startNanos) / 1e9,
                Stream.concat(warnings.stream(), caveats.stream()).toList());
    }

    public Conclusion outcome() {
        return choice.valuation().conclusion();
    }

    public Replay replay() {
        return outcome().replay();
    }

    /** Present if the scenario has finance. */
    public Optional<Appraisal> appraisal() {
        return choice.valuation().appraisal();
    }

    public String status() {
        return outcome().status().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Scenario scenario() {
        return replay().scenario();
    }

    @Override
    public List<Section> sections() {
        return ofSystem().map(SystemResult::sections).orElseGet(() -> Sections.of(replay()));
    }

    @Override
    public JsonObject summary() {
        return ofSystem()
                .map(system -> {
                    JsonObject summary = system.summary();
                    summary.add("warnings", SummaryJson.warnings(warnings));
                    return summary;
                })
                .orElseGet(() -> SummaryJson.of(this, Totals.of(sections(), scenario())));
    }

    private Optional<SystemResult> ofSystem() {
        return scenario()
                .system()
                .map(system -> new SystemResult(scenario(), SystemSections.account(choice), seconds, List.of()));
    }

    @Override
    public Map<String, String> tables() {
        Map<String, String> tables = new HashMap<>();
        appraisal()
                .ifPresent(appraisal -> tables.put(
                        "cash_flows.csv",
                        FinanceReport.table(appraisal, scenario().currency())));
        if (scenario().portfolio().hasHomes()) {
            tables.put("homes.csv", new HomeSections(replay()).table());
        }
        return tables;
    }
}
