package org.flexfolio.runtime.replay;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.schedule.Schedule;

/** The flows, the unserved load and the prices of a system in which every zone is in balance. */
public final class NetworkRun {
    private final Schedule schedule;
    private final double unservedCost;

    /** @param meters gives what the assets of a zone fed in, less its demand */
    NetworkRun(
            PowerSystem system,
            Schedule schedule,
            Function<String, ConnectionRun> meters,
            Function<String, Inspector> checks) {
        this.schedule = schedule;
        double size = system.zones().stream()
                .mapToDouble(zone -> meters.apply(zone.name()).size())
                .sum();
        system.lines().forEach(line -> checkLine(line, size, checks.apply(line.name())));
        double cost = 0;
        for (Zone zone : system.zones()) {
            Inspector check = checks.apply(zone.name());
            checkBalance(zone, system.lines(), meters.apply(zone.name()), size, check);
            cost += costOfUnserved(zone, size, check);
        }
        unservedCost = cost;
    }

    private void checkLine(Line line, double size, Inspector check) {
        double[] flow = flow(line.name());
        Signal forward = line.capacity();
        Signal reverse = line.reverseCapacity();
        for (int t = 0; t < flow.length; t++) {
            check.atMost(flow[t], forward.at(t), size, "capacity", t);
            check.atMost(-flow[t], reverse.at(t), size, "reverse_capacity", t);
        }
    }

    private void checkBalance(Zone zone, List<Line> lines, ConnectionRun meter, double size, Inspector check) {
        double[] sent = netExport(zone.name(), lines);
        double[] unserved = unserved(zone.name());
        for (int t = 0; t < sent.length; t++) {
            check.equalTo(meter.net(t) + unserved[t], sent[t], size, "its balance", t);
        }
    }

    private double costOfUnserved(Zone zone, double size, Inspector check) {
        double[] unserved = unserved(zone.name());
        Signal most = zone.unservedPrice().isPresent() ? zone.totalDemand() : Signal.of(0);
        Signal price = zone.unservedPrice().orElse(Signal.of(0));
        double cost = 0;
        for (int t = 0; t < unserved.length; t++) {
            check.atLeast(unserved[t], 0, size, "its demand", t);
            check.atMost(unserved[t], Math.max(0, most.at(t)), size, "its demand", t);
            cost += price.at(t) * unserved[t] * check.grid().hours(t);
        }
        return cost;
    }

    /** The MW that a zone sends over these lines, less what it receives. */
    public double[] netExport(String zone, List<Line> lines) {
        double[] sent = new double[unserved(zone).length];
        for (Line line : lines) {
            double[] flow = flow(line.name());
            int sign = line.from().equals(zone) ? 1 : line.to().equals(zone) ? -1 : 0;
            Arrays.setAll(sent, t -> sent[t] + sign * flow[t]);
        }
        return sent;
    }

    public double[] flow(String line) {
        return schedule.flow(line);
    }

    public double[] unserved(String zone) {
        return schedule.unserved(zone);
    }

    public double[] price(String zone) {
        return schedule.price(zone);
    }

    /** Of all unserved load, at its zones' stated prices. */
    public double unservedCost() {
        return unservedCost;
    }
}
