package org.flexfolio.runtime.replay;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Leg;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** Checks that the stores behind one connection, and the connection itself, keep their reserves ready. */
final class Readiness {
    private final List<ReserveRun> reserves;
    private final Schedule schedule;
    private final boolean mayFallShort;
    private final double[] heldUp;
    private final double[] heldDown;
    private final double[] delivered;

    Readiness(List<ReserveRun> reserves, Schedule schedule, TimeGrid grid, boolean mayFallShort) {
        this.reserves = reserves;
        this.schedule = schedule;
        this.mayFallShort = mayFallShort;
        int steps = reserves.isEmpty() ? 0 : grid.steps();
        heldUp = new double[steps];
        heldDown = new double[steps];
        delivered = new double[steps];
    }

    /** The MW that its stores fed in because reserves were called. */
    double delivered(int t) {
        return reserves.isEmpty() ? 0 : delivered[t];
    }

    void checkStore(String path, Storage storage, StorageRun run, Inspector check) {
        double[][] shares = reserves.stream()
                .map(each -> schedule.share(each.reserve().bid(), path))
                .toArray(double[][]::new);
        IntToDoubleFunction chargePower = run.chargePower();
        IntToDoubleFunction dischargePower = run.dischargePower();
        Signal rated = storage.ratedPower();
        double size = check.highest(storage.chargePower().max(storage.dischargePower())::at);
        double[] missed = reserves.isEmpty() ? new double[0] : schedule.missed(path);
        for (int t = 0; t < missed.length; t++) {
            int step = t;
            double up = sum(shares, t, reserve -> reserve.up().power());
            double down = sum(shares, t, reserve -> reserve.down().power());
            double called = sum(shares, t, reserve -> reserve.netCall(step)) - missed[t];
            double traded = run.net(t) - called;
            check.atMost(
                    Math.max(0, traded) + up,
                    dischargePower.applyAsDouble(t),
                    size,
                    "the power held for upward reserve",
                    t);
            check.atMost(
                    Math.max(0, -traded) + down,
                    chargePower.applyAsDouble(t),
                    size,
                    "the power held for downward reserve",
                    t);
            check.atMost(
                    sum(shares, t, reserve -> reserve.rules().ratingRatio()), rated.at(t), size, "rating_ratio", t);
            if (Inspector.exceeds(Math.abs(missed[t]), 0, size)) {
                shareOut(shares, t, missed[t], size, check.strictly());
            }
            heldUp[t] += up;
            heldDown[t] += down;
            delivered[t] += called;
        }
        if (!reserves.isEmpty()) {
            checkEnergy(storage, run, shares, check.strictly());
        }
    }

    private double sum(double[][] shares, int t, ToDoubleFunction<Reserve> factor) {
        double sum = 0;
        for (int r = 0; r < shares.length; r++) {
            sum += shares[r][t] * factor.applyAsDouble(reserves.get(r).reserve());
        }
        return sum;
    }

    /** What a store missed is taken from the reserves that called that way, by the size of their calls. */
    private void shareOut(double[][] shares, int t, double missed, double size, Inspector check) {
        ToDoubleFunction<Reserve> call = reserve -> Math.max(0, Math.signum(missed) * reserve.netCall(t));
        double called = sum(shares, t, call);
        check.atMost(Math.abs(missed), mayFallShort ? called : 0, size, "the delivery of its reserve", t);
        for (int r = 0; r < shares.length; r++) {
            double own = shares[r][t] * call.applyAsDouble(reserves.get(r).reserve());
            if (own > 0) {
                reserves.get(r).miss(t, missed * own / called);
            }
        }
    }

    private void checkEnergy(Storage storage, StorageRun run, double[][] shares, Inspector check) {
        Signal socMin = storage.socMin();
        Signal socMax = storage.socMax();
        double above = Math.max(0, storage.socInitial() - socMin.at(0));
        double below = Math.max(0, socMax.at(0) - storage.socInitial());
        for (int t = 0; t < run.soc().length; t++) {
            double capacity = run.capacity(t);
            double aboveAtEnd = run.soc()[t] - socMin.at(t);
            double belowAtEnd = socMax.at(t) - run.soc()[t];
            checkKept(shares, t, Reserve::up, capacity * Math.min(above, aboveAtEnd), capacity, check);
            checkKept(shares, t, Reserve::down, capacity * Math.min(below, belowAtEnd), capacity, check);
            above = aboveAtEnd;
            below = belowAtEnd;
        }
    }

    private void checkKept(
            double[][] shares, int t, Function<Reserve, Leg> leg, double kept, double capacity, Inspector check) {
        double due = sum(shares, t, reserve -> leg.apply(reserve).hours().at(t));
        if (due > 0 && Inspector.exceeds(due, kept, capacity)) {
            check.holds(mayFallShort, "energy_reserve", t, kept, due);
            for (int r = 0; r < shares.length; r++) {
                if (shares[r][t] * leg.apply(reserves.get(r).reserve()).hours().at(t) > 0) {
                    reserves.get(r).fallShort(t);
                }
            }
        }
    }

    /** After all of its stores. */
    void checkConnection(Cluster terms, ConnectionRun run, Inspector check) {
        Signal importLimit = terms.importLimit();
        Signal exportLimit = terms.exportLimit();
        for (int t = 0; t < delivered.length; t++) {
            double traded = run.net(t) - delivered[t];
            if (heldUp[t] > 0 || delivered[t] != 0) {
                check.atMost(
                        Math.max(0, traded) + heldUp[t],
                        exportLimit.at(t),
                        run.size() + heldUp[t],
                        "the export held for reserve",
                        t);
            }
            if (heldDown[t] > 0 || delivered[t] != 0) {
                check.atMost(
                        Math.max(0, -traded) + heldDown[t],
                        importLimit.at(t),
                        run.size() + heldDown[t],
                        "the import held for reserve",
                        t);
            }
        }
    }
}
