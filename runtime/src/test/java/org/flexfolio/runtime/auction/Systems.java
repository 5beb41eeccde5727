package org.flexfolio.runtime.auction;

import static org.flexfolio.runtime.Cases.HERE;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.WINDOWS;
import static org.flexfolio.runtime.Cases.grid;

import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.results.SystemAccount;

/** Systems of one zone that are small enough to work out by hand. */
final class Systems {
    /** It sets a price of 10 up to 1000 MW, and offers no reserve. */
    static final Generator BASE =
            Generator.named("Base").capacity(1000).cost(10).standbyOutput(1000);

    /** It sets a price of 100 above that, and offers 500 MW each way. */
    static final Generator PEAK =
            Generator.named("Peak").capacity(1000).cost(100).standbyOutput(500);

    /** Siemensma, table 6.2. */
    static final Storage FLOW = Storage.named("Store").power(100).capacity(1000).efficiency(0.75);

    /** A run's results, by the names that a user sees. */
    record Results(SystemAccount account, int steps) {
        double figure(String section, String key) {
            return account.sections().stream()
                    .filter(each -> each.name().equals(section)
                            || (each.name().isEmpty() && each.group().equals(section)))
                    .findFirst()
                    .orElseThrow()
                    .figures()
                    .get(key)
                    .getAsDouble();
        }

        double[] column(String heading) {
            return IntStream.range(0, steps)
                    .mapToDouble(account.sections().stream()
                            .flatMap(section -> section.columns().stream())
                            .filter(column -> column.heading().startsWith(heading + " ["))
                            .findFirst()
                            .orElseThrow()
                            .values())
                    .toArray();
        }
    }

    private Systems() {}

    static AuctionMarket reserve(double up, double down) {
        return AuctionMarket.named("Afrr").upDemand(up).downDemand(down);
    }

    static PowerSystem system(Signal demand, Asset... units) {
        Zone zone = Zone.named("Z").demand(demand);
        for (Asset unit : units) {
            zone = zone.add(unit);
        }
        return PowerSystem.named("S").add(zone);
    }

    static Scenario hours(int steps, PowerSystem system) {
        return Scenario.of("S", grid(steps, HOUR), HERE).system(system);
    }

    /** One hour for each demand. */
    static Results run(AuctionMarket market, double[] demand, Asset... units) {
        return run(hours(demand.length, system(Signal.of(demand), units)).add(market));
    }

    static Results run(Scenario scenario) {
        return new Results(
                Auctions.run(scenario, WINDOWS, share -> {}), scenario.grid().steps());
    }

    static double[] mw(double... values) {
        return values;
    }
}
