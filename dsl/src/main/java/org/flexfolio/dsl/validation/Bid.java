package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.resolve.Instance;

/**
 * One bid of a reserve market, and what each MW of it asks of the storage.
 *
 * @param fixed empty if the optimiser chooses it
 * @param heldBack the power that is kept free, in each of its directions
 * @param hours for how long it must be deliverable, in each of its directions
 * @param rating the power that the storage must have
 */
record Bid(Instance market, String property, Optional<Signal> fixed, double heldBack, double hours, double rating) {
    /** Those whose properties are all known. */
    static List<Bid> of(Instance market, Samples samples) {
        boolean fcr = market.kind() == BlockKind.FCR;
        Optional<Double> heldBack = fcr ? market.constant("power_reserve") : Optional.of(1.0);
        Optional<Double> rating = fcr ? market.constant("rating_ratio") : Optional.of(0.0);
        Optional<Double> hours = market.constant("energy_reserve");
        if (heldBack.isEmpty() || rating.isEmpty() || hours.isEmpty()) {
            return List.of();
        }
        return market.kind().decisions().stream()
                .map(Decision::word)
                .map(property -> new Bid(
                        market, property, samples.of(market, property), heldBack.get(), hours.get(), rating.get()))
                .filter(bid -> bid.fixed().isPresent() || market.is(bid.property(), "optimise"))
                .toList();
    }

    boolean isUpward() {
        return !property.equals("down_bid");
    }

    boolean isDownward() {
        return !property.equals("up_bid");
    }

    /** 0 for a bid that the optimiser chooses, since that takes only what is left. */
    double at(int step) {
        return fixed.isPresent() ? fixed.get().at(step) : 0;
    }

    String label() {
        return market.name() + "." + property;
    }

    Place place() {
        return market.place(property);
    }
}
