package org.flexfolio.data.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Table;
import org.flexfolio.data.units.Unit;

/** Market documents of ENTSO-E's API. A price of reserve capacity gets no unit: they do not say for how long it pays. */
final class EntsoeApi implements Layout {
    private static final Set<String> KEYS = Words.set(
            "flowdirection.direction psrtype businesstype in_domain.mrid out_domain.mrid inbiddingzone_domain.mrid outbiddingzone_domain.mrid imbalance_price.category contract_marketagreement.type");

    @Override
    public String name() {
        return "ENTSO-E API";
    }

    @Override
    public boolean matches(Head head) {
        return head.format() == Table.Format.XML
                && head.headings().size() > 3
                && head.headings().subList(0, 3).equals(List.of("start", "end", "resolution"));
    }

    @Override
    public Optional<Unit> unit(Head head, int column, Row firstRow) {
        String heading = head.folded(column);
        if (heading.endsWith("quantity")) {
            return UnitText.parse(cell(head, firstRow, "quantity_Measure_Unit.name"));
        }
        String per = cell(head, firstRow, "price_Measure_Unit.name");
        boolean energy = per.equals("MWH") || (per.isEmpty() && heading.startsWith("imbalance_price"));
        return energy ? UnitText.parse(cell(head, firstRow, "currency_Unit.name") + "/MWh") : Optional.empty();
    }

    @Override
    public boolean isValue(String foldedHeading) {
        return foldedHeading.endsWith("quantity") || foldedHeading.endsWith(".amount");
    }

    @Override
    public boolean isKey(String foldedHeading) {
        return KEYS.contains(foldedHeading);
    }

    private static String cell(Head head, Row row, String heading) {
        return head.has(heading) ? row.text(head.column(heading)) : "";
    }
}
