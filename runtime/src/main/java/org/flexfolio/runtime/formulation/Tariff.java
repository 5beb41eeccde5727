package org.flexfolio.runtime.formulation;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.Scenario;

/** What a MWh across one connection is worth: the market's price with the connection's fee. */
final class Tariff {
    private final Signal buyPrice;
    private final Signal sellPrice;
    private final Signal importFee;
    private final Signal exportFee;

    Tariff(Scenario scenario, Cluster terms) {
        buyPrice = scenario.market().map(Market::buyPrice).orElse(Signal.of(0));
        sellPrice = scenario.market().map(Market::sellPrice).orElse(Signal.of(0));
        importFee = terms.importFee();
        exportFee = terms.exportFee();
    }

    double buy(int t) {
        return buyPrice.at(t) + importFee.at(t);
    }

    double sell(int t) {
        return sellPrice.at(t) - exportFee.at(t);
    }

    double lowest(int t) {
        return Math.min(buy(t), sell(t));
    }

    double highest(int t) {
        return Math.max(buy(t), sell(t));
    }

    boolean isOnePrice(int t) {
        return buy(t) == sell(t);
    }
}
