package org.flexfolio.runtime.auction;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flexfolio.runtime.results.Section;

/** Siemensma's estimates for long studies (6.5), each beside the simulated figure, over the storage that bids reserve. */
final class Shortcuts {
    private final Simulation run;
    private final List<Fleet> fleets;
    private final double power;

    private Shortcuts(Simulation run) {
        this.run = run;
        fleets = run.fleets.stream().filter(Fleet::bidsReserve).toList();
        power = fleets.stream().mapToDouble(Shortcuts::power).sum();
    }

    static Section of(Simulation run) {
        Shortcuts made = new Shortcuts(run);
        Section section = new Section("shortcuts", "", run.scenario);
        section.figure("day_ahead_mw", made.leftForDayAhead());
        section.figure("simulated_day_ahead_mw", made.sum(fleet -> power(fleet) - run.mean(t -> fleet.held[t])));
        section.figure(
                "price_taker_revenue",
                made.run.products.stream().mapToDouble(made::asPriceTaker).sum());
        section.figure(
                "saturated_revenue",
                made.run.products.stream().mapToDouble(made::whenSaturated).sum());
        section.figure("simulated_energy_revenue", made.sum(fleet -> run.sum(fleet.account()::energyRevenue)));
        return section;
    }

    private static double power(Fleet fleet) {
        return fleet.storage().dischargePower().at(0);
    }

    private double sum(ToDoubleFunction<Fleet> value) {
        return fleets.stream().mapToDouble(value).sum();
    }

    /** The rated power beyond what fills the first of the two markets (6.15). */
    private double leftForDayAhead() {
        double up = sum(fleet -> power(fleet) * fleet.roundTrip());
        double down = sum(fleet -> fleet.storage().chargePower().at(0));
        double needed = Math.min(share(Direction.UP, up), share(Direction.DOWN, down));
        return power * (1 - needed);
    }

    private double share(Direction way, double offered) {
        return offered > 0 ? Math.min(1, run.mean(way.demand(run.market)::at) / offered) : 1;
    }

    /** (6.16) over the period: the chance of a call times its mean price is the mean price over all time. */
    private double asPriceTaker(Product product) {
        return product.way.sign()
                * sum(fleet -> fleet.roundTrip() * power(fleet))
                * Arrays.stream(product.priceHours).sum();
    }

    /** All called energy at the mean bid of storage, which then sets the price. */
    private double whenSaturated(Product product) {
        if (power == 0) {
            return 0;
        }
        double bid = sum(fleet -> power(fleet) * run.mean(t -> fleet.energyBid(product.way, t, run.price[t]))) / power;
        return product.way.sign() * bid * run.mean(product::called) * run.grid.totalHours();
    }
}
