package org.flexfolio.runtime.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;

/** Gives each member the shortest end of its path that no other path ends in. */
public final class ShortNames {
    private final Map<String, Integer> uses = new HashMap<>();

    public ShortNames(List<Placed<Member>> members) {
        members.forEach(placed -> endings(placed.path()).forEach(ending -> uses.merge(ending, 1, Integer::sum)));
    }

    public String of(String path) {
        return endings(path).stream()
                .filter(ending -> uses.getOrDefault(ending, 0) == 1)
                .findFirst()
                .orElse(path);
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
