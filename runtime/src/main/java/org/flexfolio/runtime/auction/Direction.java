package org.flexfolio.runtime.auction;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.AuctionMarket;

/** The two products of the reserve, which are auctioned and called apart. */
enum Direction {
    UP("up", 1),
    DOWN("down", -1);

    private final String word;
    private final int sign;

    Direction(String word, int sign) {
        this.word = word;
        this.sign = sign;
    }

    /** As the names of properties and results begin. */
    String word() {
        return word;
    }

    /** Of the power that a provider adds to the grid. */
    int sign() {
        return sign;
    }

    /** Its own of a pair, of which the upward one comes first. */
    <T> T of(T[] pair) {
        return pair[this == UP ? 0 : 1];
    }

    Signal demand(AuctionMarket market) {
        return this == UP ? market.upDemand() : market.downDemand();
    }

    Signal activated(AuctionMarket market) {
        return this == UP ? market.upActivated() : market.downActivated();
    }

    /** The share of a store's usable range that must be free to serve this direction before it bids at all. */
    double cutoff(AuctionMarket market) {
        return this == UP ? market.upCutoff() : 1 - market.downCutoff();
    }

    /** The share from which it makes its full bid. */
    double fullBid(AuctionMarket market) {
        return this == UP ? market.upFullBid() : 1 - market.downFullBid();
    }
}
