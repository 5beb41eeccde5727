package org.flexfolio.runtime.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/**
 * The language's rules that {@link Scenario#check} leaves open, because a schedule could be found without them.
 * Validation has seen a model's own numbers, but not each point of a grid, nor a standalone {@code --set}.
 */
public final class Consistency {
    private static final double ROUNDING = 1e-9;
    private static final double LARGEST_SIZE = 1e9;
    private static final double HIGHEST_INDEX = 10;
    private static final double WIDEST_DEVIATION_HZ = 5;
    private static final List<String> SIZES = List.of(
            "power",
            "charge_power",
            "discharge_power",
            "capacity",
            "import_limit",
            "export_limit",
            "demand",
            "available",
            "rated");

    private final TimeGrid grid;

    private Consistency(TimeGrid grid) {
        this.grid = grid;
    }

    /**
     * Gives back the scenario that was built from these inputs.
     *
     * @throws InvalidModelException if a number that they replace breaks a rule
     */
    public static Scenario checked(Scenario scenario, Inputs inputs) {
        if (!inputs.replacements().isEmpty()) {
            check(scenario);
        }
        return scenario;
    }

    /** Throws {@link InvalidModelException} if the scenario breaks a rule. */
    public static void check(Scenario scenario) {
        new Consistency(scenario.grid()).checkAll(scenario);
    }

    /** Of a unit from a table, whose numbers validation has seen only in part. */
    static void check(Member member, TimeGrid grid) {
        new Consistency(grid).check(member);
    }

    private void checkAll(Scenario scenario) {
        scenario.portfolio().everything().forEach(placed -> check(placed.member()));
        scenario.markets().forEach(market -> check(market, scenario));
        scenario.finance().ifPresent(Consistency::check);
        require(isMultiple(scenario.window(), stepHours()), "window is no whole number of steps");
        scenario.uncertainty()
                .ifPresent(
                        doubt -> require(isMultiple(doubt.settings.number("seed", 1), 1), "seed is no whole number"));
    }

    private void check(Member member) {
        Settings settings = member.settings;
        for (String cost : List.of("capex", "opex", "wear_cost")) {
            require(most(settings.signal(cost, 0).negated()) <= 0, member.name() + "." + cost + " is negative");
        }
        for (String size : SIZES) {
            require(
                    most(settings.signal(size, 0).abs()) <= LARGEST_SIZE,
                    member.name() + "." + size + " is beyond any real size");
        }
        if (member instanceof Storage store) {
            checkBand(store);
            checkTables(store);
            require(store.dailySelfDischarge() < 1, store.name() + ".daily_self_discharge is not below 100 %");
        } else if (member instanceof Generator plant) {
            checkPlant(plant);
        }
    }

    private void checkPlant(Generator plant) {
        Signal capacity = plant.settings.signal("capacity", 0);
        for (String output : List.of("min_output", "schedule")) {
            require(
                    !capacity.isConstant()
                            || capacity.at(0) == 0
                            || !above(most(plant.settings.signal(output, 0)), capacity.at(0)),
                    plant.name() + "." + output + " is above its capacity");
        }
        if (plant.settings.find("volume_initial").isPresent()) {
            plant.reservoir()
                    .ifPresent(water -> require(
                            !(water.volumeMin().isConstant()
                                            && above(water.volumeMin().at(0), water.volumeInitial()))
                                    && !(water.volumeMax().isConstant()
                                            && above(
                                                    water.volumeInitial(),
                                                    water.volumeMax().at(0))),
                            plant.name() + ".volume_initial lies outside volume_min to volume_max"));
        }
    }

    /** A band that varies binds at the ends of steps, so the start may lie outside it. */
    private static void checkBand(Storage store) {
        double low = store.socMin().isConstant() ? store.socMin().at(0) : 0;
        double high = store.socMax().isConstant() ? store.socMax().at(0) : 1;
        for (double soc : List.of(store.socInitial(), store.socFinal().orElse(store.socInitial()))) {
            require(
                    !above(low, soc) && !above(soc, high),
                    store.name() + "'s soc_initial or soc_final lies outside soc_min to soc_max");
        }
    }

