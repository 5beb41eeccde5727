package org.flexfolio.runtime.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.homes.GroupRun;
import org.flexfolio.runtime.homes.HomesRun;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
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

    private final Situation situation;
    private final Scenario scenario;
    private final Rigour rigour;
    private final HomesRun homes;
    private final Optional<NetworkRun> network;
    private final Map<String, AssetRun> assets = new LinkedHashMap<>();
    private final Map<String, ConnectionRun> meters = new HashMap<>();
    private final List<ConnectionRun> connections = new ArrayList<>();
    private final List<ReserveRun> reserves = new ArrayList<>();
    private final List<VenueRun> venues = new ArrayList<>();
    private final Map<List<String>, Breach> breaches = new LinkedHashMap<>();

    /** Throws {@link BrokenRuleException} at the first rule that the schedule breaks. */
    public Replay(Scenario scenario, Schedule schedule) {
        this(Situation.of(scenario), schedule, Rigour.STRICT);
    }

    /** The same for those that the rigour does not let pass. */
    public Replay(Situation situation, Schedule schedule, Rigour rigour) {
        this(situation, schedule, rigour, HomesRun.NONE);
    }

    /** The same with homes. The energy markets settle what those do in the reference, and their balance group the rest. */
    public Replay(Situation situation, Schedule schedule, Rigour rigour, HomesRun homes) {
        this.homes = homes;
        this.situation = situation;
        this.rigour = rigour;
        scenario = situation.scenario();
        List<Placed<Storage>> stores = scenario.portfolio().stores();
        situation
                .reserves()
                .forEach(reserve -> reserves.add(new ReserveRun(
                        reserve,
                        stores,
                        schedule,
                        inspector(reserve.bid().toString()).strictly())));
        List<IntToDoubleFunction> traded = Stream.concat(
                        scenario.portfolio().connections().stream().map(connection -> run(connection, schedule)),
                        homes.groups().stream()
                                .filter(GroupRun::hasOwnConnections)
                                .flatMap(group -> Stream.<IntToDoubleFunction>of(
                                        group::referenceExports, t -> -group.referenceImports(t))))
                .toList();
        homes.groups().stream()
                .flatMap(group -> group.misses().stream())
                .forEach(miss ->
                        excuses(new Breach(miss.subject(), miss.rule(), miss.first(), miss.times(), miss.worst())));
        network = scenario.system().map(system -> new NetworkRun(system, schedule, this::meter, this::inspector));
        situation
                .earlierVenues()
                .forEach(venue -> venues.add(VenueRun.ofPosition(
                        venue,
                        schedule.position(venue.name()),
                        inspector(venue.name()).strictly())));
        situation
                .lastVenue()
                .ifPresent(venue -> venues.add(VenueRun.ofRest(
                        venue,
                        venue.kind() == Venue.Kind.FIXED_PRICE ? traded : List.of(rest(venue, traded)),
                        scenario.grid())));
        for (Requirement rule : scenario.requirements()) {
            String subject = "the schedule"
                    + rule.origin().map(origin -> " (" + origin + ")").orElse("");
            new RuleCheck(rule, this::observe, inspector(subject)).run();
        }
    }

    private Inspector inspector(String subject) {
        return new Inspector(scenario.grid(), subject, this::excuses);
    }

    private boolean excuses(Breach breach) {
        breaches.merge(List.of(breach.subject(), breach.rule()), breach, Breach::and);
        return rigour == Rigour.SIMULATED
                || (rigour == Rigour.SHORTFALL && breach.rule().equals("soc_final"));
    }

    /** Returns the MW that the connection fed in apart from reserves and from what homes did for their balance group. */
    private IntToDoubleFunction run(Connection connection, Schedule schedule) {
        Readiness readiness = new Readiness(reserves, schedule, scenario.grid(), rigour != Rigour.STRICT);
        for (Placed<Asset> placed : connection.assets()) {
            AssetRun run = run(placed, schedule);
            assets.put(placed.path(), run);
            if (run instanceof StorageRun store) {
                readiness.checkStore(placed.path(), (Storage) placed.member(), store, inspector(placed.path()));
            }
        }
        Inspector check = inspector(connection.terms().name());
        ConnectionRun run = new ConnectionRun(
                scenario.system().isPresent()
                        ? Prices.of(Signal.of(schedule.price(connection.path())))
                        : situation.venues().stream()
                                .findFirst()
                                .map(Venue::prices)
                                .orElse(Prices.NONE),
                connection.terms(),
                Stream.concat(
                                connection.assets().stream().map(placed -> asset(placed.path())),
                                homes.loadsBehind(connection.path()).stream().map(LoadRun::new))
                        .toList(),
                check);
        readiness.checkConnection(connection.terms(), run, check);
        connections.add(run);
        meters.put(connection.path(), run);
        connection.assets().forEach(placed -> meters.put(placed.path(), run));
        IntToDoubleFunction departure = homes.departure(connection.path());
        return t -> run.net(t) - readiness.delivered(t) - departure.applyAsDouble(t);
    }

    /** What the portfolio trades beyond its positions. FCR's energy counts as imbalance, and nowhere else. */
    private IntToDoubleFunction rest(Venue last, List<IntToDoubleFunction> traded) {
        double[] rest = new double[scenario.grid().steps()];
        traded.forEach(connection -> Arrays.setAll(rest, t -> rest[t] + connection.applyAsDouble(t)));
        venues.forEach(earlier -> Arrays.setAll(rest, t -> rest[t] - earlier.sold()[t]));
        reserves.stream()
                .filter(run -> last.isImbalance() && run.reserve().isContainment())
                .forEach(run -> Arrays.setAll(rest, t -> rest[t] + run.up(t) - run.down(t)));
        return t -> rest[t];
    }

    private AssetRun run(Placed<Asset> placed, Schedule schedule) {
        String path = placed.path();
        if (placed.member() instanceof Storage storage) {
            return new StorageRun(storage, schedule.charge(path), schedule.discharge(path), inspector(path));
        }
        if (placed.member() instanceof Renewable plant) {
            return RenewableRun.replay(
                    plant, schedule.output(path), inspector(path).strictly());
        }
        if (placed.member() instanceof Generator plant) {
            return GeneratorRun.replay(plant, schedule.output(path), schedule.on(path), inspector(path));
        }
        return new LoadRun(((Load) placed.member()).demand());
    }

    /** What a rule sees of a decision at each step. */
    public IntToDoubleFunction observed(Decision decision) {
        return observe(decision).values();
    }

    private RuleCheck.Observed observe(Decision decision) {
        if (decision.isBid()) {
            ReserveRun run = reserves.stream()
                    .filter(each -> each.reserve().bid().equals(decision))
                    .findFirst()
                    .orElseThrow();
            return new RuleCheck.Observed(run::bid, inspector("").highest(run::bid));
        }
        if (decision.kind() == Decision.Kind.FLOW) {
            IntToDoubleFunction flow = reader(network().flow(decision.path()));
            return new RuleCheck.Observed(flow, inspector("").highest(flow));
        }
        ConnectionRun meter = meter(decision.path());
        IntToDoubleFunction values =
                switch (decision.kind()) {
                    case IMPORT -> meter::imports;
                    case EXPORT -> meter::exports;
                    case OUTPUT -> asset(decision.path())::net;
                    case CHARGE -> reader(((StorageRun) asset(decision.path())).charge());
                    case DISCHARGE -> reader(((StorageRun) asset(decision.path())).discharge());
                    case THROUGHPUT -> ((StorageRun) asset(decision.path()))::throughput;
                    case WEARING -> ((StorageRun) asset(decision.path()))::wearing;
                    default -> reader(((StorageRun) asset(decision.path())).soc());
                };
        return new RuleCheck.Observed(values, decision.kind() == Decision.Kind.SOC ? 1 : meter.size());
    }

    private static IntToDoubleFunction reader(double[] values) {
        return t -> values[t];
    }

    /** Throws {@link BrokenRuleException} unless the profit is the claimed one, but for rounding. */
    public void confirm(double claimedProfit) {
        double turnover = marketTurnover()
                + Math.abs(fees())
                + Math.abs(subsidies())
                + Math.abs(wear())
                + Math.abs(generation())
                + unserved();
        // Short of the optimum, a solver may pay for a turn or a depth that its schedule does not have.
        boolean mayUnderstate =
                assets.values().stream().anyMatch(run -> run instanceof StorageRun store && store.paysForDepth());
        double excess = claimedProfit - profit();
        if (!((mayUnderstate ? excess : Math.abs(excess)) <= PROFIT_TOLERANCE * (turnover + 1))) {
            throw new BrokenRuleException(
                    "the schedule earns " + profit() + ", but the solver claims " + claimedProfit);
        }
    }

    /** The money that the assets' peaks would move, against which rounding in the profit is judged. */
    private double marketTurnover() {
        double size = connections.stream().mapToDouble(ConnectionRun::size).sum();
        double turnover = 0;
        for (int t = 0; t < scenario.grid().steps(); t++) {
            for (Venue venue : situation.venues()) {
                turnover += (Math.abs(venue.prices().buy().at(t))
                                + Math.abs(venue.prices().sell().at(t)))
                        * size
                        * scenario.grid().hours(t);
            }
            for (ReserveRun run : reserves) {
                turnover += Math.abs(run.capacityRevenue(t)) + Math.abs(run.energyRevenue(t));
            }
        }
        return turnover;
    }

    public Situation situation() {
        return situation;
    }

    /** In the order in which they clear. */
    public List<VenueRun> venues() {
        return venues;
    }

    public List<ReserveRun> reserves() {
        return reserves;
    }

    /** The limits and rules that a simulation did not keep. */
    public List<Breach> breaches() {
        return List.copyOf(breaches.values());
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

    public HomesRun homes() {
        return homes;
    }

    public double marketRevenue(int t) {
        double revenue = homes.saving(t);
        for (VenueRun run : venues) {
            revenue += run.revenue()[t];
        }
        for (ReserveRun run : reserves) {
            revenue += run.capacityRevenue(t) + run.energyRevenue(t);
        }
        return revenue;
    }

    public double marketRevenue() {
        return IntStream.range(0, scenario.grid().steps())
                .mapToDouble(this::marketRevenue)
                .sum();
    }

    public double subsidies() {
        return sum(RenewableRun.class, RenewableRun::subsidy) + homes.sum(group -> group.money(Renewable.class));
    }

    public double fees() {
        return connections.stream().mapToDouble(ConnectionRun::fees).sum() + homes.sum(GroupRun::fees);
    }

    public double wear() {
        return sum(StorageRun.class, StorageRun::wear) + homes.sum(group -> group.money(Storage.class));
    }

    public double generation() {
        return sum(GeneratorRun.class, GeneratorRun::cost);
    }

    public double revenue() {
        return marketRevenue() + subsidies();
    }

    public double profit() {
        return revenue() - fees() - wear() - generation() - unserved();
    }

    /** Of a system's scenario. */
    public NetworkRun network() {
        return network.orElseThrow();
    }

    private double unserved() {
        return network.map(NetworkRun::unservedCost).orElse(0.0);
    }

    /** Generation with its starts, wear, and unserved load. */
    public double systemCost() {
        return generation() + wear() + unserved();
    }

    private <T extends AssetRun> double sum(Class<T> kind, ToDoubleFunction<T> money) {
        return assets.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .mapToDouble(money)
                .sum();
    }
}
