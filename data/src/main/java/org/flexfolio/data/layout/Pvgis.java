package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** Hourly series and typical years of the European Commission's PVGIS, in UTC. An hour's stamp is the minute at which the satellite passed. */
final class Pvgis implements Layout {

    @Override
    public String name() {
        return "PVGIS";
    }

    @Override
    public boolean matches(Head head) {
        return head.hasTitle("Latitude (decimal degrees)") || (head.has("T2m") && head.has("WS10m"));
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
        String heading = head.headings().get(column);
        if (heading.matches("(G[bdr]?|IR)\\([hin]\\)")) {
            return Unit.parse("W/m2");
        }
        return switch (heading) {
            case "P" -> Unit.parse("W");
            case "WS10m" -> Unit.parse("m/s");
            case "RH" -> Unit.parse("%");
            default -> Optional.empty();
        };
    }

    @Override
    public boolean isMain(String foldedHeading) {
        return foldedHeading.equals("p");
    }

    @Override
    public boolean isTypicalYear(Head head) {
        return head.hasTitle("month, year") || (head.has("time(UTC)") && head.has("G(h)") && head.has("SP"));
    }

    @Override
    public boolean stampsWithinHour() {
        return true;
    }
}
