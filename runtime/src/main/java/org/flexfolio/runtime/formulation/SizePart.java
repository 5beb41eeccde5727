package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.program.Scaling;
import org.flexfolio.runtime.schedule.Schedule;

/** A column for each open size, which holds for the whole period. */
final class SizePart {
    private final Map<OpenSize, Variable> unbuilt = new LinkedHashMap<>();

    SizePart(List<OpenSize> sizes) {
        sizes.forEach(size -> unbuilt.put(
                size,
                Variable.continuous(
                                new Label("unbuilt", size.name()),
                                Scaling.powerOfTwo(size.range()),
                                t -> 0,
                                t -> size.range())
                        .forAllTime()));
    }

    boolean limits(String path, OpenSize.Kind... kinds) {
        return unbuilt.keySet().stream()
                .anyMatch(size -> Arrays.stream(kinds)
                        .anyMatch(kind -> size.slopes().containsKey(new OpenSize.Limit(kind, path))));
    }

    /** By how much a limit is below its largest. */
    List<Term> less(String path, OpenSize.Kind kind, int t) {
        List<Term> terms = new ArrayList<>();
        unbuilt.forEach((size, variable) -> {
            Signal slope = size.slopes().get(new OpenSize.Limit(kind, path));
            if (slope != null) {
                terms.add(new Term(variable, slope.at(t)));
            }
        });
        return terms;
    }

    void shape(Timeline timeline) {
        if (!unbuilt.isEmpty()) {
            timeline.tie(0, timeline.steps());
        }
        unbuilt.keySet()
                .forEach(size -> timeline.follow(List.copyOf(size.slopes().values())));
    }

    void write(Sheet sheet) {
        unbuilt.forEach(
                (size, variable) -> sheet.declare(variable, sheet.slots().get(0), size.saving()));
    }

    void record(Point point, Schedule schedule) {
        unbuilt.forEach((size, variable) -> schedule.unbuilt(size.name())[0] = point.at(variable, 0));
    }
}
