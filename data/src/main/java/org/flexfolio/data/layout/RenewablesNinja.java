package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** Simulated output from renewables.ninja. Its first time column is UTC, and a comment line lists the units. */
final class RenewablesNinja implements Layout {

    @Override
    public String name() {
        return "Renewables.ninja";
    }

    @Override
    public boolean matches(Head head) {
        return head.hasTitle("Renewables.ninja");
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
        String start = head.headings().get(column) + " in ";
        for (String title : head.titles()) {
            for (String part : title.split("[:,]", -1)) {
                if (title.contains("Units:") && part.strip().startsWith(start)) {
                    return UnitText.parse(part.strip().substring(start.length()));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean isMain(String foldedHeading) {
        return foldedHeading.equals("electricity");
    }
}
