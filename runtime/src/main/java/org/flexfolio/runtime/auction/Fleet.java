package org.flexfolio.runtime.auction;

import java.util.List;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Storage;

/** One store as equal slices that each go their own way, and their trades together. */
final class Fleet implements Provider {
    /** As Siemensma has it. */
    private static final int USUAL_SLICES = 50;

    private final Placed<Storage> placed;
    private final Storage piece;
    private final List<Slice> slices;
    private final Signal wearCost;
    private final double chargeWear;
    private final double dischargeWear;
    private final double chargeEfficiency;
    private final double dischargeEfficiency;
    private final Account account;

    /** In MW, positive for a sale. */
    final double[] dayAhead;

    final double[] intraday;

    /** The discharge power of the slices that the day's awards keep out of the day-ahead market. */
    final double[] held;

    Fleet(Placed<Storage> placed, int steps) {
        this.placed = placed;
        Storage whole = placed.member();
        int count = slices(whole);
        piece = whole.capacity(whole.newCapacity() / count)
                .chargePower(whole.chargePower().over(count))
                .dischargePower(whole.dischargePower().over(count));
        wearCost = whole.wearCost();
        chargeEfficiency = whole.chargeEfficiency();
        dischargeEfficiency = whole.dischargeEfficiency();
        double cellWear =
                whole.ageing().replacementCost() / whole.ageing().cycleLife().most() / 2;
        chargeWear = cellWear * chargeEfficiency;
        dischargeWear = cellWear / dischargeEfficiency;
        account = new Account(steps);
        dayAhead = new double[steps];
        intraday = new double[steps];
        held = new double[steps];
        slices = Stream.generate(() -> new Slice(piece, steps)).limit(count).toList();
    }

    /** Into how many a store is cut. One that shaves peaks takes no prices, and so needs none. */
    static int slices(Storage store) {
        return store.slices().orElse(store.service() == Storage.Service.PEAK_SHAVING ? 1 : USUAL_SLICES);
    }

    @Override
    public String path() {
        return placed.path();
    }

    @Override
    public Account account() {
        return account;
    }

    Storage storage() {
        return placed.member();
    }

    /** One slice as a store. */
    Storage piece() {
        return piece;
    }

    List<Slice> slices() {
        return slices;
    }

    boolean bidsReserve() {
        return storage().service() == Storage.Service.AFRR_FIRST || storage().service() == Storage.Service.AFRR;
    }

    boolean trades() {
        return storage().service() == Storage.Service.AFRR_FIRST || storage().service() == Storage.Service.ARBITRAGE;
    }

    double roundTrip() {
        return chargeEfficiency * dischargeEfficiency;
    }

    /** What a MWh costs it at a price, with wear. */
    double buying(double price) {
        return price + chargeWear;
    }

    double selling(int t, double price) {
        return price - dischargeWear - wearCost.at(t);
    }

    /** The day-ahead price through its losses (6.10 and 6.11), and its wear. */
    @Override
    public double energyBid(Direction way, int t, double dayAheadPrice) {
        return way == Direction.UP
                ? dayAheadPrice / dischargeEfficiency + dischargeWear + wearCost.at(t)
                : dayAheadPrice * chargeEfficiency - chargeWear;
    }
}
