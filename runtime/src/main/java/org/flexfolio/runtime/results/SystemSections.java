package org.flexfolio.runtime.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.replay.AssetRun;
import org.flexfolio.runtime.replay.GeneratorRun;
import org.flexfolio.runtime.replay.NetworkRun;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.sizing.Choice;

/** Decides which figures a cleared system and its zones, lines and units report. docs/systems.md lists them. */
public final class SystemSections {
    /** A line is full within this share of its capacity. */
    private static final double FULL = 1e-7;

    private final Replay replay;
    private final Scenario scenario;
    private final PowerSystem system;
    private final NetworkRun network;
    private final ShortNames names;
    private final List<Section> zones;
    private final List<Section> lines;
    private final Map<String, Section> units = new LinkedHashMap<>();

    public SystemSections(Replay replay) {
        this.replay = replay;
        scenario = replay.scenario();
        system = scenario.system().orElseThrow();
        network = replay.network();
        names = new ShortNames(List.copyOf(scenario.portfolio().everything().stream()
                .map(placed -> new Placed<>(Slices.whole(placed), placed.member()))
                .collect(Collectors.toMap(Placed::path, placed -> placed, (first, later) -> first))
                .values()));
        zones = system.zones().stream().map(this::zone).toList();
        lines = system.lines().stream().map(this::line).toList();
        system.units(Asset.class).stream()
                .collect(Collectors.groupingBy(Slices::whole, LinkedHashMap::new, Collectors.toList()))
                .forEach((path, parts) -> units.put(
                        path,
                        Slices.isSlice(parts.get(0).member())
                                ? SliceTotals.of(parts.stream().map(this::unit).toList(), scenario)
                                : unit(parts.get(0))));
    }

    /** Of a system that was cleared on its energy market alone. */
    public static SystemAccount account(Choice choice) {
        Conclusion outcome = choice.valuation().conclusion();
        Scenario scenario = outcome.replay().scenario();
        SystemSections made = new SystemSections(outcome.replay());
        double revenue = made.ofProject("market_value") + made.ofProject("subsidy");
        SystemAccount account = new SystemAccount(
                outcome.status(),
                outcome.gap(),
                outcome.solver(),
                outcome.replay().systemCost(),
                revenue,
                made.ofProject("profit"),
                made.all(),
                Map.of(),
                Stream.concat(Caveat.of(choice).stream(), Caveat.ofTies(outcome, revenue).stream())
                        .toList());
        return choice.valuation()
                .appraisal()
                .map(appraisal -> account.with(appraisal, scenario))
                .orElse(account);
    }

    /** The system's totals, then its zones, lines and units. */
    public List<Section> all() {
        return Stream.of(List.of(totals()), zones, lines, List.copyOf(units.values()))
                .flatMap(List::stream)
                .toList();
    }

    private double ofProject(String key) {
        return sum(system.project().stream().map(Slices::whole).distinct().map(units::get), key);
    }

    private static double sum(Stream<Section> sections, String key) {
        return sections.mapToDouble(section -> section.figure(key)).sum();
    }

    private Section totals() {
        Section section = new Section("system", "", scenario);
        double starts = system.units(Generator.class).stream()
                .mapToDouble(plant -> plant.member().startCost() * ((GeneratorRun) replay.asset(plant.path())).starts())
                .sum();
        section.figure("generation", replay.generation() - starts);
        section.figure("starts", starts);
        section.figure("wear", replay.wear());
        section.figure("unserved", network.unservedCost());
        section.figure("subsidies", replay.subsidies());
        Stream.of("demand_mwh", "unserved_mwh", "consumer_payment")
                .forEach(key -> section.figure(key, sum(zones.stream(), key)));
        section.figure("curtailed_mwh", sum(units.values().stream(), "curtailed_mwh"));
        section.figure("congestion_rent", sum(lines.stream(), "congestion_rent"));
        section.text("pricing", system.pricing().name().toLowerCase(Locale.ROOT));
        return section;
    }

    private Section zone(Zone zone) {
        Section section = new Section("zones", names.of(zone.name()), scenario);
        double[] price = network.price(zone.name());
        double[] unserved = network.unserved(zone.name());
        double[] sent = network.netExport(zone.name(), system.lines());
        Signal demand = zone.totalDemand();
        section.column("price", scenario.currency() + "/MWh", t -> price[t]);
        section.figure("mean_price", overTime(t -> price[t]) / scenario.grid().totalHours());
        double payment = overTime(t -> price[t] * (demand.at(t) - unserved[t]));
        section.figure("weighted_price", payment / overTime(t -> demand.at(t) - unserved[t]));
        section.figure("min_price", Arrays.stream(price).min().orElseThrow());
        section.figure("max_price", Arrays.stream(price).max().orElseThrow());
        section.power("demand", "demand_mwh", demand::at);
        section.power("net_export", "net_export_mwh", t -> sent[t]);
        if (zone.unservedPrice().isPresent()) {
            section.column("unserved", "MW", t -> unserved[t]);
        }
        section.energy("unserved_mwh", t -> unserved[t]);
        section.figure("consumer_payment", payment);
        return section;
    }

    private Section line(Line line) {
        Section section = new Section("lines", names.of(line.name()), scenario);
        double[] flow = network.flow(line.name());
        double[] here = network.price(line.from());
        double[] there = network.price(line.to());
        Signal forward = line.capacity();
        Signal reverse = line.reverseCapacity();
        section.text("from", names.of(line.from()));
        section.text("to", names.of(line.to()));
        section.column("flow", "MW", t -> flow[t]);
        section.energy("forward_mwh", t -> Math.max(0, flow[t]));
        section.energy("reverse_mwh", t -> Math.max(0, -flow[t]));
        section.figure(
                "congested_hours",
                overTime(t -> flow[t] >= (1 - FULL) * forward.at(t) || -flow[t] >= (1 - FULL) * reverse.at(t) ? 1 : 0));
        section.figure("congestion_rent", overTime(t -> flow[t] * (there[t] - here[t])));
        return section;
    }

    private Section unit(Placed<Asset> placed) {
        Section section = new Section("assets", names.of(Slices.whole(placed)), scenario);
        String zone = system.zoneOf(placed.path()).name();
        AssetRun run = replay.asset(placed.path());
        double[] price = network.price(zone);
        section.text("kind", placed.member().getClass().getSimpleName().toLowerCase(Locale.ROOT));
        section.text("zone", names.of(zone));
        Sections.asset(section, placed.member(), run);
        section.money(
                "market_value", t -> run.net(t) * price[t] * scenario.grid().hours(t));
        if (!(placed.member() instanceof Load)) {
            section.figure(
                    "profit",
                    section.figure("market_value")
                            + section.figure("subsidy")
                            - section.figure("cost")
                            - section.figure("wear"));
        }
        return section;
    }

    private double overTime(IntToDoubleFunction perHour) {
        return IntStream.range(0, scenario.grid().steps())
                .mapToDouble(t -> perHour.applyAsDouble(t) * scenario.grid().hours(t))
                .sum();
    }
}
