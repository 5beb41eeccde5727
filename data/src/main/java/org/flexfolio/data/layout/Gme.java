package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.Optional;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** Zonal prices of the Italian exchange GME. Its hours count from 1, in Italian local time. */
final class Gme implements Layout {

    @Override
    public String name() {
        return "GME";
    }

    @Override
    public boolean matches(Head head) {
        return head.has("Data") && head.has("Ora") && head.has("PUN");
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(ZoneId.of("Europe/Rome")));
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        return Optional.of(',');
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        return Unit.parse("EUR/MWh");
    }
}
