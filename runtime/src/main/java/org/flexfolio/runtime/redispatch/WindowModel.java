package org.flexfolio.runtime.redispatch;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Amount;
import org.flexfolio.runtime.formulation.OpenSheet;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.solve.ShortfallException;

/** The program of one window of a system. */
final class WindowModel {
    /**
     * What makes a window a redispatch. Without it, it is the day-ahead market: no reserves, and every unit at its cost.
     *
     * @param reserveHours for how long a store or a reservoir must be able to deliver what it holds
     */
    record Terms(MoveRows moves, double reserveHours) {}

    private final Scenario scenario;
    private final OpenSheet sheet;
    private final Shortfalls shortfalls;
    private final NetworkRows network;
    private final Optional<MarginRows> margins;
    private final Optional<ReserveRows> reserves;
    private final SpanModel model;

    /**
     * Writes it.
     *
     * @param volumes the MWh behind each hydro plant before the first step
     * @param elastic whether it asks for the least shortfall in place of the least cost
     */
    WindowModel(Situation window, Map<String, Double> volumes, Optional<Terms> terms, boolean elastic) {
        scenario = window.scenario();
        PowerSystem system = scenario.system().orElseThrow();
        TimeGrid grid = scenario.grid();
        sheet = new OpenSheet(window, unit -> !elastic && (terms.isEmpty() || !(unit instanceof Generator)));
        shortfalls = new Shortfalls(sheet, grid, elastic);
        network = new NetworkRows(sheet, system, grid);
        network.write(shortfalls, !elastic, terms.isEmpty());
        WaterRows water = new WaterRows(sheet, system, grid, volumes);
        margins = terms.map(given -> new MarginRows(sheet, system, grid, water, given.reserveHours()));
        reserves = margins.map(held -> new ReserveRows(sheet, system, grid, network, held));
        reserves.ifPresent(rows -> rows.write(shortfalls));
        terms.filter(given -> !elastic).ifPresent(given -> given.moves().write(sheet, system, grid));
        model = sheet.finish();
    }

    SpanModel model() {
        return model;
    }

    /** The decisions and prices of a solution whose integers were fixed. */
    Dispatch read(Solution solution) {
        Dispatch dispatch = new Dispatch(scenario);
        ToDoubleBiFunction<Amount, Integer> value = (amount, t) -> sheet.value(model, solution.values(), amount, t);
        sheet.record(model, solution.values(), dispatch.schedule());
        network.record(value, dispatch.schedule());
        network.recordPrices(model, solution.duals(), dispatch.schedule());
        margins.ifPresent(rows -> rows.record(value, dispatch));
        reserves.ifPresent(rows -> rows.record(value, dispatch));
        return dispatch;
    }

    Optional<ShortfallException> firstShortfall(Solution solution) {
        return shortfalls.first(model, solution.values(), margins.isEmpty() ? "day-ahead, " : "");
    }
}
