package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.Optional;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Zones;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** Nord Pool's former Elspot files and its data portal. Both are in Central European time for every area. */
final class NordPool implements Layout {

    @Override
    public String name() {
        return "Nord Pool";
    }

    @Override
    public boolean matches(Head head) {
        return head.hasTitle("Elspot")
                || head.hasLike("delivery start \\(.*")
                || (head.has("Hours") && head.has("SYS"));
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(Zones.CENTRAL_EUROPE));
    }

    @Override
    public Optional<DateOrder> dateOrder(Head head, char mark) {
        return mark == '-' ? Optional.of(DateOrder.DAY_MONTH_YEAR) : Optional.empty();
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        // The portal writes "SE3 Price (EUR)" for a price per MWh.
        String heading = head.headings().get(column);
        return heading.matches(".*Price \\([A-Z]{3}\\)")
                ? Unit.parse(UnitText.bracketed(heading).get(0) + "/MWh")
                : Optional.empty();
    }
}
