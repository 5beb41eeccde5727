package org.flexfolio.runtime.auction;

import org.flexfolio.data.time.Period;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;

/** Refuses what the simulation would otherwise ignore. Validation locates the same, but not at each point of a sweep. */
final class Scope {
    /** The replay keeps some 60 bytes for each step of each slice. */
    private static final long MOST_SLICE_STEPS = 10_000_000;

    private Scope() {}

    static void check(Scenario scenario) {
        PowerSystem system = scenario.system().orElseThrow();
        require(system.zones().size() == 1, "needs a system of one zone");
        require(scenario.markets().size() == 1, "is the only market of its scenario");
        require(scenario.requirements().isEmpty(), "follows its own rules, and no require");
        require(Double.isInfinite(scenario.window()), "looks ahead by its horizon, not by a window");
        require(scenario.grid().respects(Period.DAY), "needs steps that do not cross midnight");
        long sliceSteps = system.units(Storage.class).stream()
                        .mapToLong(placed -> Fleet.slices(placed.member()))
                        .sum()
                * scenario.grid().steps();
        require(
                sliceSteps <= MOST_SLICE_STEPS,
                "takes " + MOST_SLICE_STEPS + " for its slices times its steps at most, not " + sliceSteps);
        system.units(Generator.class)
                .forEach(placed -> require(
                        !placed.member().isCommitted(),
                        "commits no generators, but " + placed.path() + " has a min_output or a start_cost"));
        system.units(Storage.class).forEach(placed -> check(placed.path(), placed.member()));
    }

    private static void check(String path, Storage store) {
        Cells cells = store.cells();
        Ageing ageing = store.ageing();
        require(
                store.chargePower().isConstant()
                        && store.dischargePower().isConstant()
                        && store.socMin().isConstant()
                        && store.socMax().isConstant(),
                "takes no series for the powers and the soc limits of " + path);
        require(
                store.chargePowerBySoc().isEmpty()
                        && store.dischargePowerBySoc().isEmpty()
                        && cells.chargeEfficiency().isFlat()
                        && cells.dischargeEfficiency().isFlat()
                        && cells.cycleLife().isFlat()
                        && ageing.depthCost(1).isEmpty(),
                "takes no step tables for " + path);
        require(
                store.cycleLimits().isEmpty() && !ageing.isRationed() && Double.isInfinite(store.ramp()),
                "keeps no cycle limit, lifespan or ramp for " + path);
        double lossAtLeast =
                -Math.log1p(-store.dailySelfDischarge()) / 24 * store.socMin().at(0) * store.capacity();
        require(
                store.socMin().at(0) == 0 || lossAtLeast <= store.chargePower().at(0) * store.chargeEfficiency(),
                "cannot hold " + path + " at soc_min: it loses more than it can charge");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidModelException("an auction " + otherwise);
        }
    }
}
