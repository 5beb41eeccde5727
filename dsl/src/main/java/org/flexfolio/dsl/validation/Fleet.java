package org.flexfolio.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.scoping.Blocks;

/**
 * A portfolio's storage behind its connections, and the largest bid that it can deliver at a step. That size is an upper
 * bound: other bids are taken off the totals and not off single stores, and a store's share may change at each step.
 */
final class Fleet {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-9;
    private static final List<Bottleneck> BOTTLENECKS = List.of(Bottleneck.values());

    /** @param shared whether other bids take a part of the bottleneck */
    record Room(double mw, Bottleneck bottleneck, boolean shared) {
        Room orLess(Room other) {
            return other.mw < mw * (1 - ROUNDING) ? other : this;
        }
    }

    private record Connection(Signal exportLimit, Signal importLimit, List<Store> stores) {
        double limit(Bottleneck bottleneck, int t) {
            return bottleneck == Bottleneck.EXPORT
                    ? exportLimit.at(t)
                    : bottleneck == Bottleneck.IMPORT ? importLimit.at(t) : UNLIMITED;
        }
    }

    private final List<Connection> connections;
    /** Stores that all work one way only share a rated bid equally. */
    private final boolean isUnrated;

    private Fleet(List<Connection> connections) {
        this.connections = connections;
        this.isUnrated =
                connections.stream().flatMap(each -> each.stores().stream()).allMatch(store -> store.rated() == 0);
    }

    /** Empty if a fault hides any part of it, or a table does. */
    static Optional<Fleet> of(Instance portfolio, Samples samples) {
        if (!Blocks.tree(portfolio.block()).allMatch(Blocks::isWhole)
                || portfolio
                        .tree()
                        .filter(block -> block.units() > 1)
                        .flatMap(Instance::tree)
                        .anyMatch(Trading::holdsReserve)) {
            return Optional.empty();
        }
        List<Connection> connections = new ArrayList<>();
        for (Instance part : portfolio.children()) {
            List<Optional<Store>> stores = part.tree()
                    .filter(Trading::holdsReserve)
                    .map(storage -> Store.of(storage, samples))
                    .toList();
            if (stores.contains(Optional.<Store>empty())) {
                return Optional.empty();
            } else if (!stores.isEmpty()) {
                connections.add(new Connection(
                        limit(part, "export_limit", samples),
                        limit(part, "import_limit", samples),
                        stores.stream().flatMap(Optional::stream).toList()));
            }
        }
        return Optional.of(new Fleet(connections));
    }

    private static Signal limit(Instance part, String property, Samples samples) {
        return part.kind()
                .property(property)
                .flatMap(known -> samples.of(part, property))
                .orElse(Signal.of(UNLIMITED));
    }

    boolean isEmpty() {
        return connections.isEmpty();
    }

    /** Whether all steps but the first and the last are alike. */
    boolean isConstant() {
        return connections.stream()
                .allMatch(each -> each.exportLimit().isConstant()
                        && each.importLimit().isConstant()
                        && each.stores().stream().allMatch(Store::isConstant));
    }

    /** The largest size of a bid beside some others, step by step. */
    IntFunction<Room> room(Bid bid, List<Bid> others) {
        Room cap = new Room(bid.market().constant("max_bid").orElse(UNLIMITED), Bottleneck.MAX_BID, false);
        List<Bottleneck> binding =
                BOTTLENECKS.stream().filter(each -> each.demand(bid) > 0).toList();
        boolean rated = bid.market().is("sharing", "rated");
        return t -> {
            Room room = cap;
            for (Bottleneck bottleneck : binding) {
                room = room.orLess(ofTotals(bottleneck, bid, others, t));
            }
            return room.orLess(rated ? byRatedPower(bid, binding, t) : freelyShared(bid, binding, t));
        };
    }

    private Room ofTotals(Bottleneck bottleneck, Bid bid, List<Bid> others, int t) {
        Bottleneck behind = bottleneck == Bottleneck.EXPORT
                ? Bottleneck.DISCHARGE
                : bottleneck == Bottleneck.IMPORT ? Bottleneck.CHARGE : bottleneck;
        double supply = 0;
        for (Connection connection : connections) {
            double stores = 0;
            for (Store store : connection.stores()) {
                stores += store.supply(behind, t);
            }
            supply += Math.min(stores, connection.limit(bottleneck, t));
        }
        double taken = 0;
        for (Bid other : others) {
            taken += other.at(t) * bottleneck.demand(other);
        }
        return new Room(Math.max(0, supply - taken) / bottleneck.demand(bid), bottleneck, taken > 0);
    }

    private Room freelyShared(Bid bid, List<Bottleneck> binding, int t) {
        double total = 0;
        for (Connection connection : connections) {
            double behind = 0;
            for (Store store : connection.stores()) {
                double most = UNLIMITED;
                for (Bottleneck bottleneck : binding) {
                    most = Math.min(most, store.supply(bottleneck, t) / bottleneck.demand(bid));
                }
                behind += most;
            }
            for (Bottleneck bottleneck : binding) {
                behind = Math.min(behind, connection.limit(bottleneck, t) / bottleneck.demand(bid));
            }
            total += behind;
        }
        return new Room(total, Bottleneck.MIXED, false);
    }

    private Room byRatedPower(Bid bid, List<Bottleneck> binding, int t) {
        double total = 0;
        Room perRatedMw = new Room(UNLIMITED, Bottleneck.MIXED, false);
        for (Connection connection : connections) {
            double behind = 0;
            for (Store store : connection.stores()) {
                double power = isUnrated ? 1 : store.rated();
                behind += power;
                for (Bottleneck bottleneck : binding) {
                    perRatedMw = perRatedMw.orLess(per(power, store.supply(bottleneck, t), bottleneck, bid));
                }
            }
            for (Bottleneck bottleneck : binding) {
                perRatedMw = perRatedMw.orLess(per(behind, connection.limit(bottleneck, t), bottleneck, bid));
            }
            total += behind;
        }
        return new Room(total > 0 ? perRatedMw.mw() * total : 0, perRatedMw.bottleneck(), false);
    }

    private static Room per(double ratedPower, double supply, Bottleneck bottleneck, Bid bid) {
        return new Room(ratedPower > 0 ? supply / bottleneck.demand(bid) / ratedPower : UNLIMITED, bottleneck, false);
    }
}
