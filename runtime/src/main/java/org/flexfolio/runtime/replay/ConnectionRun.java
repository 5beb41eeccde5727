package org.flexfolio.runtime.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.model.Cluster;

/** What crossed one connection, and what that earned and cost. */
public final class ConnectionRun {
    private final TimeGrid grid;
    private final double[] net;
    private final double size;
    private final Signal buyPrice;
    private final Signal sellPrice;
    private final double fees;

    /** @param prices at which its energy is valued */
    ConnectionRun(Prices prices, Cluster terms, List<AssetRun> assets, Inspector check) {
        grid = check.grid();
        buyPrice = prices.buy();
        sellPrice = prices.sell();
        net = new double[grid.steps()];
        for (AssetRun asset : assets) {
            Arrays.setAll(net, t -> net[t] + asset.net(t));
        }
        size = assets.stream().mapToDouble(asset -> check.highest(asset::net)).sum();
        Signal importLimit = terms.importLimit();
        Signal exportLimit = terms.exportLimit();
        Signal importFee = terms.importFee();
        Signal exportFee = terms.exportFee();
        double paid = 0;
        for (int t = 0; t < net.length; t++) {
            check.atMost(imports(t), importLimit.at(t), size, "import_limit", t);
            check.atMost(exports(t), exportLimit.at(t), size, "export_limit", t);
            paid += (importFee.at(t) * imports(t) + exportFee.at(t) * exports(t)) * grid.hours(t);
        }
        for (Span month : grid.spans(Period.MONTH)) {
            paid += terms.monthlyPeakFee()
                    * IntStream.range(month.from(), month.until())
                            .mapToDouble(this::imports)
                            .max()
                            .orElse(0);
        }
        fees = paid;
    }

    /** The MW that it fed in. */
    public double net(int t) {
        return net[t];
    }

    public double imports(int t) {
        return Math.max(0, -net[t]);
    }

    public double exports(int t) {
        return Math.max(0, net[t]);
    }

    /** The selling price while it exports, else the buying price. An export of rounding's size is none. */
    public double price(int t) {
        return net[t] > 1e-10 * size ? sellPrice.at(t) : buyPrice.at(t);
    }

    /** Of its energy in that step, at the first energy market's prices. */
    public double marketValue(int t) {
        return (sellPrice.at(t) * exports(t) - buyPrice.at(t) * imports(t)) * grid.hours(t);
    }

    public double fees() {
        return fees;
    }

    /** The MW of all its assets' peaks together. */
    double size() {
        return size;
    }
}
