package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Amount;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.OpenSheet;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.schedule.Schedule;

/** Each zone's balance, with the lines between them. */
final class NetworkRows {
    static final String BALANCE = "zone_balance";

    private final OpenSheet sheet;
    private final PowerSystem system;
    private final TimeGrid grid;
    private final double[] turnover;
    private final Map<String, Amount> flows = new HashMap<>();
    private final Map<String, Amount> unserved = new HashMap<>();

    NetworkRows(OpenSheet sheet, PowerSystem system, TimeGrid grid) {
        this.sheet = sheet;
        this.system = system;
        this.grid = grid;
        turnover = new double[grid.steps()];
        for (Zone zone : system.zones()) {
            Signal size = zone.assets().stream()
                    .map(unit -> size(unit.member()))
                    .reduce(zone.totalDemand().abs(), Signal::plus);
            Arrays.setAll(turnover, t -> turnover[t] + size.at(t));
        }
        for (Line line : system.lines()) {
            flows.put(
                    line.name(),
                    sheet.variable(
                            new Label("flow", line.name()),
                            t -> -Math.min(line.reverseCapacity().at(t), turnover[t]),
                            t -> Math.min(line.capacity().at(t), turnover[t])));
            sheet.expose(new Decision(Decision.Kind.FLOW, line.name()), flow(line));
        }
    }

    private static Signal size(Asset unit) {
        if (unit instanceof Storage store) {
            return store.chargePower().max(store.dischargePower());
        }
        if (unit instanceof Renewable plant) {
            return plant.available();
        }
        return unit instanceof Generator plant ? plant.capacity() : Signal.of(0);
    }

    /** More MW than any flow, surplus or deficit can be at a step. */
    double turnover(int t) {
        return turnover[t];
    }

    Amount flow(Line line) {
        return Objects.requireNonNull(flows.get(line.name()));
    }

    /** 1 if a line's flow enters the zone, -1 if it leaves it, else 0. */
    static int into(String zone, Line line) {
        return (line.to().equals(zone) ? 1 : 0) - (line.from().equals(zone) ? 1 : 0);
    }

    /**
     * Writes the balances.
     *
     * @param priced whether unserved demand costs its price
     * @param dayAhead whether that is the market, in which storage has no part
     */
    void write(Shortfalls shortfalls, boolean priced, boolean dayAhead) {
        String unchecked = dayAhead ? "; or give every generator a schedule, and the redispatch mends the rest" : "";
        for (Zone zone : system.zones()) {
            Signal demand = zone.totalDemand();
            String place = "zone " + zone.name();
            Amount supply = shortfalls
                    .of(
                            Shortfalls.Rank.ENERGY,
                            (mw, time) -> place + " is " + mw + " short of its demand at " + time,
                            t -> Math.max(0, demand.at(t)),
                            "add capacity or lines, look further ahead with window, or give the zone an unserved_price"
                                    + unchecked)
                    .minus(shortfalls.of(
                            Shortfalls.Rank.ENERGY,
                            (mw, time) -> place + " has a surplus of " + mw + " that nothing can take at " + time,
                            this::turnover,
                            "let plants be curtailed, lower a min_output or min_up, or add lines"
                                    + (dayAhead ? unchecked : " or storage")))
                    .plus(unserved(zone, priced));
            for (Placed<Asset> unit : zone.assets()) {
                supply = unit.member() instanceof Load ? supply : supply.plus(sheet.injection(unit.path()));
            }
            for (Line line : system.lines()) {
                supply = supply.plus(flow(line).times(into(zone.name(), line)));
            }
            for (int t = 0; t < grid.steps(); t++) {
                sheet.row(new Label(BALANCE, zone.name()), t).plus(supply).between(demand.at(t), demand.at(t));
            }
        }
    }

    private Amount unserved(Zone zone, boolean priced) {
        if (zone.unservedPrice().isEmpty()) {
            return Amount.NONE;
        }
        Signal demand = zone.totalDemand();
        Amount shed = sheet.variable(new Label("unserved", zone.name()), t -> 0, t -> Math.max(0, demand.at(t)));
        for (int t = 0; priced && t < grid.steps(); t++) {
            sheet.pay(shed, t, zone.unservedPrice().get().at(t) * grid.hours(t));
        }
        unserved.put(zone.name(), shed);
        return shed;
    }

    void record(ToDoubleBiFunction<Amount, Integer> value, Schedule schedule) {
        flows.forEach((line, flow) -> Arrays.setAll(schedule.flow(line), t -> value.applyAsDouble(flow, t)));
        unserved.forEach((zone, shed) -> Arrays.setAll(schedule.unserved(zone), t -> value.applyAsDouble(shed, t)));
    }

    /** A zone's price is what one more MWh of its demand would cost. */
    void recordPrices(SpanModel model, double[] duals, Schedule schedule) {
        for (int i = 0; i < duals.length; i++) {
            SpanModel.Row row = model.row(i);
            if (row.label().name().equals(BALANCE)) {
                schedule.price(row.label().owner())[row.step()] = -duals[i] / grid.hours(row.step());
            }
        }
    }
}
