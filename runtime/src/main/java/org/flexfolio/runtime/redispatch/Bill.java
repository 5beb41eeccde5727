package org.flexfolio.runtime.redispatch;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.GeneratorRun;
import org.flexfolio.runtime.replay.Inspector;
import org.flexfolio.runtime.replay.Replay;

/** What a redispatch has cost, worked out from its replay alone. */
final class Bill {
    /**
     * A generator's moves from its schedule.
     *
     * @param paid for those upward
     * @param refunded by it for those downward
     */
    record Moves(Placed<Generator> unit, double upMwh, double downMwh, double paid, double refunded, int addedStarts) {
        double startCost() {
            return addedStarts * unit.member().startCost();
        }

        double cost() {
            return paid - refunded + startCost();
        }
    }

    private final Replay replay;
    private final Baseline baseline;
    private final TimeGrid grid;
    private final List<Moves> moves;
    private final double lostSubsidy;
    private final double dayAheadCost;

    Bill(Replay replay, Baseline baseline) {
        this.replay = replay;
        this.baseline = baseline;
        grid = replay.scenario().grid();
        PowerSystem system = replay.scenario().system().orElseThrow();
        moves = system.units(Generator.class).stream().map(this::moved).toList();
        dayAheadCost = system.units(Generator.class).stream()
                .mapToDouble(unit -> baseline.cost(unit, 0, grid.steps()))
                .sum();
        lostSubsidy = system.units(Renewable.class).stream()
                        .mapToDouble(this::plannedSubsidy)
                        .sum()
                - replay.subsidies();
    }

    private Moves moved(Placed<Generator> unit) {
        GeneratorRun run = (GeneratorRun) replay.asset(unit.path());
        Signal upPrice = unit.member().offer().upPrice();
        Signal downPrice = unit.member().offer().downPrice();
        double up = 0;
        double down = 0;
        double paid = 0;
        double refunded = 0;
        for (int t = 0; t < grid.steps(); t++) {
            double mwh = (run.output()[t] - baseline.output(unit.path(), t)) * grid.hours(t);
            up += Math.max(0, mwh);
            down += Math.max(0, -mwh);
            paid += Math.max(0, mwh) * upPrice.at(t);
            refunded += Math.max(0, -mwh) * downPrice.at(t);
        }
        int added = 0;
        for (Span day : unit.member().isCommitted() ? grid.spans(Period.DAY) : List.<Span>of()) {
            added += Math.max(
                    0,
                    Baseline.starts(run.on(), day.from(), day.until())
                            - baseline.starts(unit.path(), day.from(), day.until()));
        }
        return new Moves(unit, up, down, paid, refunded, added);
    }

    private double plannedSubsidy(Placed<Renewable> unit) {
        Signal rate = unit.member().subsidy();
        double money = 0;
        for (int t = 0; t < grid.steps(); t++) {
            money += rate.at(t) * baseline.output(unit.path(), t) * grid.hours(t);
        }
        return money;
    }

    List<Moves> moves() {
        return moves;
    }

    double sum(ToDoubleFunction<Moves> figure) {
        return moves.stream().mapToDouble(figure).sum();
    }

    /** What curtailed plants are made good for. */
    double lostSubsidy() {
        return lostSubsidy;
    }

    double cost() {
        return sum(Moves::cost) + lostSubsidy + replay.wear() + replay.network().unservedCost();
    }

    double dayAheadCost() {
        return dayAheadCost;
    }

    double systemCost() {
        return dayAheadCost + cost();
    }

    /** Throws {@link org.flexfolio.runtime.replay.BrokenRuleException} unless the solver found the same system cost, but for rounding. */
    void confirm(double claimed) {
        double turnover = Math.abs(replay.generation())
                + Math.abs(replay.subsidies())
                + Math.abs(claimed)
                + sum(unit -> Math.abs(unit.paid()) + Math.abs(unit.refunded()))
                + 1;
        Inspector check = new Inspector(grid, "the redispatch", breach -> false);
        check.atMost(systemCost(), claimed, turnover, "the cost that the solver claims", 0);
        // Short of the optimum, a solver may pay for a depth that its schedule does not have.
        if (replay.scenario().portfolio().stores().stream()
                .map(Placed::member)
                .map(Storage::ageing)
                .allMatch(ageing -> ageing.depthCost(1).isEmpty())) {
            check.atLeast(systemCost(), claimed, turnover, "the cost that the solver claims", 0);
        }
    }
}
