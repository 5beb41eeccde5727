package org.flexfolio.data.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;

/**
 * Flattens XML or JSON into a table. The commonest kind of element with several fields gives the rows, and words that
 * stand above it, such as a unit, become further columns. Parallel arrays are read as columns.
 */
final class Records {
    private record Entry(Node node, Map<String, String> context) {}

    private final Map<String, List<Entry>> kinds = new LinkedHashMap<>();

    private Records() {}

    static Table table(Node root, Origin origin, Table.Format format) {
        Records records = new Records();
        for (Node child : root.children()) {
            records.collect(child, Map.of());
        }
        List<Entry> entries = List.of();
        for (List<Entry> kind : records.kinds.values()) {
            entries = kind.size() >= entries.size() ? kind : entries;
        }
        if (entries.isEmpty()) {
            throw DataCode.BAD_FILE.error(
                    origin, "the " + format + " holds no records with a time and a value", "save the data as CSV");
        }
        Set<String> headings = new LinkedHashSet<>();
        entries.forEach(entry -> leaves(entry.node()).forEach(leaf -> headings.add(leaf.name())));
        entries.forEach(entry -> headings.addAll(entry.context().keySet()));
        StoredTable table = new StoredTable(origin, format, format.name());
        table.addRow(1, List.copyOf(headings));
        for (Entry entry : entries) {
            Map<String, String> fields = new LinkedHashMap<>(entry.context());
            leaves(entry.node()).forEach(leaf -> fields.put(leaf.name(), leaf.text()));
            headings.forEach(heading -> table.addCell(fields.getOrDefault(heading, ""), false));
            table.endRow(entry.node().line());
        }
        return table;
    }

    private void collect(Node node, Map<String, String> context) {
        Map<String, List<Node>> fields = new LinkedHashMap<>();
        for (Node leaf : leaves(node)) {
            fields.computeIfAbsent(leaf.name(), name -> new ArrayList<>()).add(leaf);
        }
        int length = fields.values().stream().mapToInt(List::size).max().orElse(0);
        if (length == 1 && fields.size() > 1) {
            add(node, context);
        }
        if (length <= 1 && fields.size() == node.children().size()) {
            return;
        }
        Map<String, String> inner = new LinkedHashMap<>(context);
        fields.forEach((name, values) -> {
            if (values.size() == 1 && !values.get(0).text().matches("[-+\\d.,]*") && inner.size() < 100) {
                inner.put(name, values.get(0).text());
            }
        });
        List<List<Node>> columns = fields.values().stream()
                .filter(values -> values.size() == length)
                .toList();
        for (int i = 0; length > 1 && columns.size() > 1 && i < length; i++) {
            List<Node> cells = new ArrayList<>();
            for (List<Node> column : columns) {
                cells.add(column.get(i));
            }
            add(new Node(node.name(), node.line(), "", cells), inner);
        }
        for (Node child : node.children()) {
            if (!child.isLeaf()) {
                collect(child, inner);
            }
        }
    }

    private void add(Node node, Map<String, String> context) {
        kinds.computeIfAbsent(node.name(), name -> new ArrayList<>()).add(new Entry(node, context));
    }

    private static List<Node> leaves(Node node) {
        return node.children().stream().filter(Node::isLeaf).toList();
    }
}
