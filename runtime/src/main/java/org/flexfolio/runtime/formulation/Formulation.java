package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * Some of a scenario's connections with the rules that concern them. Several threads may use one formulation, each on
 * steps of its own.
 */
public final class Formulation {
    private final Stage stage;
    private final TimeGrid grid;
    private final SizePart sizes;
    private final List<BidPart> bids;
    private final List<OutcomePart> outcomes;
    private final Optional<HedgePart> hedge;
    private final Timeline timeline;
    private final boolean[] suspect;

    private Formulation(Stage stage, Grouping.Group group, Style style) {
        this.stage = stage;
        grid = stage.situation().grid();
        sizes = new SizePart(stage.investment().sizes());
        bids = IntStream.range(0, stage.situation().reserves().size())
                .mapToObj(place -> new BidPart(stage, place))
                .toList();
        outcomes = stage.outlooks().stream()
                .map(outlook -> new OutcomePart(stage, outlook.situation(), group, style, bids, sizes))
                .toList();
        hedge = stage.isHedged() ? Optional.of(new HedgePart(stage, outcomes)) : Optional.empty();
        Term sold = hedge.map(HedgePart::position)
                .orElseGet(() -> new Term(Variable.known(new Label("sold", ""), stage.sold()), 1));
        outcomes.forEach(outcome -> outcome.settleAgainst(sold));
        timeline = new Timeline(grid);
        if (style == Style.PLAIN) {
            timeline.isolateAll();
        }
        sizes.shape(timeline);
        bids.forEach(bid -> bid.shape(timeline));
        hedge.ifPresent(part -> part.shape(timeline));
        outcomes.forEach(outcome -> outcome.shape(timeline));
        suspect = new boolean[grid.steps()];
    }

    /** The whole portfolio as one, in the plain style. */
    public static Formulation plain(Stage stage) {
        return new Formulation(stage, Grouping.whole(stage.situation().scenario()), Style.PLAIN);
    }

    /** One for each set of connections that nothing joins to another, in the compact style. */
    public static List<Formulation> independent(Stage stage) {
        return independent(stage, Set.of());
    }

    /** The same without some connections, given by their paths, each of which is such a set alone. */
    public static List<Formulation> independent(Stage stage, Set<String> solved) {
        Situation situation = stage.situation();
        List<Connection> connections = situation.scenario().portfolio().connections();
        boolean joined = !situation.reserves().isEmpty()
                || stage.isHedged()
                || !stage.investment().sizes().isEmpty()
                || SettlementPart.isNeeded(situation);
        return (joined ? List.of(Grouping.whole(situation.scenario())) : Grouping.independent(situation.scenario()))
                .stream()
                        .filter(group -> group.connections().stream()
                                .noneMatch(
                                        c -> solved.contains(connections.get(c).path())))
                        .map(group -> new Formulation(stage, group, Style.COMPACT))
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
        double money = stage.aim() == Objective.PROFIT ? 1 : 0;
        sheet.weighMoney(money);
        sizes.write(sheet);
        bids.forEach(bid -> bid.write(sheet));
        hedge.ifPresent(part -> part.write(sheet));
        for (int k = 0; k < outcomes.size(); k++) {
            sheet.weighMoney(money * stage.outlooks().get(k).weight());
            outcomes.get(k).write(sheet);
        }
        return sheet.finish();
    }

    private boolean canShareColumns(Slot run) {
        return outcomes.stream().noneMatch(outcome -> outcome.choosesDirection(run))
                || outcomes.stream().allMatch(outcome -> outcome.isCountable(run.last()));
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
        Point point = new Point(model, values);
        sizes.record(point, schedule);
        bids.forEach(bid -> bid.record(point, slots, schedule));
        hedge.ifPresent(part -> part.record(point, slots, schedule));
        for (int k = 0; k < outcomes.size(); k++) {
            outcomes.get(k).record(point, slots, hedge.isPresent() ? schedule.outcome(k) : schedule);
        }
    }
}
