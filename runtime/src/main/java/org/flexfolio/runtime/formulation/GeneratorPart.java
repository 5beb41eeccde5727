package org.flexfolio.runtime.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Past;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.schedule.Schedule;

/** A dispatchable plant, with the commitment rows of Rajan and Takriti where being on costs or obliges anything. */
final class GeneratorPart implements PlantPart {
    private final String path;
    private final Generator plant;
    private final Surroundings around;
    private final TimeGrid grid;
    private final Optional<Past.Running> before;
    private final double wasOn;
    private final Signal capacity;
    private final Signal cost;
    private final boolean committed;
    private final boolean ramped;
    private final Variable output;
    private final Variable on;
    private final Variable start;

    GeneratorPart(String path, Generator plant, Surroundings around) {
        this.path = path;
        this.plant = plant;
        this.around = around;
        grid = around.grid();
        before = Optional.ofNullable(around.situation().past().generators().get(path));
        wasOn = before.filter(Past.Running::on).isPresent() ? 1 : 0;
        capacity = plant.capacity();
        cost = plant.cost();
        committed = plant.isCommitted();
        ramped = Double.isFinite(plant.ramp());
        output = around.output(path, t -> 0, t -> Math.min(capacity.at(t), outlet(around, t)));
        // A system's prices are read with the commitments of an earlier schedule.
        Optional<boolean[]> given = around.stage()
                .earlier()
                .filter(plan -> around.scenario().system().isPresent())
                .map(plan -> plan.on(path));
        on = given.map(states -> known("on", t -> states[t]))
                .orElseGet(() -> Variable.integer(
                        label("on"), t -> staysAsItWas(t) ? wasOn : 0, t -> staysAsItWas(t) ? wasOn : 1));
        start = given.map(states -> known("start", t -> states[t] && !(t > 0 ? states[t - 1] : wasOn > 0)))
                .orElseGet(() -> Variable.continuous(label("start"), 1, t -> 0, t -> 1));
    }

    private Variable known(String name, IntPredicate holds) {
        return Variable.known(
                label(name),
                Signal.of(IntStream.range(0, grid.steps())
                        .mapToDouble(t -> holds.test(t) ? 1 : 0)
                        .toArray()));
    }

    /** Whether a minimum time from before the first step still runs. */
    private boolean staysAsItWas(int t) {
        return before.filter(state -> state.hours() * 3600 + (double) (grid.start(t) - grid.start(0))
                        < (state.on() ? plant.minUp() : plant.minDown()) * 3600 - 1e-3)
                .isPresent();
    }

    /** The most that the connection could take. */
    private static double outlet(Surroundings around, int t) {
        return Math.max(0, around.exportLimit(t) + around.demand().at(t) + around.chargePower(t));
    }

    private Label label(String name) {
        return new Label(name, path);
    }

    @Override
    public Variable output() {
        return output;
    }

    /** 1 while it is on, which a plant without commitment always is. */
    Term running() {
        return committed ? new Term(on, 1) : Term.of(1);
    }

    /** At least 1 in a step in which it starts. */
    Term starting() {
        return committed ? new Term(start, 1) : Term.of(0);
    }

    @Override
    public boolean yieldsFreely(int t) {
        return false;
    }

    @Override
    public void shape(Timeline timeline) {
        around.followPlan(timeline, plan -> plan.output(path));
        if (committed || ramped) {
            timeline.isolateAll();
        }
        double longest = committed && !on.isKnown() ? Math.max(plant.minUp(), plant.minDown()) : 0;
        for (int t = 0; longest > 0 && t < grid.steps(); t++) {
            timeline.lookBack(t - firstWithin(longest, t) + 1);
        }
    }

    @Override
    public void write(Sheet sheet) {
        for (Slot slot : sheet.slots()) {
            sheet.declare(output, slot, -cost.at(slot.last()) * slot.hours());
            if (committed) {
                sheet.declare(on, slot, 0);
                sheet.declare(start, slot, -plant.startCost());
                outputWhileOn(sheet, slot);
                countStart(sheet, slot);
                minimumUp(sheet, slot);
                minimumDown(sheet, slot);
            }
            if (ramped && (slot.first() > 0 || before.isPresent())) {
                ramp(sheet, slot);
            }
        }
    }

    private void outputWhileOn(Sheet sheet, Slot slot) {
        sheet.row(label("max_output"), slot)
                .plus(1, output)
                .plus(-output.upper(slot.last()), on)
                .atMost(0);
        if (plant.minOutput() > 0) {
            sheet.row(label("min_output"), slot)
                    .plus(plant.minOutput(), on)
                    .plus(-1, output)
                    .atMost(0);
        }
    }

    private Variable onBefore(int t) {
        return t > 0 || plant.startsOpen() ? on : Variable.known(on.label(), Signal.of(wasOn));
    }

    private Variable outputBefore(int t) {
        return t > 0
                ? output
                : Variable.known(output.label(), Signal.of(before.orElseThrow().output()));
    }

    private void countStart(Sheet sheet, Slot slot) {
        sheet.row(label("starting"), slot)
                .plus(1, on)
                .plusPrevious(-1, onBefore(slot.first()))
                .plus(-1, start)
                .atMost(0);
    }

    private void minimumUp(Sheet sheet, Slot slot) {
        int first = firstWithin(plant.minUp(), slot.last());
        if (first < slot.last()) {
            startsSince(sheet.row(label("min_up"), slot), first, slot)
                    .plus(-1, on)
                    .atMost(0);
        }
    }

    private void minimumDown(Sheet sheet, Slot slot) {
        int first = firstWithin(plant.minDown(), slot.last());
        if (first < slot.last()) {
            startsSince(sheet.row(label("min_down"), slot), first, slot)
                    .plus(1, onBefore(first), first - 1)
                    .atMost(1);
        }
    }

    private Sheet.Row startsSince(Sheet.Row row, int first, Slot slot) {
        for (int t = first; t <= slot.last(); t++) {
            row.plus(1, start, t);
        }
        return row;
    }

    /** The first step that starts less than {@code hours} before step {@code t} does. */
    private int firstWithin(double hours, int t) {
        int low = 0;
        int high = t;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if ((double) (grid.start(t) - grid.start(middle)) < hours * 3600 - 1e-3) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** A start may jump to the minimum output, and a stop from it, however slow the ramp. */
    private void ramp(Sheet sheet, Slot slot) {
        double change = plant.ramp() * slot.hours();
        double jump = Math.max(0, plant.minOutput() - change);
        sheet.row(label("ramp_up"), slot)
                .plus(1, output)
                .plusPrevious(-1, outputBefore(slot.first()))
                .plusPrevious(jump, onBefore(slot.first()))
                .atMost(change + jump);
        sheet.row(label("ramp_down"), slot)
                .plus(-1, output)
                .plusPrevious(1, outputBefore(slot.first()))
                .plus(jump, on)
                .atMost(change + jump);
    }

    @Override
    public void record(Point point, List<Slot> slots, Schedule schedule) {
        for (Slot slot : slots) {
            boolean running = !committed || point.of(on, slot) > 0.5;
            Arrays.fill(schedule.on(path), slot.first(), slot.last() + 1, running);
            Arrays.fill(schedule.output(path), slot.first(), slot.last() + 1, running ? point.of(output, slot) : 0);
        }
    }
}
