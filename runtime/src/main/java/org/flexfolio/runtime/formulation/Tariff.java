package org.flexfolio.runtime.formulation;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Cluster;

/** What a MWh across one connection is worth: the market's price with the connection's fee. */
final class Tariff {
    private final Signal buyPrice;
    private final Signal sellPrice;
    private final boolean netted;
    private final Signal importFee;
    private final Signal exportFee;

    Tariff(Situation situation, Cluster terms) {
        Prices prices = situation.lastVenue().map(Venue::prices).orElse(Prices.NONE);
        buyPrice = prices.buy();
        sellPrice = prices.sell();
        netted = SettlementPart.isNeeded(situation);
        importFee = terms.importFee();
        exportFee = terms.exportFee();
    }

    double buy(int t) {
        return buyPrice.at(t) + importFee.at(t);
    }

    /** Where a {@link SettlementPart} makes up the difference, exports are credited at the buying price. */
    double sell(int t) {
        return (netted ? buyPrice : sellPrice).at(t) - exportFee.at(t);
    }

    /** Whether the price here depends on more than this connection's exchange in this step. */
    boolean isShared(int t) {
        return netted && buyPrice.at(t) != sellPrice.at(t);
    }

    double lowest(int t) {
        return Math.min(buy(t), sell(t)) + (netted ? Math.min(0, sellPrice.at(t) - buyPrice.at(t)) : 0);
    }

    double highest(int t) {
        return Math.max(buy(t), sell(t)) + (netted ? Math.max(0, sellPrice.at(t) - buyPrice.at(t)) : 0);
    }

    boolean isOnePrice(int t) {
        return buy(t) == sell(t);
    }
}
