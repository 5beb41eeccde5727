package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** TenneT's present API and downloads, as JSON, XML or CSV. Times are Dutch local time, and units have their own fields. */
final class TennetApi implements Layout {
    private static final Set<String> PRICE = Words.set("price shortage surplus dispatch");
    private static final Set<String> NO_QUANTITY = Words.set("state condition incident");

    @Override
    public String name() {
        return "TenneT API";
    }

    @Override
    public boolean matches(Head head) {
        return head.has("timeInterval_start") || head.has("Timeinterval Start Loc");
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(ZoneId.of("Europe/Amsterdam")));
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        return Optional.of('.');
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        String heading = head.headings().get(column);
        if (Words.hasAny(heading, PRICE)) {
            return Unit.parse("EUR/MWh");
        }
        for (int i = 0; i < head.headings().size() && !Words.hasAny(heading, NO_QUANTITY); i++) {
            if (Words.of(head.headings().get(i)).equals(List.of("quantity", "measurement", "unit", "name"))) {
                return UnitText.parse(firstRow.text(i));
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean isValue(String foldedHeading) {
        return !foldedHeading.equals("sequence");
    }
}