    private void checkTables(Storage store) {
        Stream.of("power", "charge_power", "discharge_power", "depth_cost", "depth_cost_per_mwh")
                .forEach(property -> table(store, property).ifPresent(keys -> {
                    require(
                            keys.get(0) >= 0 && !above(keys.get(keys.size() - 1), 1),
                            "the keys of " + store.name() + "." + property + " do not lie between 0 and 100 %");
                    checkCover(store, property, keys, most(store.socMax()), "soc_max");
                }));
        double charge = most(store.chargePower());
        double discharge = most(store.dischargePower());
        checkRates(store, "cycle_life", Math.max(charge, discharge));
        checkRates(store, "charge_efficiency", charge);
        checkRates(store, "discharge_efficiency", discharge);
        checkRates(
                store,
                "efficiency",
                Math.max(
                        store.settings.find("charge_efficiency").isPresent() ? 0 : charge,
                        store.settings.find("discharge_efficiency").isPresent() ? 0 : discharge));
    }

    private static void checkRates(Storage store, String property, double highestMw) {
        table(store, property).ifPresent(keys -> {
            require(keys.get(0) > 0, "the keys of " + store.name() + "." + property + " do not lie above 0 C");
            double rate = store.newCapacity() > 0 ? highestMw / store.newCapacity() : 0;
            checkCover(store, property, keys, rate, "the highest C-rate");
        });
    }

    private static void checkCover(Storage store, String property, List<Double> keys, double reach, String what) {
        require(
                !above(reach, keys.get(keys.size() - 1)),
                "the step table of " + store.name() + "." + property + " does not cover " + what);
    }

    /** Its keys; empty unless the property was given as a step table. */
    private static Optional<List<Double>> table(Storage store, String property) {
        return store.settings.table(property).map(StepTable::keys).filter(keys -> Double.isFinite(keys.get(0)));
    }

    private void check(Market market, Scenario scenario) {
        require(
                market.settings.number("price_index", 1) <= HIGHEST_INDEX,
                market.name() + ".price_index is above 1000 %");
        double length = market instanceof SpotMarket spot
                ? spot.product()
                : market instanceof ReserveMarket<?> reserve
                        ? reserve.block()
                        : market instanceof ImbalanceMarket imbalance ? imbalance.period() : 0;
        require(
                length == 0 || isMultiple(scenario.commit(), length),
                "commit is no multiple of " + market.name() + "'s block, product or period");
        if (market instanceof FcrMarket fcr) {
            require(
                    fcr.deadband() < fcr.fullActivation() && fcr.fullActivation() <= WIDEST_DEVIATION_HZ,
                    fcr.name() + ".full_activation must be above its deadband, and 5 Hz at most");
        } else if (market instanceof IntradayMarket && length > 0) {
            for (Market other : scenario.markets()) {
                require(
                        !(other instanceof DayAheadMarket dayAhead)
                                || isMultiple(Math.max(dayAhead.product(), stepHours()), length),
                        market.name() + "'s product does not divide that of " + other.name());
            }
        }
    }

    private static void check(Finance finance) {
        require(finance.discountRate() < 1 && finance.inflation() < 1, "discount_rate or inflation is 100 % or more");
        require(
                finance.renewal() != Finance.Renewal.UPGRADE || isMultiple(finance.upgradeYear(), 1),
                "upgrade_year is no whole number");
        for (CashFlow flow : finance.cashFlows()) {
            double year = flow.settings.number("in_year", 0);
            require(
                    isMultiple(year, 1) && Math.rint(year) <= finance.lifetime(),
                    flow.name() + ".in_year is no whole year within the lifetime");
            require(
                    isMultiple(flow.settings.number("every", 0), Finance.HOURS_A_YEAR),
                    flow.name() + ".every is no whole number of years");
        }
    }

    private double stepHours() {
        return grid.step().toSeconds() / 3600.0;
    }

    /** A value that is no number is left to {@link Scenario#check}, which says at which step it stands. */
    private double most(Signal values) {
        return IntStream.range(0, values.isConstant() ? 1 : grid.steps())
                .mapToDouble(values::at)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static boolean above(double value, double limit) {
        return value > limit * (1 + ROUNDING);
    }

    private static boolean isMultiple(double value, double unit) {
        double count = value / unit;
        return Double.isInfinite(count)
                || Math.abs(count - Math.rint(count)) <= ROUNDING * Math.min(1, Math.abs(count));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidModelException(otherwise);
        }
    }
}
