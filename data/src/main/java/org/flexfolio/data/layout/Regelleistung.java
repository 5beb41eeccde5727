package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.frame.Head;

/** Result overviews of regelleistung.net, in German local time. A later tender only tops up the first. The headings tell a price per product, [EUR/MW], from one per hour, [(EUR/MW)/h]. */
final class Regelleistung implements Layout {

    @Override
    public String name() {
        return "regelleistung.net";
    }

    @Override
    public boolean matches(Head head) {
        return (head.has("DATE_FROM") || head.has("DELIVERY_DATE")) && (head.has("PRODUCTNAME") || head.has("PRODUCT"));
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(ZoneId.of("Europe/Berlin")));
    }

    @Override
    public boolean isValue(String foldedHeading) {
        return !foldedHeading.equals("tender_number");
    }

    @Override
    public Map<String, String> rowsToKeep() {
        return Map.of("TENDER_NUMBER", "1");
    }

    @Override
    public boolean numbersQuarterHours() {
        return true;
    }
}
