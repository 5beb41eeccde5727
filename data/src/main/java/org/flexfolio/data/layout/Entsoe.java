package org.flexfolio.data.layout;

import java.util.Optional;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.frame.Head;

/** CSV exports of the ENTSO-E Transparency Platform, in the older layout and the newer. They name their zone. */
final class Entsoe implements Layout {

    @Override
    public String name() {
        return "ENTSO-E";
    }

    @Override
    public boolean matches(Head head) {
        return head.hasLike("mtu( \\(.*)?") || (head.hasLike("time \\(.*") && head.hasLike(".*total load.*"));
    }

    @Override
    public Optional<DateOrder> dateOrder(Head head, char mark) {
        return Optional.of(DateOrder.DAY_MONTH_YEAR);
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        return Optional.of('.');
    }

    @Override
    public boolean isMain(String foldedHeading) {
        return foldedHeading.startsWith("day-ahead price");
    }

    @Override
    public boolean isKey(String foldedHeading) {
        return foldedHeading.equals("area") || foldedHeading.equals("production type");
    }
}
