package org.flexfolio.runtime.sizing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.clearing.Status;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.finance.Valuation;
import org.flexfolio.runtime.formulation.OpenSize;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sizing;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.Outcome;

/** Chooses the sizes and the schedule in one model, whose objective is the net present value, and so proves its gap on that. */
final class JointSizing {
    private static final double ROUNDING = 1e-9;

    private final Sizing sizing;
    private final Scenario largest;
    private final Situation situation;
    private final Dependence dependence;

    private JointSizing(Sizing sizing) throws NotLinear {
        this.sizing = sizing;
        largest = sizing.model()
                .apply(sizing.at(sizing.sizes().stream().mapToDouble(size -> 1).toArray()));
        largest.check();
        situation = Situation.of(largest);
        checkOneOptimisation();
        checkCashIsProfit();
        NotLinear.unless(!sizing.hasCases(), "a comparison, min, max or abs is taken of a size");
        dependence = new Dependence(sizing, largest);
        for (Placed<Storage> store : largest.portfolio().stores()) {
            checkStore(store);
        }
    }

    static JointSizing of(Sizing sizing) throws NotLinear {
        return new JointSizing(sizing);
    }

    private void checkOneOptimisation() throws NotLinear {
        NotLinear.unless(situation.venues().stream().allMatch(Venue::isFirst), "markets clear one after another");
        NotLinear.unless(largest.objective() == Objective.PROFIT, "the objective is not profit");
        NotLinear.unless(
                Double.isInfinite(largest.window())
                        && largest.uncertainty().isEmpty()
                        && !largest.portfolio().hasForecast()
                        && situation.venues().stream()
                                .allMatch(venue -> venue.expected().equals(venue.prices()))
                        && largest.reactive().isEmpty()
                        && situation.mapReserves(Reserve::asBid).equals(situation),
                "foresight is limited");
    }

    private void checkCashIsProfit() throws NotLinear {
        Finance finance = largest.finance().orElseThrow();
        NotLinear.unless(
                largest.markets().stream()
                        .allMatch(market -> IntStream.rangeClosed(1, finance.lifetime())
                                .allMatch(year -> market.priceIndexIn(year) == 1)),
                "a price index weighs the markets otherwise than the dispatch does");
        NotLinear.unless(
                !largest.appliesFade()
                        && finance.years() == Finance.Years.SCALED
                        && finance.renewal() == Finance.Renewal.NONE,
                "fade changes the cash flows");
    }

    private void checkStore(Placed<Storage> store) throws NotLinear {
        Storage storage = store.member();
        Cells cells = storage.cells();
        NotLinear.unless(
                storage.wearCost().isSameAs(Signal.of(0), largest.grid().steps())
                        && storage.ageing().replacementCost() == 0
                        && storage.ageing().depthCost(1).isEmpty(),
                "wear steers the dispatch, but is no cash");
        if (dependence.investment().sizes().stream()
                .flatMap(size -> size.slopes().keySet().stream())
                .anyMatch(limit -> limit.path().equals(store.path()))) {
            NotLinear.unless(
                    cells.chargeEfficiency().isFlat()
                            && cells.dischargeEfficiency().isFlat()
                            && (cells.cycleLife().isFlat() || storage.ageing().minLifespan() == 0)
                            && storage.chargePowerBySoc().isEmpty()
                            && storage.dischargePowerBySoc().isEmpty(),
                    "a step table depends on a size");
            NotLinear.unless(
                    largest.requirements().stream()
                            .noneMatch(rule ->
                                    rule.value().terms().containsKey(new Decision(Decision.Kind.SOC, store.path()))),
                    "a rule names the soc of a store whose size is open");
            NotLinear.unless(
                    largest.portfolio().stores().size() == 1
                            || situation.reserves().stream()
                                    .noneMatch(reserve -> reserve.rules().byRating()),
                    "bids are shared by a rating that is open");
        }
    }

    Choice solve(Method method, DoubleConsumer progress) throws NotLinear {
        try (Optimiser optimiser = new Optimiser(largest, method)) {
            Outcome outcome = optimiser.solve(
                    Stage.of(situation, Optional.empty(), Products.STEPS).choosing(dependence.investment()), progress);
            double[] fractions = dependence.investment().sizes().stream()
                    .mapToDouble(size -> built(size, outcome.schedule()))
                    .toArray();
            Map<String, Double> sizes = sizing.at(fractions);
            Scenario chosen = sizing.model().apply(sizes);
            chosen.check();
            // What lies between the probes shows only now.
            dependence.test(fractions);
            Replay replay = new Replay(chosen, outcome.schedule());
            replay.confirm(outcome.profit() - Appraisal.ofIdle(chosen) / dependence.worth());
            Conclusion conclusion = new Conclusion(
                    replay,
                    outcome.schedule(),
                    outcome.optimal() ? Status.OPTIMAL : Status.FEASIBLE,
                    outcome.gap(),
                    !outcome.optimal(),
                    optimiser.used(),
                    OptionalDouble.empty(),
                    List.of());
            return new Choice(
                    sizes,
                    new Valuation(conclusion, Optional.of(Appraisal.of(replay, later -> replay)), List.of()),
                    Optional.empty());
        }
    }

    /** As a fraction of its range. */
    private static double built(OpenSize size, Schedule schedule) {
        double fraction = size.range() > 0 ? 1 - schedule.unbuilt(size.name())[0] / size.range() : 1;
        return fraction < ROUNDING ? 0 : Math.min(1, fraction);
    }
}
