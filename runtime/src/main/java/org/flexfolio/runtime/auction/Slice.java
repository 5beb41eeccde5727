package org.flexfolio.runtime.auction;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.Storage;

/** A part of a store: its state, and what it has promised for the day. Steps count from the period's start. */
final class Slice {
    /** A share of the usable range within this of a threshold is at it. */
    private static final double ROUNDING = 1e-9;

    private final Storage storage;
    private final Cells cells;
    private final double[] net;
    private double soc;
    private double remaining;
    private double capacity;
    private double worn;
    private double hoursRun;
    private Tank tank;
    private int dayStart;
    private double[][] award = new double[2][0];

    /** The MW that it trades intraday on its way back from a cut-off; positive for a sale. */
    private double recovery;

    Slice(Storage storage, int steps) {
        this.storage = storage;
        cells = storage.cells();
        net = new double[steps];
        soc = storage.socInitial();
        remaining = storage.remaining();
        capacity = storage.capacity();
        tank = sized(storage, capacity);
    }

    private static Tank sized(Storage storage, double capacity) {
        return new Tank(
                storage.chargePower().at(0),
                storage.dischargePower().at(0),
                storage.chargeEfficiency(),
                storage.dischargeEfficiency(),
                storage.socMin().at(0) * capacity,
                storage.socMax().at(0) * capacity,
                1 - storage.dailySelfDischarge());
    }

    /** Forgets the last day's awards, and loses the capacity that it cost. */
    void begin(Span day) {
        Ageing ageing = storage.ageing();
        if (ageing.fade() == Ageing.Fade.APPLIED && cells.capacity() > 0) {
            remaining -= (1 - ageing.endOfLife()) * worn / (2 * cells.capacity()) + ageing.calendarFade() * hoursRun;
            capacity = Math.max(0, remaining) * cells.capacity();
            tank = sized(storage, capacity);
        }
        worn = 0;
        hoursRun = 0;
        recovery = 0;
        dayStart = day.from();
        award = new double[2][day.until() - day.from()];
    }

    Tank tank() {
        return tank;
    }

    /** In MWh. */
    double stored() {
        return soc * capacity;
    }

    /** The MWh that its plans end with; empty if that is free. */
    OptionalDouble target() {
        return storage.socFinal().stream().map(last -> last * capacity).findFirst();
    }

    /** The share of its usable range that it could give in a direction. */
    private double room(Direction way) {
        double range = tank.most() - tank.least();
        double mwh = way == Direction.UP ? stored() - tank.least() : tank.most() - stored();
        return range > 0 ? mwh / range : 0;
    }

    /**
     * The MW that it bids (Siemensma, figure 6.3 and 6.3.1). Upward they shrink by the round trip, so that equal calls of
     * both bids leave its state as it was.
     */
    double offer(Direction way, AuctionMarket market) {
        double room = room(way);
        if (room <= ROUNDING || room < way.cutoff(market) - ROUNDING) {
            return 0;
        }
        double share = room >= way.fullBid(market) - ROUNDING ? 1 : room / way.fullBid(market);
        return way == Direction.UP
                ? share * tank.dischargeMw() * tank.chargeEfficiency() * tank.dischargeEfficiency()
                : share * tank.chargeMw();
    }

    void win(Direction way, int t, double mw) {
        way.of(award)[t - dayStart] = mw;
    }

    double award(Direction way, int t) {
        return way.of(award)[t - dayStart];
    }

    /** Whether it has an award in any step of the day. */
    boolean isHeld() {
        return Arrays.stream(award).flatMapToDouble(Arrays::stream).anyMatch(mw -> mw > 0);
    }

    /**
     * Starts to trade back to its full bid when calls have taken it beyond a cut-off, and stops once it is there.
     *
     * @return the MW that it would trade in this step, positive for a sale
     */
    double recover(int t, double hours, AuctionMarket market) {
        for (Direction way : Direction.values()) {
            double missing = way.fullBid(market) - room(way);
            double mwh = way.sign() * missing * (tank.most() - tank.least());
            if (recovery == 0 && award(way, t) > 0 && room(way) < way.cutoff(market) - ROUNDING) {
                recovery = tank.netFor(mwh / market.recoveryTime());
            }
            if (recovery * way.sign() < 0) {
                if (missing > ROUNDING) {
                    return Math.copySign(Math.min(Math.abs(recovery), Math.abs(tank.netFor(mwh / hours))), recovery);
                }
                recovery = 0;
            }
        }
        return 0;
    }

    /** Runs a step as near to a net power as its limits allow, and returns the power that it ran at. */
    double run(int t, double hours, double wanted) {
        double kept = tank.keep(hours) * stored();
        net[t] = tank.feasible(wanted, kept, hours);
        if (capacity > 0) {
            soc = (kept + hours * tank.inflow(net[t])) / capacity;
        }
        worn += hours * cells.wearing(Math.max(0, -net[t]), Math.max(0, net[t]));
        hoursRun += hours;
        return net[t];
    }

    /** What it ran at in each step: its trades and its calls, netted. */
    double[] net() {
        return net;
    }
}
