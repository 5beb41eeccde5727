package org.flexfolio.runtime.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.schedule.Schedule;

/** A system's lines by number, with their ends as places in its list of zones. */
final class Links {
    /** A line is full within this share of its capacity. */
    private static final double FULL = 1e-7;

    /** One line and its live flows. */
    record Link(String name, int from, int to, Signal forward, Signal reverse, double[] flow) {
        boolean isFull(int t) {
            return flow[t] >= (1 - FULL) * forward.at(t) || -flow[t] >= (1 - FULL) * reverse.at(t);
        }
    }

    private Links() {}

    static List<Link> of(PowerSystem system, Schedule schedule) {
        List<String> zones = system.zones().stream().map(Zone::name).toList();
        return system.lines().stream()
                .map(line -> new Link(
                        line.name(),
                        zones.indexOf(line.from()),
                        zones.indexOf(line.to()),
                        line.capacity(),
                        line.reverseCapacity(),
                        schedule.flow(line.name())))
                .toList();
    }

    /** For each zone, a number that it shares with those that these links join it to. */
    static int[] areas(int zones, Stream<Link> joining) {
        int[] area = IntStream.range(0, zones).toArray();
        joining.forEach(link -> {
            int kept = area[link.from()];
            int joined = area[link.to()];
            Arrays.setAll(area, zone -> area[zone] == joined ? kept : area[zone]);
        });
        return area;
    }
}
