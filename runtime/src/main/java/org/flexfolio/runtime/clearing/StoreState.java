package org.flexfolio.runtime.clearing;

import java.util.OptionalDouble;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** A store after the steps that were carried out. */
final class StoreState {
    /** A flow below this share of the store's power is rounding. */
    private static final double STILL = 1e-7;

    private final Storage storage;
    private final Cells cells;
    private final Ageing ageing;
    private final double[] charge;
    private final double[] discharge;
    private double soc;
    private double remaining;
    private double fade;
    private double justFaded;
    private boolean emptying;

    StoreState(Placed<Storage> store, Schedule schedule) {
        storage = store.member();
        cells = storage.cells();
        ageing = storage.ageing();
        charge = schedule.charge(store.path());
        discharge = schedule.discharge(store.path());
        soc = storage.socInitial();
        remaining = storage.remaining();
    }

    void pass(int t, double hours, boolean endsDay) {
        if (cells.capacity() * remaining > 0) {
            soc = soc * Math.pow(1 - storage.dailySelfDischarge(), hours / 24)
                    + cells.inflow(charge[t], discharge[t]) * hours / (cells.capacity() * remaining);
            fade += hours * ((1 - ageing.endOfLife()) * wearing(t) / (2 * cells.capacity()) + ageing.calendarFade());
        }
        if (Math.max(charge[t], discharge[t]) > STILL * storage.dischargePower().at(t)) {
            emptying = discharge[t] > 0;
        }
        double before = remaining;
        if (endsDay && ageing.fade() == Ageing.Fade.APPLIED) {
            remaining = Math.max(0, storage.remaining() - fade);
        }
        justFaded = remaining > 0 ? before / remaining - 1 : 0;
    }

    /** The store of a window that starts now. Its budgets are the window's rules. */
    Storage continued(Storage sliced) {
        OptionalDouble end = sliced.socFinal();
        return (end.isPresent() ? sliced.socFinal(end.getAsDouble()) : sliced)
                .withoutCycleLimits()
                .remaining(remaining)
                .socInitial(Math.max(0, Math.min(1, soc)));
    }

    double soc() {
        return soc;
    }

    /** The capacity that was taken away after the last step, as a share of what is left. */
    double justFaded() {
        return justFaded;
    }

    boolean isEmptying() {
        return emptying;
    }

    double throughput(int t) {
        return Math.abs(cells.inflow(charge[t], discharge[t]));
    }

    double wearing(int t) {
        return cells.wearing(charge[t], discharge[t]);
    }
}
