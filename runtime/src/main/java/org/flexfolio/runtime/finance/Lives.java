package org.flexfolio.runtime.finance;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.model.Storage;

/** The stores' capacities over a project's years, and what keeping them up costs. */
final class Lives {
    private static final double ROUNDING = 1e-9;

    private final Finance finance;
    private final List<Placed<Storage>> stores;
    private final Map<String, Double> lost = new HashMap<>();
    private final Map<String, Integer> wornOut = new LinkedHashMap<>();
    private final Set<String> renewedForFree = new LinkedHashSet<>();
    private final double[] renewals;

    Lives(Finance finance, Portfolio portfolio) {
        this.finance = finance;
        stores = portfolio.stores();
        renewals = new double[finance.lifetime() + 1];
    }

    /** The share of its new capacity that a store has now, not counting an upgrade. */
    double remaining(Placed<Storage> store) {
        return Math.max(0, store.member().remaining() - lost.getOrDefault(store.path(), 0.0));
    }

    /** Of all stores together; 1 without any. */
    double remaining() {
        double capacity = stores.stream()
                .mapToDouble(store -> store.member().newCapacity())
                .sum();
        return capacity == 0
                ? 1
                : stores.stream()
                                .mapToDouble(store -> store.member().newCapacity() * remaining(store))
                                .sum()
                        / capacity;
    }

    void pass(int year, Map<String, Double> fades) {
        for (Placed<Storage> store : stores) {
            Storage storage = store.member();
            double life = 1 - storage.ageing().endOfLife();
            double gone = lost.merge(store.path(), fades.getOrDefault(store.path(), 0.0), Double::sum);
            // A life that ends with the project needs no successor.
            double lives = Math.floor(
                    (gone + 1 - storage.remaining()) / life + (year == finance.lifetime() ? -ROUNDING : ROUNDING));
            if (lives >= 1 && finance.renewal() == Finance.Renewal.REPLACE) {
                double cost = storage.ageing().replacementCost() * storage.newCapacity();
                renew(store, year, lives, cost > 0 ? cost : storage.capex());
                lost.put(store.path(), gone - lives * life);
            } else if (lives >= 1 && storage.newCapacity() > 0) {
                wornOut.merge(Slices.whole(store), year, Math::min);
            }
            if (year == finance.lifetime() && finance.renewal() == Finance.Renewal.UPGRADE) {
                renew(store, (int) Math.round(finance.upgradeYear()), gone, storage.capex());
            }
        }
    }

    private void renew(Placed<Storage> store, int year, double times, double price) {
        renewals[year] += times * price;
        if (times > 0 && price == 0 && store.member().newCapacity() > 0) {
            renewedForFree.add(Slices.whole(store));
        }
    }

    Set<String> renewedForFree() {
        return renewedForFree;
    }

    /** Complete once every year has passed. */
    double renewal(int year) {
        return renewals[year];
    }

    /** The year in which each store that is not replaced reaches its end of life. */
    Map<String, Integer> wornOut() {
        return wornOut;
    }
}
