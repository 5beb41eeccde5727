package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Broken;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.source.Places;

/** The value of a scenario's {@code markets}: the one place where a name means a whole block. */
final class MarketLists {
    private MarketLists() {}

    static Value of(Expression source, Report report) {
        if (source instanceof Broken) {
            return Value.Missing.FAULTY;
        }
        if (!(source instanceof ListLiteral list) || list.getUnit() != null) {
            Place place = Places.of(source);
            List<String> bracketed = source instanceof Reference ? List.of("[" + Places.text(place) + "]") : List.of();
            report.add(
                    Code.WRONG_TYPE, place, "markets must be a list of markets", "as in markets = [Spot]", bracketed);
            return Value.Missing.FAULTY;
        }
        List<Market> markets = new ArrayList<>();
        for (Expression element : list.getElements()) {
            Optional<Market> market = market(element, report);
            if (market.isPresent() && markets.contains(market.get())) {
                report.add(
                        Code.DUPLICATE_NAME,
                        Places.of(element),
                        market.get().getName() + " is listed twice",
                        "remove one");
            } else {
                market.ifPresent(markets::add);
            }
        }
        return markets.size() == list.getElements().size()
                ? new Value.Markets(List.copyOf(markets))
                : Value.Missing.FAULTY;
    }

    private static Optional<Market> market(Expression element, Report report) {
        Declarations declarations = Declarations.at(element);
        String name = element instanceof Reference reference ? String.join(".", reference.getPath()) : "";
        if (declarations.topBlock(name).orElse(null) instanceof Market market) {
            return Optional.of(market);
        }
        if (!declarations.mayHide(name)) {
            List<String> known = declarations.topBlocks(Market.class).stream()
                    .map(Market::getName)
                    .toList();
            String message = name.isEmpty() ? "this is not a market's name" : "there is no market '" + name + "'";
            String hint = known.isEmpty()
                    ? "declare one, as in market day_ahead Spot { price = ... }"
                    : "the markets are " + String.join(", ", known);
            report.unknown(Code.UNKNOWN_NAME, Places.of(element), message, name, known, hint);
        }
        return Optional.empty();
    }
}
