package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** Hourly and daily station data of the Dutch weather service KNMI, in UTC. Hour 1 runs from 00:00 to 01:00. */
final class Knmi implements Layout {

    @Override
    public String name() {
        return "KNMI";
    }

    @Override
    public boolean matches(Head head) {
        return head.has("STN") && head.has("YYYYMMDD");
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(ZoneOffset.UTC));
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        return Optional.of('.');
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        return switch (head.headings().get(column)) {
            case "Q" -> Unit.parse("J/cm2");
            case "FH", "FF", "FX", "FG", "FHVEC", "FHX", "FHN", "FXX" ->
                Unit.parse("m/s").map(unit -> new Unit("0.1 m/s", unit.factor() / 10, unit.dimension()));
            case "U", "UG" -> Unit.parse("%");
            default -> Optional.empty();
        };
    }

    @Override
    public boolean isValue(String foldedHeading) {
        return !foldedHeading.equals("stn");
    }

    @Override
    public boolean isKey(String foldedHeading) {
        return foldedHeading.equals("stn");
    }
}
