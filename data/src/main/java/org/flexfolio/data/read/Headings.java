package org.flexfolio.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;

/** Finds columns by what a user calls them. */
final class Headings {
    private static final int MOST_LISTED = 40;

    private Headings() {}

    /** The columns of the closest kind of match that finds any: the heading itself, then without its unit, then a part. */
    static List<Integer> matching(String name, List<String> headings, List<Integer> columns) {
        String folded = Words.folded(name);
        List<Predicate<String>> tests = List.of(
                name::equals,
                heading -> Words.folded(heading).equals(folded),
                heading -> Words.folded(UnitText.name(heading)).equals(folded),
                heading -> Words.folded(heading).contains(folded));
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < tests.size() && found.isEmpty() && !folded.isEmpty(); i++) {
            for (int column : columns) {
                if (tests.get(i).test(headings.get(column))) {
                    found.add(column);
                }
            }
        }
        for (int column : columns) {
            if (found.isEmpty() && name.equals("#" + (column + 1))) {
                found.add(column);
            }
        }
        return found;
    }

    /** A heading that occurs twice is listed with its position, by which it can be asked for. */
    static String listed(List<String> headings, List<Integer> columns) {
        List<String> names = new ArrayList<>();
        for (int column : columns.subList(0, Math.min(columns.size(), MOST_LISTED))) {
            String heading = headings.get(column);
            boolean twice = headings.indexOf(heading) != headings.lastIndexOf(heading);
            names.add(twice ? "\"#" + (column + 1) + "\" (" + heading + ")" : Words.quoted(heading));
        }
        return String.join(", ", names) + (columns.size() > MOST_LISTED ? ", ..." : "");
    }

    static List<Integer> all(List<String> headings) {
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            all.add(i);
        }
        return all;
    }
}
