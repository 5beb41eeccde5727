package org.flexfolio.runtime.auction;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;

/** A generator's bids for the reserve (Siemensma 6.1.2). */
final class Thermal implements Provider {
    private final String path;
    private final Signal cost;
    private final Signal capacity;
    private final double standby;
    private final double reach;
    private final double upFactor;
    private final double downFactor;
    private final Account account;

    Thermal(Placed<Generator> placed, AuctionMarket market, int steps) {
        path = placed.path();
        cost = placed.member().cost();
        capacity = placed.member().capacity();
        standby = placed.member().standbyOutput();
        reach = placed.member().ramp() * market.activationTime();
        upFactor = market.upCostFactor();
        downFactor = market.downCostFactor();
        account = new Account(steps);
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public Account account() {
        return account;
    }

    double cost(int t) {
        return cost.at(t);
    }

    double capacity(int t) {
        return capacity.at(t);
    }

    /** In MW, the same each way: what it can ramp in time, between its standby output and its capacity. */
    double offer(int t) {
        return Math.max(0, Math.min(reach, capacity.at(t) - standby));
    }

    /**
     * For each MW of an offer and each hour: the margin that it gives up (6.4 and 6.6) or, when it is out of the money,
     * its loss on the standby output (6.3 and 6.5).
     */
    double capacityBid(int t, double dayAheadPrice, double offer) {
        double margin = dayAheadPrice - cost.at(t);
        return margin >= 0 ? margin : -margin * standby / offer;
    }

    @Override
    public double energyBid(Direction way, int t, double dayAheadPrice) {
        return cost.at(t) * (way == Direction.UP ? upFactor : downFactor);
    }
}
