package org.flexfolio.runtime.redispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Amount;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.OpenSheet;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Zone;

/** Each requirement for reserve: met in its zones or, where that is allowed, over what their lines have to spare. */
final class ReserveRows {
    private record Passage(String reserve, Direction direction, Line line, Amount mw) {}

    private record Total(Service service, String zone) {}

    private final Map<Total, Amount> totals = new HashMap<>();
    private final OpenSheet sheet;
    private final PowerSystem system;
    private final TimeGrid grid;
    private final NetworkRows network;
    private final MarginRows margins;
    private final List<Passage> passages = new ArrayList<>();

    ReserveRows(OpenSheet sheet, PowerSystem system, TimeGrid grid, NetworkRows network, MarginRows margins) {
        this.sheet = sheet;
        this.system = system;
        this.grid = grid;
        this.network = network;
        this.margins = margins;
    }

    void write(Shortfalls shortfalls) {
        for (Service service : Service.ALL) {
            if (!service.needs(system).isEmpty()) {
                system.zones().forEach(zone -> sum(service, zone));
            }
            service.needs(system).forEach(reserve -> write(reserve, service, shortfalls));
        }
    }

    /** Many rows name a zone's total, and would be dense if each named all of its units. */
    private void sum(Service service, Zone zone) {
        Label label = new Label("zone_" + service.key(), zone.name());
        Amount total = sheet.variable(label, t -> 0, t -> 2 * network.turnover(t));
        for (int t = 0; t < grid.steps(); t++) {
            OpenSheet.Row row = sheet.row(label, t).minus(total);
            margins.addHeld(row, service, zone, t);
            row.atLeast(0);
        }
        totals.put(new Total(service, zone.name()), total);
    }

    private void write(OperatingReserve reserve, Service service, Shortfalls shortfalls) {
        Direction direction = service.direction();
        Signal need = direction.of(reserve);
        List<Zone> inside = system.zones().stream()
                .filter(zone -> reserve.covers(zone.name()))
                .toList();
        List<Passage> ways = reserve.overLines() ? ways(reserve, direction) : List.of();
        Amount lacking = shortfall(reserve, service, inside, shortfalls);
        for (int t = 0; t < grid.steps(); t++) {
            OpenSheet.Row row = sheet.row(new Label("reserve_" + direction.word(), reserve.name()), t)
                    .plus(lacking);
            for (Zone zone : inside) {
                addAvailable(row, service, zone, ways);
            }
            row.atLeast(need.at(t));
            for (Zone zone : ways.isEmpty() ? List.<Zone>of() : system.zones()) {
                if (!reserve.covers(zone.name())) {
                    row = sheet.row(new Label("lends_" + direction.word(), reserve.name() + "." + zone.name()), t);
                    addAvailable(row, service, zone, ways);
                    row.atLeast(0);
                }
            }
        }
    }

    private void addAvailable(OpenSheet.Row row, Service service, Zone zone, List<Passage> ways) {
        row.plus(Objects.requireNonNull(totals.get(new Total(service, zone.name()))));
        ways.forEach(way -> row.plus(way.mw().times(NetworkRows.into(zone.name(), way.line()))));
    }

    private List<Passage> ways(OperatingReserve reserve, Direction direction) {
        Signal need = direction.of(reserve);
        List<Passage> ways = new ArrayList<>();
        for (Line line : system.lines()) {
            if (reserve.covers(line.from()) && reserve.covers(line.to())) {
                continue;
            }
            String owner = reserve.name() + "." + line.name();
            Amount mw = sheet.variable(new Label("passing_" + direction.word(), owner), t -> -need.at(t), need::at);
            for (int t = 0; t < grid.steps(); t++) {
                double most = network.turnover(t) + need.at(t);
                sheet.row(new Label("spare_" + direction.word(), owner), t)
                        .plus(network.flow(line))
                        .plus(mw.times(direction.sign()))
                        .between(
                                -Math.min(most, line.reverseCapacity().at(t)),
                                Math.min(most, line.capacity().at(t)));
            }
            ways.add(new Passage(reserve.name(), direction, line, mw));
        }
        passages.addAll(ways);
        return ways;
    }

    private static Amount shortfall(
            OperatingReserve reserve, Service service, List<Zone> inside, Shortfalls shortfalls) {
        boolean secondary = service.kind() == OperatingReserve.Kind.SECONDARY;
        String place = (inside.size() == 1 ? "zone " : "the pool of zones ")
                + inside.stream().map(Zone::name).collect(Collectors.joining(", "));
        return shortfalls.of(
                secondary ? Shortfalls.Rank.SECONDARY : Shortfalls.Rank.TERTIARY,
                (mw, time) -> place + " is " + mw + " short of its "
                        + service.direction().word() + "ward reserve " + reserve.name() + " at " + time,
                service.direction().of(reserve)::at,
                secondary
                        ? "lower the reserve, or give more units a secondary_band and the room to hold it"
                        : "lower the reserve, add capacity, or let it come over lines with over_lines = true");
    }

    void record(ToDoubleBiFunction<Amount, Integer> value, Dispatch dispatch) {
        passages.forEach(way -> Arrays.setAll(
                dispatch.passing(way.reserve(), way.direction(), way.line().name()),
                t -> value.applyAsDouble(way.mw(), t)));
    }
}
