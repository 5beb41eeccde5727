package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.cell.Zones;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** Exports of Elia Open Data. Times carry their offset; prices are in EUR/MWh and volumes are mean powers in MW. */
final class Elia implements Layout {
    private static final Set<String> PRICE = Words.set("price alpha");
    private static final Set<String> POWER = Words.set("imbalance volume load forecast measured ace capacity");

    @Override
    public String name() {
        return "Elia";
    }

    @Override
    public boolean matches(Head head) {
        return head.has("Datetime") && head.has("Resolution code");
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(Zones.CENTRAL_EUROPE));
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        return Optional.of('.');
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        String heading = head.headings().get(column);
        if (UnitText.in(heading).isPresent() || head.folded(column).contains("factor")) {
            return Optional.empty();
        }
        if (Words.hasAny(heading, PRICE)) {
            return Unit.parse("EUR/MWh");
        }
        return Words.hasAny(heading, POWER) ? Unit.parse("MW") : Optional.empty();
    }

    @Override
    public boolean isKey(String foldedHeading) {
        return foldedHeading.equals("region");
    }
}
