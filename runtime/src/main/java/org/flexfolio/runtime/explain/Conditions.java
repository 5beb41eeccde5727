package org.flexfolio.runtime.explain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.explain.Condition.Role;
import org.flexfolio.runtime.model.Block;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Revision;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.results.ShortNames;

/** Lists a scenario's conditions. Efficiencies, losses and a market's blocks are taken as facts. */
public final class Conditions {
    /** A power that stands for no limit is this multiple of all the scenario's powers together. */
    private static final double AMPLE = 16;

    private static final double MOST_SHRINKAGE = 0.95;

    private static final List<String> POWERS = List.of("power", "charge_power", "discharge_power");

    private final Scenario scenario;
    private final Sources sources;
    private final int steps;
    private final ShortNames names;
    private final double usualMw;
    private final double ampleMw;
    private final List<Condition> found = new ArrayList<>();

    private Conditions(Scenario scenario, Sources sources) {
        this.scenario = scenario;
        this.sources = sources;
        steps = scenario.grid().steps();
        List<Placed<Member>> members = scenario.portfolio().everything();
        names = new ShortNames(members);
        DoubleSummaryStatistics powers = Stream.<Block>concat(
                        members.stream().map(Placed::member), scenario.markets().stream())
                .flatMap(block -> Stream.of(
                                "power",
                                "charge_power",
                                "discharge_power",
                                "capacity",
                                "demand",
                                "available",
                                "bid",
                                "up_bid",
                                "down_bid",
                                "min_output")
                        .flatMap(property -> Revision.stated(block, property).stream()))
                .mapToDouble(values -> Dial.highest(values.abs(), steps))
                .summaryStatistics();
        usualMw = powers.getMax() > 0 ? powers.getMax() : 1;
        double asked = scenario.requirements().stream()
                .mapToDouble(rule -> RuleConditions.asked(rule, steps))
                .sum();
        ampleMw = AMPLE
                * (usualMw + powers.getSum() + asked)
                / Math.min(1, scenario.grid().hours(0));
    }

    /** Rules first, then the markets' settings, then those of each member. */
    public static List<Condition> of(Scenario scenario, Sources sources) {
        Conditions all = new Conditions(scenario, sources);
        all.found.addAll(RuleConditions.of(scenario, sources, all.usualMw));
        for (Market market : scenario.markets()) {
            all.found.addAll(MarketConditions.of(
                    market,
                    (property, measure) -> all.dial(new Revision(market.name(), true), market, property, measure)));
        }
        scenario.portfolio().everything().forEach(all::member);
        return all.found;
    }

    private Condition.Name name(Revision block, String property) {
        String key = block.path() + "." + property;
        return new Condition.Name(
                key,
                block.path(),
                property,
                (block.isMarket() ? block.path() : names.of(block.path())) + "." + property,
                sources.origin(key).orElse(scenario.origin()));
    }

    private Optional<Dial> dial(Revision block, Block owner, String property, Measure measure) {
        return Revision.stated(owner, property)
                .map(values -> new Dial(
                        name(block, property),
                        block,
                        measure,
                        values,
                        Revision.isTable(owner, property),
                        steps,
                        measure.symbol().startsWith("MW") ? usualMw : 1));
    }

    private void add(Placed<?> placed, String property, Measure measure, Function<Dial, Condition> meaning) {
        dial(new Revision(placed.path(), false), placed.member(), property, measure)
                .map(meaning)
                .ifPresent(found::add);
    }

    private static Condition ceiling(Dial dial) {
        return dial.condition(Role.LIMIT, dial::unset, dial.raising());
    }

    private static Condition floor(Dial dial) {
        return dial.condition(Role.LIMIT, dial::unset, dial.lowering());
    }

    /** For a power that a block cannot be without. */
    private Condition rating(Dial dial) {
        return dial.condition(Role.LIMIT, setup -> dial.set(setup, ampleMw), dial.raising());
    }

    private void member(Placed<Member> placed) {
        Member member = placed.member();
        if (member instanceof Cluster) {
            add(placed, "import_limit", Measure.MW, Conditions::ceiling);
            add(placed, "export_limit", Measure.MW, Conditions::ceiling);
        } else if (member instanceof Line) {
            add(placed, "capacity", Measure.MW, this::rating);
            add(placed, "reverse_capacity", Measure.MW, this::rating);
        } else if (member instanceof Load || member instanceof Zone) {
            add(
                    placed,
                    "demand",
                    Measure.MW,
                    dial -> dial.condition(Role.DEMAND, setup -> shed(setup, dial), dial.lowering()));
        } else if (member instanceof Storage store) {
            store(placed, store);
        } else if (member instanceof Renewable plant && plant.curtailable()) {
            add(placed, "available", Measure.MW, dial -> dial.condition(Role.LIMIT, setup -> dial.set(setup, ampleMw)));
            add(placed, "rated", Measure.MW, Conditions::ceiling);
        } else if (member instanceof Renewable) {
            add(
                    placed,
                    "curtailable",
                    Measure.FRACTION,
                    dial -> new Condition(
                            dial.name(),
                            Role.GOAL,
                            dial.measure(),
                            over -> "false",
                            dial::unset,
                            List.of(Lever.toggle(dial.name().text() + " = true", dial::unset))));
        } else if (member instanceof Generator) {
            add(placed, "capacity", Measure.MW, this::rating);
            add(placed, "ramp", Measure.RAMP, Conditions::ceiling);
            add(placed, "min_output", Measure.MW, Conditions::floor);
            add(placed, "min_up", Measure.HOURS, this::minimumTime);
            add(placed, "min_down", Measure.HOURS, this::minimumTime);
        }
    }

