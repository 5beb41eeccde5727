package org.flexfolio.runtime.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.input.UnitRow;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;

/** Gives each member the shortest end of its path that no other path ends in. A unit from a table keeps its row. */
public final class ShortNames {
    private final Map<String, Integer> uses = new HashMap<>();

    public ShortNames(List<Placed<Member>> members) {
        members.stream()
                .map(placed -> withoutRow(placed.path()))
                .distinct()
                .forEach(path -> endings(path).forEach(ending -> uses.merge(ending, 1, Integer::sum)));
    }

    public String of(String path) {
        return endings(path).stream()
                .filter(ending -> uses.getOrDefault(withoutRow(ending), 0) == 1)
                .filter(ending -> ending.indexOf(UnitRow.NAME_MARK) >= 0 || path.indexOf(UnitRow.NAME_MARK) < 0)
                .findFirst()
                .orElse(path);
    }

    /** The name of the block that a unit from a table was made of; any other name itself. */
    static String withoutRow(String name) {
        return name.indexOf(UnitRow.NAME_MARK) < 0 ? name : name.replaceFirst(UnitRow.NAME_MARK + "[^.]*", "");
    }

    private static List<String> endings(String path) {
        List<String> endings = new ArrayList<>();
        int dot = path.length();
        while (dot >= 0) {
            dot = path.lastIndexOf('.', dot - 1);
            endings.add(path.substring(dot + 1));
        }
        return endings;
    }
}
