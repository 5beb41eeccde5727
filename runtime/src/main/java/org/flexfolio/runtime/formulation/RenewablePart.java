package org.flexfolio.runtime.formulation;

import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.schedule.Schedule;

/** Solar and wind: an output up to what is available, with its subsidy (Garrood 14). */
final class RenewablePart implements PlantPart {
    private final String path;
    private final Surroundings around;
    private final Signal available;
    private final double rated;
    private final Signal subsidy;
    private final boolean curtailable;
    private final boolean sized;
    private final Mentions rules;
    private final Variable output;

    RenewablePart(String path, Renewable plant, Surroundings around) {
        this.path = path;
        this.around = around;
        available = plant.available();
        rated = plant.rated();
        subsidy = plant.subsidy();
        curtailable = plant.curtailable();
        sized = around.sizes().limits(path, OpenSize.Kind.POTENTIAL);
        rules = new Mentions(around.scenario(), path, Decision.Kind.OUTPUT);
        output = around.output(
                path,
                t -> (!curtailable && !sized) || surelyEarns(t) ? potential(t) : 0,
                t -> curtailable && surelyLoses(t) ? 0 : potential(t));
    }

    private double potential(int t) {
        return Math.min(available.at(t), rated);
    }

    private boolean surelyEarns(int t) {
        return around.isCompact()
                && around.tariff().lowest(t) + subsidy.at(t) > 0
                && around.exportsFreely(t)
                && !rules.at(t);
    }

    private boolean surelyLoses(int t) {
        return around.isCompact()
                && around.tariff().highest(t) + subsidy.at(t) < 0
                && around.importsFreely(t)
                && !rules.at(t);
    }

    @Override
    public Variable output() {
        return output;
    }

    @Override
    public boolean yieldsFreely(int t) {
        return curtailable && subsidy.at(t) <= 0 && !rules.at(t);
    }

    @Override
    public void shape(Timeline timeline) {
        around.followPlan(timeline, plan -> plan.output(path));
    }

    @Override
    public void write(Sheet sheet) {
        for (Slot slot : sheet.slots()) {
            sheet.declare(output, slot, subsidy.at(slot.last()) * slot.hours());
            double most = potential(slot.last());
            if (sized && most > 0) {
                sheet.row(new Label("available", path), slot)
                        .plus(1, output)
                        .plus(around.sizes().less(path, OpenSize.Kind.POTENTIAL, slot.last()))
                        .between(curtailable ? Double.NEGATIVE_INFINITY : most, most);
            }
        }
    }

    @Override
    public void record(Point point, List<Slot> slots, Schedule schedule) {
        double[] planned = schedule.output(path);
        slots.forEach(slot -> Arrays.fill(planned, slot.first(), slot.last() + 1, point.of(output, slot)));
    }
}
