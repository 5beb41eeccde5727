package org.flexfolio.runtime.redispatch;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Amount;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.OpenSheet;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * What leaving the day-ahead schedule costs in a window: Rossi's objective, and the starts that are added.
 *
 * @param done the whole period's schedule, filled up to the window
 * @param from the window's first step in the whole period
 */
record MoveRows(Baseline baseline, Schedule done, int from) {
    void write(OpenSheet sheet, PowerSystem system, TimeGrid grid) {
        for (Placed<Generator> unit : system.units(Generator.class)) {
            // With this constant the objective is the system's cost, of which a gap is a share.
            sheet.pay(Amount.of(1), 0, baseline.cost(unit, from, from + grid.steps()));
            moves(sheet, unit, grid);
            if (unit.member().startCost() > 0) {
                baseline.grid().spans(Period.DAY).stream()
                        .filter(day -> day.until() > from && day.from() < from + grid.steps())
                        .forEach(day -> addedStarts(sheet, unit, day, grid.steps()));
            }
        }
        for (Placed<Renewable> unit : system.units(Renewable.class)) {
            for (int t = 0; t < grid.steps(); t++) {
                // Its own rows earn the subsidy on all of its output.
                sheet.pay(
                        Amount.of(baseline.output(unit.path(), from + t)),
                        t,
                        unit.member().subsidy().at(t) * grid.hours(t));
            }
        }
    }

    /**
     * Every move is priced as one downward, and one upward pays the spread on top. Counting it from the schedule times
     * {@code on} changes no whole solution, and keeps a unit that is half on from moving up for nothing.
     */
    private void moves(OpenSheet sheet, Placed<Generator> unit, TimeGrid grid) {
        String path = unit.path();
        Signal capacity = unit.member().capacity();
        Signal upPrice = unit.member().offer().upPrice();
        Signal downPrice = unit.member().offer().downPrice();
        Amount output = sheet.injection(path);
        Amount up = sheet.variable(
                new Label("up", path), t -> 0, t -> Math.max(0, capacity.at(t) - baseline.output(path, from + t)));
        for (int t = 0; t < grid.steps(); t++) {
            double planned = baseline.output(path, from + t);
            double spread = (upPrice.at(t) - downPrice.at(t)) * grid.hours(t);
            sheet.pay(output.minus(Amount.of(planned)), t, downPrice.at(t) * grid.hours(t));
            if (planned <= 0) {
                sheet.pay(output, t, spread);
            } else if (spread > 0 && planned < capacity.at(t)) {
                sheet.pay(up, t, spread);
                sheet.row(new Label("moves_up", path), t)
                        .plus(output)
                        .minus(sheet.running(path).times(planned))
                        .minus(up)
                        .atMost(0);
            }
        }
    }

    /** A start that is only moved within its day is not paid. */
    private void addedStarts(OpenSheet sheet, Placed<Generator> unit, Span day, int steps) {
        String path = unit.path();
        int first = Math.max(0, day.from() - from);
        int until = Math.min(steps, day.until() - from);
        int free = baseline.starts(path, day.from(), day.until()) - Baseline.starts(done.on(path), day.from(), from);
        if (free <= 0) {
            for (int t = first; t < until; t++) {
                sheet.pay(sheet.starting(path), t, unit.member().startCost());
            }
            return;
        }
        Amount added = sheet.count(new Label("added_starts", path), until - first);
        sheet.pay(added, until - 1, unit.member().startCost());
        OpenSheet.Row row = sheet.row(new Label("starts_per_day", path), until - 1);
        for (int t = first; t < until; t++) {
            row.plus(sheet.starting(path), t);
        }
        row.minus(added).atMost(free);
    }
}
