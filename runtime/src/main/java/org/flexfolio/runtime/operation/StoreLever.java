package org.flexfolio.runtime.operation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Leg;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * A store that trades as planned and delivers what is called. Where that would take it out of the band that its reserves
 * need, it trades just enough to stay inside (Garrood 44 to 52). {@link #mw} is the traded part.
 */
final class StoreLever extends Lever {
    private final String path;
    private final Storage storage;
    private final TimeGrid grid;
    private final List<Reserve> reserves;
    private final List<double[]> shares;
    private final boolean managed;
    private final double[] planned;
    private final Schedule schedule;
    private final Signal chargePower;
    private final Signal dischargePower;
    private final Signal socMin;
    private final Signal socMax;
    private final double capacity;
    private final Cells cells;
    private final Optional<StepTable> chargeBySoc;
    private final Optional<StepTable> dischargeBySoc;
    private final double dailyKeep;
    private double stored;

    /** @param managed whether it trades of its own accord to stay in its band */
    StoreLever(Placed<Storage> store, Situation situation, Schedule plan, Schedule schedule, boolean managed) {
        path = store.path();
        storage = store.member();
        grid = situation.grid();
        reserves = situation.reserves();
        shares = reserves.stream()
                .map(reserve -> schedule.share(reserve.bid(), store.path()))
                .toList();
        this.managed = managed;
        planned = plan.traded(path);
        this.schedule = schedule;
        chargePower = storage.chargePower();
        dischargePower = storage.dischargePower();
        socMin = storage.socMin();
        socMax = storage.socMax();
        capacity = storage.capacity();
        cells = storage.cells();
        chargeBySoc = storage.chargePowerBySoc();
        dischargeBySoc = storage.dischargePowerBySoc();
        dailyKeep = 1 - storage.dailySelfDischarge();
        stored = storage.socInitial() * capacity;
    }

    String path() {
        return path;
    }

    Storage storage() {
        return storage;
    }

    /** In MWh, before the step at hand. */
    double stored() {
        return stored;
    }

    double heldUp(int t) {
        return sum(t, reserve -> reserve.up().power());
    }

    double heldDown(int t) {
        return sum(t, reserve -> reserve.down().power());
    }

    double called(int t) {
        return sum(t, reserve -> reserve.netCall(t));
    }

    private double sum(int t, ToDoubleFunction<Reserve> factor) {
        double sum = 0;
        for (int r = 0; r < reserves.size(); r++) {
            sum += shares.get(r)[t] * factor.applyAsDouble(reserves.get(r));
        }
        return sum;
    }

    /** The MWh that the reserves of a step and of the next need at its end. */
    private double kept(int t, Function<Reserve, Leg> leg) {
        int next = Math.min(t + 1, grid.steps() - 1);
        return Math.max(
                sum(t, reserve -> leg.apply(reserve).hours().at(t)),
                sum(next, reserve -> leg.apply(reserve).hours().at(next)));
    }

    /** The MW fed in that end the step with this much stored. */
    double powerToReach(int t, double mwh) {
        double drawn = (left(t) - mwh) / grid.hours(t);
        return drawn > 0 ? cells.dischargeFor(drawn) : -cells.chargeFor(-drawn);
    }

    private double left(int t) {
        return dailyKeep == 1 ? stored : stored * Math.pow(dailyKeep, grid.hours(t) / 24);
    }

    private double withinPower(int t, double net) {
        return clamp(net, -power(chargeBySoc, chargePower, t), power(dischargeBySoc, dischargePower, t));
    }

    private double power(Optional<StepTable> bySoc, Signal otherwise, int t) {
        return bySoc.isEmpty()
                ? otherwise.at(t)
                : bySoc.get().at(capacity > 0 ? stored / capacity : storage.socInitial());
    }

    @Override
    void propose(int t) {
        double called = called(t);
        double leastFree = Math.min(0, heldDown(t) - power(chargeBySoc, chargePower, t));
        double mostFree = Math.max(0, power(dischargeBySoc, dischargePower, t) - heldUp(t));
        least = clamp(
                withinPower(t, powerToReach(t, socMax.at(t) * capacity - kept(t, Reserve::down))) - called,
                leastFree,
                managed ? mostFree : 0);
        most = clamp(
                withinPower(t, powerToReach(t, socMin.at(t) * capacity + kept(t, Reserve::up))) - called,
                managed ? leastFree : 0,
                mostFree);
        mw = clamp(planned[t], least, most);
    }

    @Override
    void commit(int t) {
        double called = called(t);
        double wanted = mw + called;
        double net = withinPower(
                t, clamp(wanted, powerToReach(t, socMax.at(t) * capacity), powerToReach(t, socMin.at(t) * capacity)));
        double missed = clamp(wanted - net, Math.min(0, called), Math.max(0, called));
        schedule.charge(path)[t] = Math.max(0, -net);
        schedule.discharge(path)[t] = Math.max(0, net);
        schedule.missed(path)[t] = missed;
        schedule.traded(path)[t] = net - called + missed;
        stored = left(t) + cells.inflow(Math.max(0, -net), Math.max(0, net)) * grid.hours(t);
    }
}
