package org.flexfolio.runtime.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** A schedule that has kept every rule, with the money that it makes. All reported figures come from here. */
public final class Replay {
    private static final double PROFIT_TOLERANCE = 1e-7;

    private final Scenario scenario;
    private final Map<String, AssetRun> assets = new LinkedHashMap<>();
    private final Map<String, ConnectionRun> meters = new HashMap<>();
    private final List<ConnectionRun> connections = new ArrayList<>();

    /** Throws {@link BrokenRuleException} at the first rule that the schedule breaks. */
    public Replay(Scenario scenario, Schedule schedule) {
        this.scenario = scenario;
        for (Connection connection : scenario.portfolio().connections()) {
            connection.assets().forEach(placed -> assets.put(placed.path(), run(placed, schedule)));
            List<AssetRun> behind = connection.assets().stream()
                    .map(placed -> asset(placed.path()))
                    .toList();
            ConnectionRun run = new ConnectionRun(
                    scenario,
                    connection.terms(),
                    behind,
                    inspector(connection.terms().name()));
            connections.add(run);
            meters.put(connection.path(), run);
            connection.assets().forEach(placed -> meters.put(placed.path(), run));
        }
        for (Requirement rule : scenario.requirements()) {
            String subject = "the schedule"
                    + rule.origin().map(origin -> " (" + origin + ")").orElse("");
            new RuleCheck(rule, this::observe, inspector(subject)).run();
        }
    }

    private Inspector inspector(String subject) {
        return new Inspector(scenario.grid(), subject);
    }

    private AssetRun run(Placed<Asset> placed, Schedule schedule) {
        String path = placed.path();
        if (placed.member() instanceof Storage storage) {
            return StorageRun.replay(storage, schedule.charge(path), schedule.discharge(path), inspector(path));
        }
        if (placed.member() instanceof Renewable plant) {
            return RenewableRun.replay(plant, schedule.output(path), inspector(path));
        }
        if (placed.member() instanceof Generator plant) {
            return GeneratorRun.replay(plant, schedule.output(path), schedule.on(path), inspector(path));
        }
        return new LoadRun(((Load) placed.member()).demand());
    }

    private RuleCheck.Observed observe(Decision decision) {
        ConnectionRun meter = meter(decision.path());
        IntToDoubleFunction values =
                switch (decision.kind()) {
                    case IMPORT -> meter::imports;
                    case EXPORT -> meter::exports;
                    case OUTPUT -> asset(decision.path())::net;
                    case CHARGE -> reader(((StorageRun) asset(decision.path())).charge());
                    case DISCHARGE -> reader(((StorageRun) asset(decision.path())).discharge());
                    case SOC -> reader(((StorageRun) asset(decision.path())).soc());
                };
        return new RuleCheck.Observed(values, decision.kind() == Decision.Kind.SOC ? 1 : meter.size());
    }

    private static IntToDoubleFunction reader(double[] values) {
        return t -> values[t];
    }

    /** Throws {@link BrokenRuleException} unless the profit is the claimed one, but for rounding. */
    public void confirm(double claimedProfit) {
        double turnover =
                connections.stream().mapToDouble(ConnectionRun::turnover).sum()
                        + Math.abs(subsidies())
                        + Math.abs(wear())
                        + Math.abs(generation());
        if (!(Math.abs(profit() - claimedProfit) <= PROFIT_TOLERANCE * (turnover + 1))) {
            throw new BrokenRuleException(
                    "the schedule earns " + profit() + ", but the solver claims " + claimedProfit);
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public AssetRun asset(String path) {
        return Objects.requireNonNull(assets.get(path), path);
    }

    /** The connection of a cluster, or the one that an asset lies behind. */
    public ConnectionRun meter(String path) {
        return Objects.requireNonNull(meters.get(path), path);
    }

    public double marketRevenue(int t) {
        double revenue = 0;
        for (ConnectionRun connection : connections) {
            revenue += connection.revenue(t);
        }
        return revenue;
    }

    public double marketRevenue() {
        return IntStream.range(0, scenario.grid().steps())
                .mapToDouble(this::marketRevenue)
                .sum();
    }

    public double subsidies() {
        return sum(RenewableRun.class, RenewableRun::subsidy);
    }

    public double fees() {
        return connections.stream().mapToDouble(ConnectionRun::fees).sum();
    }

    public double wear() {
        return sum(StorageRun.class, StorageRun::wear);
    }

    public double generation() {
        return sum(GeneratorRun.class, GeneratorRun::cost);
    }

    public double revenue() {
        return marketRevenue() + subsidies();
    }

    public double profit() {
        return revenue() - fees() - wear() - generation();
    }

    private <T extends AssetRun> double sum(Class<T> kind, ToDoubleFunction<T> money) {
        return assets.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .mapToDouble(money)
                .sum();
    }
}
