package org.flexfolio.data.layout;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.frame.Head;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Unit;

/** What a publisher's files leave unsaid. The defaults know nothing, and so describe a plain table. */
public interface Layout {

    /** The first publisher whose headings these are. */
    static Layout of(Head head) {
        List<Layout> known = List.of(
                new EntsoeApi(),
                new Entsoe(),
                new Smard(),
                new EnergyCharts(),
                new NordPool(),
                new Gme(),
                new TennetApi(),
                new Tennet(),
                new Elia(),
                new Regelleistung(),
                new RenewablesNinja(),
                new Pvgis(),
                new Knmi());
        for (Layout layout : known) {
            if (layout.matches(head)) {
                return layout;
            }
        }
        return new PlainTable();
    }

    String name();

    boolean matches(Head head);

    default boolean isPublisher() {
        return true;
    }

    /** The zone of times without an offset, given the one that the file names. */
    default Optional<ZoneId> zone(Head head, Optional<ZoneId> named) {
        return named;
    }

    /** The order of a date written with this mark, for a file whose dates do not show it. */
    default Optional<DateOrder> dateOrder(Head head, char mark) {
        return Optional.empty();
    }

    /** The decimal mark, for a file whose numbers do not show it. */
    default Optional<Character> decimalMark(Head head) {
        return Optional.empty();
    }

    /** A column's unit. It comes before what the heading says. */
    default Optional<Unit> unit(Head head, int column, Row firstRow) {
        return Optional.empty();
    }

    /** Whether a column of numbers is a measurement, not a counter or a code. */
    default boolean isValue(String foldedHeading) {
        return true;
    }

    /** Whether this is the column to read when none is asked for. */
    default boolean isMain(String foldedHeading) {
        return false;
    }

    /** Whether rows that differ in this column belong to different series, even if their times do not clash. */
    default boolean isKey(String foldedHeading) {
        return false;
    }

    /** Heading and value of the rows to keep, unless {@code where} names that column. */
    default Map<String, String> rowsToKeep() {
        return Map.of();
    }

    /** Whether the months come from different years and together make one typical year. */
    default boolean isTypicalYear(Head head) {
        return false;
    }

    /** Whether a stamp some minutes past the hour stands for that whole hour. */
    default boolean stampsWithinHour() {
        return false;
    }

    /** Whether a number in the place of a time counts quarter hours. */
    default boolean numbersQuarterHours() {
        return false;
    }

    /** Whether the publisher writes thousands marks, so that a mark other than its decimal one is such a mark. */
    default boolean groupsThousands(Head head) {
        return false;
    }
}
