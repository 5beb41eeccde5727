package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * Some of a scenario's connections with the rules that concern them. Several threads may use one formulation, each on
 * steps of its own.
 */
public final class Formulation {
    private final TimeGrid grid;
    private final List<ConnectionPart> connections;
    private final List<RequirementPart> rules = new ArrayList<>();
    private final Timeline timeline;
    private final boolean[] suspect;

    private Formulation(Scenario scenario, Grouping.Group group, Style style) {
        grid = scenario.grid();
        connections = group.connections().stream()
                .map(connection -> new ConnectionPart(scenario, connection, style))
                .toList();
        Map<Decision, Term> decisions = new HashMap<>();
        connections.forEach(connection -> decisions.putAll(connection.decisions()));
        for (int index : group.rules()) {
            rules.add(new RequirementPart(scenario.requirements().get(index), index + 1, grid, decisions));
        }
        timeline = new Timeline(grid);
        if (style == Style.PLAIN) {
            timeline.isolateAll();
        }
        scenario.market().ifPresent(market -> timeline.follow(market.series()));
        connections.forEach(connection -> connection.shape(timeline));
        rules.forEach(rule -> rule.shape(timeline));
        suspect = new boolean[grid.steps()];
    }

    /** The whole portfolio as one, in the plain style. */
    public static Formulation plain(Scenario scenario) {
        return new Formulation(scenario, Grouping.whole(scenario), Style.PLAIN);
    }

    /** One for each set of connections that no rule joins to another, in the compact style. */
    public static List<Formulation> independent(Scenario scenario) {
        return Grouping.independent(scenario).stream()
                .map(group -> new Formulation(scenario, group, Style.COMPACT))
                .toList();
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The program of the steps between two of the timeline's cuts: a relaxation, exact for points without a clash. */
    public SpanModel model(int from, int until) {
        List<Slot> slots = new ArrayList<>();
        int first = from;
        while (first < until) {
            int next = timeline.skip(first, 1);
            Slot run = new Slot(first, next - 1, grid.hours(first) * (next - first), suspect[first]);
            if (run.steps() == 1 || canShareColumns(run)) {
                slots.add(run);
            } else {
                IntStream.range(first, next).forEach(t -> slots.add(new Slot(t, t, grid.hours(t), run.suspect())));
            }
            first = next;
        }
        Sheet sheet = new Sheet(new Mesh(slots));
        connections.forEach(connection -> connection.write(sheet));
        rules.forEach(rule -> rule.write(sheet));
        return sheet.finish();
    }

    private boolean canShareColumns(Slot run) {
        return connections.stream().noneMatch(connection -> connection.choosesDirection(run))
                || (connections.stream().allMatch(connection -> connection.isCountable(run.last()))
                        && rules.stream().allMatch(rule -> rule.isCountable(run.last())));
    }

    /** Gives the slot's whole run of equal steps integers for their directions in every later model. */
    public void suspect(Slot slot) {
        Arrays.fill(suspect, timeline.startOfSlot(slot.first()), timeline.skip(slot.last(), 1), true);
    }

    /** Copies the steps of a solution that lie between two cuts into the schedule. */
    public void record(SpanModel model, double[] values, int from, int until, Schedule schedule) {
        List<Slot> slots = model.mesh()
                .slots()
                .subList(model.mesh().indexOf(from), model.mesh().indexOf(until));
        connections.forEach(connection -> connection.record(new Point(model, values), slots, schedule));
    }
}
