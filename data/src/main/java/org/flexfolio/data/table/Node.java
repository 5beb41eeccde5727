package org.flexfolio.data.table;

import java.util.ArrayList;
import java.util.List;

/** An element or attribute of XML, or a member of JSON. The items of a JSON array are siblings of one name. */
record Node(String name, int line, String text, List<Node> children) {

    static Node leaf(String name, int line, String text) {
        return new Node(name, line, text, List.of());
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    List<Node> all(String wanted) {
        List<Node> found = new ArrayList<>();
        for (Node child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
        }
        return found;
    }

    /** The first child of that name, or an empty leaf. */
    Node first(String wanted) {
        for (Node child : children) {
            if (child.name.equals(wanted)) {
                return child;
            }
        }
        return leaf(wanted, line, "");
    }
}
