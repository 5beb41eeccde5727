package org.flexfolio.data.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;

/**
 * Lays out an IEC 62325 market document, as ENTSO-E's API gives it, with a row for each interval. Under curve type A03
 * a point lasts until the next one or the period's end; under any other, a missing position is a gap.
 */
final class MarketDocument {
    /** Days and months in these documents are those of the Central European market. */
    private static final ZoneId MARKET_ZONE = ZoneId.of("Europe/Brussels");

    private final Node root;
    private final String file;
    private final Set<String> fields = new LinkedHashSet<>();
    private final StoredTable table;

    MarketDocument(Node root, String file) {
        this.root = root;
        this.file = file;
        table = new StoredTable(Origin.of(file), Table.Format.XML, "XML");
    }

    Table table() {
        List<Node> allSeries = root.all("TimeSeries");
        if (allSeries.isEmpty()) {
            String reason = root.first("Reason").first("text").text();
            throw DataCode.BAD_FILE.error(
                    Origin.of(file),
                    "the document holds no time series" + (reason.isEmpty() ? "" : "; ENTSO-E says: " + reason),
                    "request the data again");
        }
        for (Node series : allSeries) {
            for (Node period : series.all("Period")) {
                period.all("Point").forEach(point -> point.children().forEach(field -> fields.add(field.name())));
            }
            fields.addAll(describe(series).keySet());
        }
        fields.removeAll(List.of("position", "mRID"));
        List<String> headings = new ArrayList<>(List.of("start", "end", "resolution"));
        headings.addAll(fields);
        table.addRow(1, headings);
        for (Node series : allSeries) {
            series.all("Period").forEach(period -> add(period, describe(series)));
        }
        return table;
    }

    private static Map<String, String> describe(Node series) {
        Map<String, String> described = new TreeMap<>();
        for (Node child : series.children()) {
            if (child.isLeaf()) {
                described.put(child.name(), child.text());
            } else if (child.name().equals("MktPSRType")) {
                described.put("psrType", child.first("psrType").text());
            }
        }
        return described;
    }

    private void add(Node period, Map<String, String> series) {
        String resolution = period.first("resolution").text();
        boolean holds = "A03".equals(series.get("curveType"));
        try {
            ZonedDateTime start = time(period, "start");
            ZonedDateTime end = time(period, "end");
            NavigableMap<Integer, Node> points = points(period);
            int count = count(start, end, resolution, period);
            if (!points.isEmpty() && (points.firstKey() < 1 || points.lastKey() > count)) {
                throw damaged(period, "a point lies outside its period of " + count + " positions");
            }
            for (Map.Entry<Integer, Node> point : points.entrySet()) {
                Map<String, String> cells = new HashMap<>(series);
                point.getValue().children().forEach(field -> cells.put(field.name(), field.text()));
                Integer next = points.higherKey(point.getKey());
                int last = !holds ? point.getKey() : next == null ? count : next - 1;
                for (int position = point.getKey(); position <= last; position++) {
                    table.addCell(
                            after(start, resolution, position - 1).toInstant().toString(), false);
                    table.addCell(after(start, resolution, position).toInstant().toString(), false);
                    table.addCell(resolution, false);
                    fields.forEach(field -> table.addCell(cells.getOrDefault(field, ""), false));
                    table.endRow(point.getValue().line());
                }
            }
        } catch (DateTimeException | ArithmeticException | NumberFormatException unreadable) {
            throw damaged(period, "the period's interval, resolution or positions cannot be read");
        }
    }

    private NavigableMap<Integer, Node> points(Node period) {
        NavigableMap<Integer, Node> points = new TreeMap<>();
        for (Node point : period.all("Point")) {
            if (points.put(Integer.valueOf(point.first("position").text()), point) != null) {
                throw damaged(point, "position " + point.first("position").text() + " occurs twice in its period");
            }
        }
        return points;
    }

    private int count(ZonedDateTime start, ZonedDateTime end, String resolution, Node period) {
        long first = after(start, resolution, 1).toEpochSecond() - start.toEpochSecond();
        long count = first <= 0 ? 0 : Math.round((end.toEpochSecond() - start.toEpochSecond()) / (double) first);
        if (count < 1) {
            throw damaged(period, "the period is shorter than its resolution");
        }
        if (count * (fields.size() + 3L) > Limits.STORED_CELLS) {
            throw Limits.exceeded(Origin.at(file, period.line()), "the period has", Limits.STORED_CELLS, "cells");
        }
        return (int) count;
    }

    private static ZonedDateTime time(Node period, String which) {
        return OffsetDateTime.parse(period.first("timeInterval").first(which).text())
                .atZoneSameInstant(MARKET_ZONE);
    }

    private static ZonedDateTime after(ZonedDateTime start, String resolution, int positions) {
        if (!resolution.startsWith("PT")) {
            return start.plus(Period.parse(resolution).multipliedBy(positions));
        }
        // Duration.parse matches a regular expression, which is too slow for every point of a year.
        Duration length =
                switch (resolution) {
                    case "PT15M" -> Duration.ofMinutes(15);
                    case "PT60M" -> Duration.ofHours(1);
                    default -> Duration.parse(resolution);
                };
        return start.plus(length.multipliedBy(positions));
    }

    private FaultException damaged(Node node, String message) {
        return DataCode.BAD_FILE.error(Origin.at(file, node.line()), message, "request the data again");
    }
}
