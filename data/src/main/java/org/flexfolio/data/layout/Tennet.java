package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Table;
import org.flexfolio.data.units.Unit;

/** TenneT's former CSV and XML exports of imbalance prices and balance delta, in Dutch local time and without units. */
final class Tennet implements Layout {
    private static final Set<String> SETTLEMENT = Words.set(
            "afnemen invoeden opregelen afregelen prikkelcomponent consume feed regulate incentive take dispatch");
    private static final Set<String> PRICE = Words.set("prijs price");
    private static final Set<String> POWER =
            Words.set("opregelen afregelen igccbijdrage igcccontribution regulate dispatch");

    @Override
    public String name() {
        return "TenneT";
    }

    @Override
    public boolean matches(Head head) {
        return isSettlement(head) || isBalanceDelta(head);
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return Optional.of(named.orElse(ZoneId.of("Europe/Amsterdam")));
    }

    @Override
    public Optional<DateOrder> dateOrder(Head head, char mark) {
        if (mark == '/' && head.format() == Table.Format.XML) {
            return Optional.of(DateOrder.MONTH_DAY_YEAR);
        }
        return mark == '-' ? Optional.of(DateOrder.DAY_MONTH_YEAR) : Optional.empty();
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        String heading = head.headings().get(column);
        if (Words.hasAny(heading, isSettlement(head) ? SETTLEMENT : PRICE)) {
            return Unit.parse("EUR/MWh");
        }
        return isBalanceDelta(head) && Words.hasAny(heading, POWER) ? Unit.parse("MW") : Optional.empty();
    }

    @Override
    public boolean isValue(String foldedHeading) {
        return !List.of("number", "sequence_number").contains(foldedHeading);
    }

    private static boolean isSettlement(Head head) {
        return (head.has("PTE") || head.has("PTU"))
                && (head.has("Afnemen") || head.has("Consume") || head.has("TAKE_FROM_SYSTEM"));
    }

    private static boolean isBalanceDelta(Head head) {
        return (head.has("volgnr") && head.has("opregelen"))
                || (head.has("SEQUENCE_NUMBER") && head.has("UPWARD_DISPATCH"));
    }
}
