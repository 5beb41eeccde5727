package org.flexfolio.runtime.dynamic;

import java.util.List;
import java.util.Optional;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Storage;

/** Tells from a model's structure whether one store's energy is all that links a connection's steps, and nothing links it to others. */
final class Scope {
    private Scope() {}

    static Optional<Problem> problem(Stage stage, Connection connection) {
        List<Placed<Asset>> others = connection.assets().stream()
                .filter(placed -> !(placed.member() instanceof Load || placed.member() instanceof Renewable))
                .toList();
        if (others.size() != 1
                || !(others.get(0).member() instanceof Storage storage)
                || !Store.suits(storage)
                || connection.terms().monthlyPeakFee() > 0
                || !suits(stage)
                || stage.situation().scenario().requirements().stream().anyMatch(rule -> concerns(rule, connection))) {
            return Optional.empty();
        }
        Store store = Store.of(others.get(0).path(), storage);
        return Bids.of(stage, store).map(bids -> new Problem(stage, connection, store, bids));
    }

    private static boolean suits(Stage stage) {
        Situation situation = stage.situation();
        return stage.outlooks().size() == 1
                && situation.scenario().system().isEmpty()
                && !stage.isHedged()
                && !stage.elastic()
                && stage.steady().areSteps(situation.grid())
                && stage.investment().sizes().isEmpty()
                && situation.scenario().objective() == Objective.PROFIT
                && !situation.hasCalls()
                && (situation.reserves().isEmpty()
                        || situation.scenario().portfolio().connections().size() == 1)
                && situation.lastVenue().filter(Scope::linksSteps).isEmpty();
    }

    private static boolean linksSteps(Venue venue) {
        return venue.leeway().isPresent()
                || (venue.isImbalance()
                        && !venue.prices().buy().equals(venue.prices().sell()));
    }

    private static boolean concerns(Requirement rule, Connection connection) {
        for (Decision decision : rule.value().terms().keySet()) {
            if (decision.isBid()
                    || decision.path().equals(connection.path())
                    || connection.assets().stream()
                            .anyMatch(placed -> placed.path().equals(decision.path()))) {
                return true;
            }
        }
        return rule.value().terms().isEmpty();
    }
}
