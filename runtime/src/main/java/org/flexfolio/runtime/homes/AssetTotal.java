package org.flexfolio.runtime.homes;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;

/** One asset of every home in a group, summed. Series are in MW, but for what is stored. */
public final class AssetTotal {
    private final String name;
    private final Asset first;
    private final double[] out;
    private final double[] in;
    private final double[] storedMwh;
    private double money;
    private double capacityMwh;
    private double initialMwh;
    private double newCapacityMwh;
    private double throughputMwh;
    private double fadedMwh;

    AssetTotal(String name, Asset first, int steps) {
        this.name = name;
        this.first = first;
        out = new double[steps];
        in = new double[steps];
        storedMwh = new double[first instanceof Storage ? steps : 0];
    }

    void add(Load load) {
        load.demand().addTo(in, 1);
    }

    void add(Renewable plant, Trace trace) {
        money += trace.addOutput(plant, out, in);
    }

    void add(Storage storage, int store, Trace trace, Terms terms) {
        double[] power = trace.power(store);
        Sums.split(power, out, in);
        Sums.add(trace.stored(store), storedMwh);
        capacityMwh += storage.capacity();
        initialMwh += storage.socInitial() * storage.capacity();
        newCapacityMwh += storage.newCapacity();
        throughputMwh += trace.throughputMwh(store);
        Signal wearCost = storage.wearCost();
        if (!wearCost.isConstant() || wearCost.at(0) != 0) {
            for (int t = 0; t < power.length; t++) {
                money += wearCost.at(t) * Math.max(0, power[t]) * terms.hours()[t];
            }
        }
        Ageing ageing = storage.ageing();
        double lives = livesMwh(storage.cells(), power, trace.throughputMwh(store), terms.hours()) / 2;
        money += ageing.replacementCost() * lives;
        fadedMwh += Math.min(
                storage.capacity(),
                (1 - ageing.endOfLife()) * lives
                        + ageing.calendarFade() * terms.grid().totalHours() * storage.newCapacity());
    }

    /** The MWh through the cells, each over the cycle life at its C-rate. */
    private static double livesMwh(Cells cells, double[] power, double throughputMwh, double[] hours) {
        if (cells.cycleLife().isFlat()) {
            return throughputMwh / cells.cycleLife().most();
        }
        double sum = 0;
        for (int t = 0; t < power.length; t++) {
            sum += power[t] == 0 ? 0 : cells.wearing(Math.max(0, -power[t]), Math.max(0, power[t])) * hours[t];
        }
        return sum;
    }

    void add(AssetTotal other) {
        Sums.add(other.out, out);
        Sums.add(other.in, in);
        Sums.add(other.storedMwh, storedMwh);
        money += other.money;
        capacityMwh += other.capacityMwh;
        initialMwh += other.initialMwh;
        newCapacityMwh += other.newCapacityMwh;
        throughputMwh += other.throughputMwh;
        fadedMwh += other.fadedMwh;
    }

    /** Its path within a home. */
    public String name() {
        return name;
    }

    /** That of the first row, which tells its kind. */
    public Asset first() {
        return first;
    }

    /** What stores discharged, or plants produced. */
    public double out(int t) {
        return out[t];
    }

    /** What stores charged, loads took, or plants were denied. */
    public double in(int t) {
        return in[t];
    }

    /** Of all the stores as one, at the step's end. */
    public double soc(int t) {
        return capacityMwh > 0 ? Math.min(1, Math.max(0, storedMwh[t] / capacityMwh)) : 0;
    }

    /** By how much the stores end the period emptier than they began it. */
    public double drainedMwh() {
        return initialMwh - storedMwh[storedMwh.length - 1];
    }

    /** The wear of stores, or the subsidy of plants. */
    public double money() {
        return money;
    }

    public double capacityMwh() {
        return capacityMwh;
    }

    public double cycles() {
        return newCapacityMwh > 0 ? throughputMwh / (2 * newCapacityMwh) : 0;
    }

    /** As a share of the new capacity. */
    public double remaining() {
        return newCapacityMwh > 0 ? (capacityMwh - fadedMwh) / newCapacityMwh : 1;
    }
}
