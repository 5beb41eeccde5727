package org.flexfolio.runtime.formulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Leeway;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.program.Scaling;
import org.flexfolio.runtime.schedule.Schedule;

/** What an asset knows of its connection before any column exists: prices, limits, and the others' ratings in MW. */
final class Surroundings {
    private final Stage stage;
    private final Situation situation;
    private final Scenario scenario;
    private final Style style;
    private final SizePart sizes;
    private final Tariff tariff;
    private final Signal importLimit;
    private final Signal exportLimit;
    private final double peakFee;
    private final Mentions exchangeRules;
    private final double unit;
    private final boolean entangled;
    private Signal demand = Signal.of(0);
    private Signal mustRun = Signal.of(0);
    private Signal generation = Signal.of(0);
    private Signal charging = Signal.of(0);
    private Signal discharging = Signal.of(0);

    Surroundings(Stage stage, Situation situation, Connection connection, Style style, SizePart sizes) {
        this.sizes = sizes;
        this.stage = stage;
        this.situation = situation;
        scenario = situation.scenario();
        this.style = style;
        entangled = stage.isHedged()
                || scenario.system().isPresent()
                || !stage.steady().areSteps(scenario.grid())
                || scenario.objective() != Objective.PROFIT
                || situation.hasCalls()
                || leeway().isPresent()
                || sizes.limits(connection.path(), OpenSize.Kind.IMPORT_LIMIT, OpenSize.Kind.EXPORT_LIMIT)
                || connection.assets().stream()
                        .anyMatch(placed -> sizes.limits(placed.path(), OpenSize.Kind.POTENTIAL));
        tariff = new Tariff(situation, connection.terms());
        importLimit = connection.terms().importLimit();
        exportLimit = connection.terms().exportLimit();
        peakFee = connection.terms().monthlyPeakFee();
        exchangeRules = new Mentions(scenario, connection.path(), Decision.Kind.IMPORT, Decision.Kind.EXPORT);
        double[] ratings = connection.assets().stream()
                .mapToDouble(placed -> add(placed.member()))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        // The smallest asset sets the unit, unless that would leave the largest with too few digits.
        unit = ratings.length == 0 ? 1 : Scaling.powerOfTwo(Math.max(ratings[0], ratings[ratings.length - 1] / 1e5));
    }

    /** Returns the asset's size. */
    private double add(Asset asset) {
        if (asset instanceof Load load) {
            demand = demand.plus(load.demand());
            return highest(load.demand());
        }
        if (asset instanceof Storage storage) {
            charging = charging.plus(storage.chargePower());
            discharging = discharging.plus(storage.dischargePower());
            double power = Math.max(highest(storage.chargePower()), highest(storage.dischargePower()));
            return Math.min(power, storage.capacity() / grid().hours(0));
        }
        Signal most = asset instanceof Renewable plant
                ? plant.available().min(plant.rated())
                : ((Generator) asset).capacity();
        generation = generation.plus(most);
        if (asset instanceof Renewable plant && !plant.curtailable()) {
            mustRun = mustRun.plus(most);
        }
        return highest(most);
    }

    private double highest(Signal values) {
        return IntStream.range(0, values.isConstant() ? 1 : grid().steps())
                .mapToDouble(t -> Math.abs(values.at(t)))
                .max()
                .orElse(0);
    }

    SizePart sizes() {
        return sizes;
    }

    Stage stage() {
        return stage;
    }

    Situation situation() {
        return situation;
    }

    /** Whether more than prices, limits and the user's rules bear on the flows, so that no choice is evident. */
    boolean isEntangled() {
        return entangled;
    }

    Optional<Leeway> leeway() {
        return situation.lastVenue().flatMap(Venue::leeway);
    }

    /** A plant's output within its own bounds and, where the portfolio only reacts, within its leeway around the plan. */
    Variable output(String path, IntToDoubleFunction least, IntToDoubleFunction most) {
        Label label = new Label("output", path);
        if (leeway().isEmpty()) {
            return Variable.continuous(label, unit, least, most);
        }
        Leeway leeway = leeway().get();
        double[] plan = stage.earlier().orElseThrow().output(path);
        IntToDoubleFunction planned = t -> Math.max(least.applyAsDouble(t), Math.min(plan[t], most.applyAsDouble(t)));
        return Variable.continuous(
                label,
                unit,
                t -> leeway.lowest(t, least.applyAsDouble(t), planned.applyAsDouble(t)),
                t -> leeway.highest(t, most.applyAsDouble(t), planned.applyAsDouble(t)));
    }

    /** Makes the timeline follow an earlier plan, where that limits an asset. */
    void followPlan(Timeline timeline, Function<Schedule, double[]> plan) {
        if (leeway().isPresent()) {
            timeline.follow(List.of(Signal.of(plan.apply(stage.earlier().orElseThrow()))));
        }
    }

    Scenario scenario() {
        return scenario;
    }

    TimeGrid grid() {
        return scenario.grid();
    }

    boolean isCompact() {
        return style == Style.COMPACT;
    }

    Tariff tariff() {
        return tariff;
    }

    /** The usual size of a power or an energy here. */
    double unit() {
        return unit;
    }

    double peakFee() {
        return peakFee;
    }

    Mentions exchangeRules() {
        return exchangeRules;
    }

    double importLimit(int t) {
        return importLimit.at(t);
    }

    double exportLimit(int t) {
        return exportLimit.at(t);
    }

    Signal demand() {
        return demand;
    }

    /** Of all stores together. */
    double chargePower(int t) {
        return charging.at(t);
    }

    double dischargePower(int t) {
        return discharging.at(t);
    }

    /** Whether any MW less that is fed in only costs its price. */
    boolean importsFreely(int t) {
        return !entangled
                && peakFee == 0
                && !exchangeRules.at(t)
                && charging.at(t) + demand.at(t) - mustRun.at(t) <= importLimit(t);
    }

    /** Whether any MW more that is fed in earns at least its price. */
    boolean exportsFreely(int t) {
        return !entangled
                && !exchangeRules.at(t)
                && discharging.at(t) + generation.at(t) - demand.at(t) <= exportLimit(t);
    }
}
