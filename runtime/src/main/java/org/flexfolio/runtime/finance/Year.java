package org.flexfolio.runtime.finance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.ConnectionRun;
import org.flexfolio.runtime.replay.GeneratorRun;
import org.flexfolio.runtime.replay.RenewableRun;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;

/**
 * A period's result, scaled to a year.
 *
 * @param markets each one's revenue, by its name
 * @param chargingMarket the first energy market's name, if there is one
 * @param chargingCost what the stores' charging was worth at the first energy market's price
 * @param fades by each store's path, as shares of the new capacity
 */
public record Year(
        Map<String, Double> markets,
        double subsidies,
        double fees,
        double generation,
        double dischargedMwh,
        Optional<String> chargingMarket,
        double chargingCost,
        Map<String, Double> fades) {
    /** Among the markets, a system's own. */
    static final String SYSTEM = "";

    static final Year IDLE = new Year(Map.of(), 0, 0, 0, 0, Optional.empty(), 0, Map.of());

    /** How many of the period make a year: one whole calendar year is taken as it is. */
    static double scale(TimeGrid grid) {
        List<Span> years = grid.spans(Period.YEAR);
        return years.size() == 1 && years.get(0).share() == 1 ? 1 : Finance.HOURS_A_YEAR / grid.totalHours();
    }

    /**
     * Of a system that was run in another way than by one replay. All amounts are those of its project over the period.
     *
     * @param markets as in a year, without the system's own
     * @param marketValue what it earned on the system's own
     */
    public static Year ofSystem(
            TimeGrid grid,
            Map<String, Double> markets,
            double marketValue,
            double subsidies,
            double generation,
            double dischargedMwh,
            double chargingCost,
            Map<String, Double> fades) {
        double scale = scale(grid);
        Map<String, Double> revenues = new HashMap<>(markets);
        revenues.put(SYSTEM, marketValue);
        revenues.replaceAll((name, money) -> scale * money);
        Map<String, Double> yearly = new HashMap<>(fades);
        yearly.replaceAll((path, fade) -> scale * fade);
        return new Year(
                revenues,
                scale * subsidies,
                0,
                scale * generation,
                scale * dischargedMwh,
                Optional.empty(),
                scale * chargingCost,
                yearly);
    }

    Year earningOnly(String market, double revenue) {
        return new Year(Map.of(market, revenue), 0, 0, 0, dischargedMwh, chargingMarket, chargingCost, fades);
    }

    static Year of(Replay replay) {
        TimeGrid grid = replay.scenario().grid();
        double scale = scale(grid);
        Map<String, Double> markets = new HashMap<>();
        replay.venues()
                .forEach(run -> markets.put(
                        run.venue().name(), scale * Arrays.stream(run.revenue()).sum()));
        replay.reserves()
                .forEach(run -> markets.merge(
                        run.reserve().bid().path(),
                        scale
                                * IntStream.range(0, grid.steps())
                                        .mapToDouble(t -> run.capacityRevenue(t) + run.energyRevenue(t))
                                        .sum(),
                        Double::sum));
        // In a system, the project earns its zones' prices, and the other plants' money is not its own.
        Optional<List<Placed<Asset>>> project = replay.scenario().system().map(PowerSystem::project);
        project.ifPresent(units -> markets.put(SYSTEM, scale * sum(units, unit -> marketValue(replay, unit.path()))));
        double subsidies = project.map(units ->
                        sum(units, unit -> replay.asset(unit.path()) instanceof RenewableRun run ? run.subsidy() : 0))
                .orElseGet(replay::subsidies);
        double generation = project.map(units ->
                        sum(units, unit -> replay.asset(unit.path()) instanceof GeneratorRun run ? run.cost() : 0))
                .orElseGet(replay::generation);
        replay.homes()
                .compensation()
                .ifPresent(help -> markets.put(
                        help.group().name(),
                        scale
                                * IntStream.range(0, grid.steps())
                                        .mapToDouble(help::saving)
                                        .sum()));
        Map<String, Double> fades = new HashMap<>();
        double discharged = 0;
        double cost = 0;
        for (Placed<Storage> store : replay.scenario().portfolio().stores()) {
            StorageRun run = (StorageRun) replay.asset(store.path());
            ConnectionRun meter = replay.meter(store.path());
            fades.put(store.path(), scale * run.fade());
            for (int t = 0; t < grid.steps(); t++) {
                discharged += run.discharge()[t] * grid.hours(t);
                cost += run.charge()[t] * meter.price(t) * grid.hours(t);
            }
        }
        return new Year(
                markets,
                scale * subsidies,
                scale * replay.fees(),
                scale * generation,
                scale * discharged,
                replay.venues().stream().findFirst().map(run -> run.venue().name()),
                scale * cost,
                fades);
    }

    private static double sum(List<Placed<Asset>> units, ToDoubleFunction<Placed<Asset>> money) {
        return units.stream().mapToDouble(money).sum();
    }

    private static double marketValue(Replay replay, String path) {
        TimeGrid grid = replay.scenario().grid();
        return IntStream.range(0, grid.steps())
                .mapToDouble(t -> replay.asset(path).net(t) * replay.meter(path).price(t) * grid.hours(t))
                .sum();
    }
}
