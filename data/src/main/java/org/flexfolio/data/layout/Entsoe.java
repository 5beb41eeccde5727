package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Table;

/** CSV exports of the ENTSO-E Transparency Platform, in the older layout and the newer. They name their zone;
 * the tables of its file library are in UTC. */
final class Entsoe implements Layout {

    @Override
    public String name() {
        return "ENTSO-E";
    }

    @Override
    public boolean matches(Head head) {
        return isFileLibrary(head)
                || head.hasLike("mtu( \\(.*)?")
                || (head.hasLike("time \\(.*") && head.hasLike(".*total load.*"));
    }

    private static boolean isFileLibrary(Head head) {
        return head.has("ResolutionCode") && head.hasLike("(area)?mapcode");
    }

    @Override
    public Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return named.isEmpty() && isFileLibrary(head) ? Optional.of(ZoneOffset.UTC) : named;
    }

    @Override
    public Optional<DateOrder> dateOrder(Head head, char mark) {
        return Optional.of(DateOrder.DAY_MONTH_YEAR);
    }

    @Override
    public Optional<Character> decimalMark(Head head) {
        // With other separators, a spreadsheet has saved the file, and may have added thousands marks.
        return head.format() == Table.Format.COMMA_SEPARATED ? Optional.of('.') : Optional.empty();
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
