package org.flexfolio.runtime.homes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.HomeGroup;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** What all the homes of a scenario did. Those of a group are run one after the other, and only their sums are kept. */
public final class HomesRun {
    /** Of a scenario without homes. */
    public static final HomesRun NONE = new HomesRun();

    /** Homes are summed in batches of this size, in order, so that the figures do not depend on the threads. */
    private static final int BATCH = 250;

    private final List<HomeFigures> homes = new ArrayList<>();
    private final List<GroupRun> groups = new ArrayList<>();
    private final Map<String, Potential> byConnection = new HashMap<>();
    private final Map<String, Member> standIns = new HashMap<>();
    private Optional<Schedule> schedule = Optional.empty();
    private Optional<Compensation> compensation = Optional.empty();

    private HomesRun() {}

    /** Runs the homes, and tells {@code progress} a number from 0 to 1 now and then. */
    public static HomesRun of(Scenario scenario, int threads, DoubleConsumer progress) {
        TimeGrid grid = scenario.grid();
        double[] hours = new double[grid.steps()];
        Arrays.setAll(hours, grid::hours);
        Prices retail = Situation.of(scenario).venues().stream()
                .findFirst()
                .map(Venue::prices)
                .orElse(Prices.NONE);
        double[] buy = new double[hours.length];
        double[] sell = new double[hours.length];
        retail.buy().addTo(buy, 1);
        retail.sell().addTo(sell, 1);
        Optional<ImbalanceMarket> market = scenario.compensating();
        if (market.isEmpty()) {
            double[] none = new double[grid.steps()];
            Terms terms = new Terms(grid, hours, false, none, none, none, buy, sell);
            return under(terms, Optional.empty(), scenario, threads, progress);
        }
        BalanceGroup group = BalanceGroup.of(market.get(), grid);
        boolean needed = market.get().compensation() == ImbalanceMarket.Extent.NEEDED;
        double passes = (needed ? 2 : 1) + (group.hasOnePrice() ? 0 : 1);
        double[] calls = needed
                ? Calls.needed(
                        group.imbalance(), scenario.portfolio(), grid, threads, done -> progress.accept(done / passes))
                : Calls.full(group.imbalance(), grid);
        double[] price = group.worth(t -> 0);
        Terms terms = new Terms(grid, hours, true, calls, price, price, buy, sell);
        HomesRun run = under(
                terms,
                Optional.of(group),
                scenario,
                threads,
                done -> progress.accept(((needed ? 1 : 0) + done) / passes));
        // With two prices, a home's part of the saving can be valued only once all homes' sum is known.
        return group.hasOnePrice()
                ? run
                : under(
                        run.compensation.orElseThrow().valuing(terms),
                        Optional.of(group),
                        scenario,
                        threads,
                        done -> progress.accept((passes - 1 + done) / passes));
    }

    private static HomesRun under(
            Terms terms, Optional<BalanceGroup> group, Scenario scenario, int threads, DoubleConsumer progress) {
        HomesRun run = new HomesRun();
        Schedule schedule = new Schedule(scenario);
        Potential all = Potential.none(terms.steps());
        Home.in(scenario.portfolio()).forEach(home -> run.follow(home, terms, schedule, all));
        List<Placed<HomeGroup>> tabled = scenario.portfolio().homeGroups();
        for (Placed<HomeGroup> each : tabled) {
            GroupRun sum =
                    sum(each, terms, threads, done -> progress.accept((run.groups.size() + done) / tabled.size()));
            run.add(sum, each.member(), terms);
            all.add(sum.potential());
        }
        run.schedule = Optional.of(schedule);
        run.compensation = group.map(helped -> new Compensation(helped, all));
        return run;
    }

    private void follow(Home home, Terms terms, Schedule decisions, Potential all) {
        List<Placed<Storage>> stores = home.assets(Storage.class);
        Trace trace = new Trace(terms, stores.size());
        Potential own = Potential.none(terms.steps());
        homes.add(trace.follow(home, home.path(), own));
        all.add(own);
        behind(home.connection(), terms).add(own);
        for (int store = 0; store < stores.size(); store++) {
            String path = stores.get(store).path();
            Sums.split(trace.power(store), decisions.discharge(path), decisions.charge(path));
        }
        for (Placed<Renewable> plant : home.assets(Renewable.class)) {
            trace.addOutput(plant.member(), decisions.output(plant.path()), new double[terms.steps()]);
        }
        home.assets()
                .forEach(asset -> standIns.put(
                        asset.path(), Load.named(asset.member().name()).demand(0)));
        standIns.put(stores.get(0).path(), load(stores.get(0).member(), t -> trace.reference()[t], terms));
    }

    private static GroupRun sum(Placed<HomeGroup> group, Terms terms, int threads, DoubleConsumer progress) {
        int size = group.member().size();
        GroupRun sum = new GroupRun(group, terms, 0, 0);
        int batches = (size + BATCH - 1) / BATCH;
        for (int first = 0; first < batches; first += threads) {
            IntStream.range(first, Math.min(batches, first + threads))
                    .parallel()
                    .mapToObj(batch -> new GroupRun(group, terms, batch * BATCH, Math.min(size, (batch + 1) * BATCH)))
                    .toList()
                    .forEach(sum::add);
            progress.accept((double) sum.homes().size() / size);
        }
        return sum;
    }

    private void add(GroupRun sum, HomeGroup group, Terms terms) {
        groups.add(sum);
        homes.addAll(sum.homes());
        Load load = load(group, t -> sum.referenceExports(t) - sum.referenceImports(t), terms);
        if (sum.hasOwnConnections()) {
            standIns.put(sum.path(), Cluster.named(group.name()).add(load));
        } else {
            standIns.put(sum.path(), load);
            behind(sum.connection(), terms).add(sum.potential());
        }
    }

    private Potential behind(String connection, Terms terms) {
        return byConnection.computeIfAbsent(connection, absent -> Potential.none(terms.steps()));
    }

    private static Load load(Member replaced, IntToDoubleFunction feedIn, Terms terms) {
        double[] demand = new double[terms.steps()];
        Arrays.setAll(demand, t -> -feedIn.applyAsDouble(t));
        return Load.named(replaced.name()).demand(Signal.of(demand));
    }

    /** The portfolio that is left to be planned: each home is a load, which takes what it does in the reference. */
    public Portfolio asLoads(Portfolio portfolio) {
        return portfolio.replacing(standIns);
    }

    /** Adds the decisions of the homes that are members of their own. */
    public void addTo(Schedule planned) {
        schedule.ifPresent(own -> planned.add(own, 1));
    }

    /** The MW by which the homes behind a connection feed in more than in the reference. */
    public IntToDoubleFunction departure(String connection) {
        Potential behind = byConnection.get(connection);
        return behind == null ? t -> 0 : behind::departure;
    }

    /** The MW that each large group of sites takes behind a connection. */
    public List<Signal> loadsBehind(String connection) {
        return groups.stream()
                .filter(group ->
                        !group.hasOwnConnections() && group.connection().equals(connection))
                .map(GroupRun::demand)
                .toList();
    }

    public List<HomeFigures> homes() {
        return homes;
    }

    public List<GroupRun> groups() {
        return groups;
    }

    public double sum(ToDoubleFunction<GroupRun> figure) {
        return groups.stream().mapToDouble(figure).sum();
    }

    public Optional<Compensation> compensation() {
        return compensation;
    }

    /** That of the balance group in a step, if there is one. */
    public double saving(int t) {
        return compensation.isPresent() ? compensation.get().saving(t) : 0;
    }
}