    private Condition minimumTime(Dial dial) {
        Lever any = dial.lowering();
        double step = scenario.grid().step().toSeconds() / 3600.0;
        return dial.condition(
                Role.LIMIT, dial::unset, new Lever(any.size(), any.most(), step, any.move(), any.wording()));
    }

    /** A free plant beside the load gives back any part of what it takes, or feeds in any part of what it would. */
    private static Setup shed(Setup setup, Dial demand) {
        return setup.map(scenario -> demand.block().replace(scenario, member -> {
            Signal mw = Revision.stated(member, "demand").orElse(Signal.of(0));
            Solar plant = Solar.named(member.name() + " shed").available(mw.abs());
            if (member instanceof Zone zone) {
                return Stream.of(zone.demand(mw.max(0)).add(plant));
            }
            return member instanceof Load load ? Stream.of(load.demand(mw.max(0)), plant) : Stream.of(member);
        }));
    }

    private void store(Placed<Member> placed, Storage store) {
        Revision block = new Revision(placed.path(), false);
        store.socFinal().ifPresent(soc -> found.add(state(block, store, "soc_final", soc)));
        boolean hasBothWays = POWERS.stream()
                .skip(1)
                .allMatch(way -> Revision.stated(store, way).isPresent());
        POWERS.stream().skip(hasBothWays ? 1 : 0).forEach(power -> add(placed, power, Measure.MW, this::rating));
        add(placed, "soc_min", Measure.FRACTION, Conditions::floor);
        add(placed, "soc_max", Measure.FRACTION, Conditions::ceiling);
        add(placed, "capacity", Measure.MWH, this::capacity);
        found.add(state(block, store, "soc_initial", store.socInitial()));
        add(placed, "ramp", Measure.RAMP, Conditions::ceiling);
        store.cycleLimits()
                .keySet()
                .forEach(period -> add(placed, Storage.cycleLimit(period), Measure.CYCLES, Conditions::ceiling));
        add(placed, "min_lifespan", Measure.YEARS, Conditions::floor);
    }

    /** A smaller store reaches a soc sooner. */
    private Condition capacity(Dial dial) {
        Lever less = dial.lowering();
        return dial.condition(
                Role.LIMIT,
                setup -> unbounded(setup, dial),
                dial.raising(),
                new Lever(less.size(), MOST_SHRINKAGE * less.most(), 0, less.move(), less.wording()));
    }

    /** The store may hold less than nothing and more than all, unless its soc_min or soc_max forbids that. */
    private Setup unbounded(Setup setup, Dial capacity) {
        Revision block = capacity.block();
        double mwh = capacity.highest() > 0 ? capacity.highest() : usualMw;
        double beyond = ampleMw
                        * Math.sqrt(
                                scenario.grid().totalHours() * scenario.grid().hours(0))
                        / mwh
                + usualMw * scenario.grid().totalHours() / mwh;
        return capacity.set(setup, mwh)
                .map(each -> block.fill(block.fill(each, "soc_min", -beyond), "soc_max", 1 + beyond));
    }

    /** The states at both ends bind also where they keep their defaults. */
    private Condition state(Revision block, Storage store, String property, double soc) {
        boolean isEnd = property.equals("soc_final");
        Dial dial = new Dial(name(block, property), block, Measure.FRACTION, Signal.of(soc), false, steps, 1);
        List<Lever> levers = new ArrayList<>();
        for (Lever stated : List.of(dial.raising(), dial.lowering())) {
            levers.add(new Lever(
                    1,
                    stated.most(),
                    0,
                    (setup, amount) -> stated.move().by(setup.map(each -> block.fill(each, property, soc)), amount),
                    stated.wording()));
        }
        UnaryOperator<Setup> lift =
                setup -> setup.map(each -> isEnd ? block.set(each, "free", Signal.of(1)) : block.opened(each));
        if (isEnd) {
            levers.add(Lever.toggle(dial.name().text() + " = free", lift));
        }
        String shown = Measure.FRACTION.value(soc)
                + (Revision.stated(store, property).isPresent() ? "" : isEnd ? ", as at the start" : " by default");
        return new Condition(
                dial.name(), isEnd ? Role.GOAL : Role.LIMIT, Measure.FRACTION, over -> shown, lift, levers);
    }
}
