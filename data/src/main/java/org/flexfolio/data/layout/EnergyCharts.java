package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** Chart exports of energy-charts.info. The time's heading names winter time all year, and units have their own line. */
final class EnergyCharts implements Layout {

    @Override
    public String name() {
        return "Energy-Charts";
    }

    @Override
    public boolean matches(Head head) {
        return head.hasLike("(date|datum) \\((gmt|utc|mez|mesz|cet).*")
                && head.units().stream().anyMatch(unit -> unit.matches("\\p{L}.*\\(.*\\)"));
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        boolean german = named.equals(Optional.of(ZoneOffset.ofHours(1)));
        return german ? Optional.of(ZoneId.of("Europe/Berlin")) : named;
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        return Optional.of('.');
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        // One label serves power prices and emission prices alike: "Price (EUR/MWh, EUR/tCO2)".
        boolean price = head.units().get(column).contains("(EUR/MWh,")
                && !head.folded(column).contains("co2");
        return price ? Unit.parse("EUR/MWh") : Optional.empty();
    }
}
