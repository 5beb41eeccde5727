package org.flexfolio.runtime.sweep;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.Usage;
import org.flexfolio.runtime.output.Replacement;
import org.flexfolio.runtime.results.ResultFolder;
import org.flexfolio.runtime.sweep.Variation.Kind;

/** Runs all the variations of one scenario, and writes them beside its own result. */
public final class Exploration {
    /**
     * What there is to tell the user.
     *
     * @param findings a sentence each, without its full stop
     * @param anyFailed whether a solver or the machine failed at some point
     */
    public record Report(List<String> findings, List<Fault> warnings, boolean anyResult, boolean anyFailed) {}

    private final Plan plan;
    private final Dispatcher dispatcher;
    private final Summary own;
    private final Tornado tornado;
    private final Tally tally = new Tally();
    private final List<BreakEven> breakEvens = new ArrayList<>();

    /**
     * Nothing is run yet.
     *
     * @param own of the scenario as written; it is added to
     * @param usage what that scenario asked its inputs for
     */
    public Exploration(Plan plan, Dispatcher dispatcher, Summary own, Usage usage) {
        this.plan = plan;
        this.dispatcher = dispatcher;
        this.own = own;
        tornado = new Tornado(plan.all(Kind.SENSITIVITY), own, usage.numbers());
    }

    /** {@code ownTables} are the tables of the scenario as written, if it has a result. */
    public Report run(ResultFolder folder, Map<String, Replacement.Contents> ownTables) throws IOException {
        long started = System.nanoTime();
        try (Grid grid = new Grid(plan, dispatcher.store().folder())) {
            solve(grid);
            List<Fault> warnings = warnings();
            warnings.forEach(own::add);
            Map<String, Replacement.Contents> tables = new LinkedHashMap<>(ownTables);
            if (!plan.all(Kind.SENSITIVITY).isEmpty()) {
                own.json().add("sensitivity", tornado.json());
                tables.put("sensitivity.csv", tornado::writeCsv);
            }
            if (!breakEvens.isEmpty()) {
                JsonArray found = new JsonArray();
                breakEvens.forEach(each -> found.add(each.json()));
                own.json().add("break_even", found);
            }
            if (plan.gridSize() > 0) {
                tables.put("sweep.csv", grid::writeCsv);
            }
            folder.write(tables, own.json(), plan.gridSize() > 0 ? Map.of("sweep", grid::writeJson) : Map.of());
            return new Report(findings(grid, started), warnings, tally.anyResult(), tally.anyFailed());
        }
    }

    private void solve(Grid grid) throws IOException {
        List<Point> singles = tornado.points(plan.gridSize());
        dispatcher.run(
                IntStream.range(0, plan.gridSize() + singles.size())
                        .mapToObj(number -> number < plan.gridSize()
                                ? plan.gridPoint(number)
                                : singles.get(number - plan.gridSize()))
                        .iterator(),
                (point, summary) -> {
                    tally.add(point, summary);
                    if (point.number() < plan.gridSize()) {
                        grid.add(point, summary);
                    } else {
                        tornado.add(point, summary);
                    }
                });
        int next = plan.gridSize() + singles.size();
        for (Variation input : plan.all(Kind.BREAK_EVEN)) {
            breakEvens.add(new BreakEven(input, own, next, point -> {
                Summary summary = dispatcher.run(point);
                tally.add(point, summary);
                return summary;
            }));
            next += BreakEven.MOST_RUNS;
        }
        dispatcher.store().dropFrom(next);
    }

    private List<Fault> warnings() {
        String scenario = own.json().get("scenario").getAsString();
        List<Fault> warnings = new ArrayList<>(tally.warnings(scenario, own));
        for (Variation each : plan.all()) {
            if (dispatcher.isUnused(each.name())) {
                warnings.add(SweepCode.VARIED_IN_VAIN.warning(
                        each.origin(),
                        "scenario " + scenario + " does not use " + each.label() + ", so all its values give the same",
                        "vary something that the portfolio, the markets or the finance depend on"));
            }
        }
        breakEvens.forEach(each -> each.warning().ifPresent(warnings::add));
        return warnings;
    }

    private List<String> findings(Grid grid, long started) {
        List<String> findings = new ArrayList<>();
        findings.add(String.format(
                        Locale.ROOT,
                        "%,d %s in %.1f s",
                        dispatcher.finished(),
                        dispatcher.finished() == 1 ? "point" : "points",
                        (double) (System.nanoTime() - started) / 1e9)
                + (dispatcher.reused() > 0
                        ? String.format(Locale.ROOT, ", %,d from an earlier run", dispatcher.reused())
                        : ""));
        findings.addAll(grid.best());
        tornado.widest().ifPresent(findings::add);
        breakEvens.forEach(each -> findings.add(each.text()));
        return findings;
    }
}
