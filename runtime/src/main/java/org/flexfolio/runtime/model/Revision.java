package org.flexfolio.runtime.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;

/**
 * Reads and changes the settings of one block by their names in the language. Nothing that the model computes from a
 * setting follows it, and a value may leave its property's range.
 *
 * @param path a member's, or a market's name
 */
public record Revision(String path, boolean isMarket) {
    /** Empty if the property keeps its default. A step table stands with its highest value. */
    public static Optional<Signal> stated(Block block, String property) {
        return block.settings.find(property);
    }

    public static boolean isTable(Block block, String property) {
        return table(block.settings, property).isPresent();
    }

    private static Optional<StepTable> table(Settings settings, String property) {
        return settings.table(property)
                .filter(table -> Double.isFinite(table.keys().get(0)));
    }

    /** Makes a change in the scenario and in each of its forecasts. */
    public static Scenario throughout(Scenario scenario, UnaryOperator<Scenario> change) {
        Scenario changed = change.apply(scenario);
        return scenario.uncertainty()
                .map(doubt -> changed.uncertainty(doubt.map(change)))
                .orElse(changed);
    }

    /** Without these properties on any member. */
    public static Portfolio without(Portfolio portfolio, List<String> properties) {
        return portfolio.map(member -> {
            Settings left = member.settings;
            for (String property : properties) {
                left = left.find(property).isPresent() ? left.without(property) : left;
            }
            return left;
        });
    }

    /** With {@link Asset#startsOpen} for every asset. */
    public static Portfolio opened(Portfolio portfolio) {
        return portfolio.map(member -> member.settings.with(Asset.OPEN_START, Range.ANY, 1));
    }

    public Scenario opened(Scenario scenario) {
        return set(scenario, Asset.OPEN_START, Signal.of(1));
    }

    public Scenario set(Scenario scenario, String property, Signal values) {
        return revise(scenario, settings -> settings.with(property, Range.ANY, values));
    }

    public Scenario unset(Scenario scenario, String property) {
        return revise(scenario, settings -> settings.without(property));
    }

    /** Sets a property only if it keeps its default. */
    public Scenario fill(Scenario scenario, String property, double value) {
        return revise(
                scenario,
                settings -> settings.find(property).isPresent() ? settings : settings.with(property, Range.ANY, value));
    }

    /** Changes a stated property: each value of its series or of its step table. */
    public Scenario change(Scenario scenario, String property, UnaryOperator<Signal> change) {
        return revise(
                scenario,
                settings -> table(settings, property)
                        .map(table -> settings.with(
                                property,
                                Range.ANY,
                                table.map(
                                        value -> change.apply(Signal.of(value)).at(0))))
                        .or(() -> settings.find(property)
                                .map(values -> settings.with(property, Range.ANY, change.apply(values))))
                        .orElse(settings));
    }

    /** With other members in the place of this one. */
    public Scenario replace(Scenario scenario, Function<Member, Stream<Member>> others) {
        Portfolio portfolio = scenario.portfolio();
        return scenario.portfolio(portfolio.holding(replace(portfolio.members(), path, others)));
    }

    private static List<Member> replace(List<Member> members, String below, Function<Member, Stream<Member>> others) {
        int dot = below.indexOf('.');
        String name = dot < 0 ? below : below.substring(0, dot);
        return members.stream()
                .flatMap(member -> !member.name().equals(name)
                        ? Stream.of(member)
                        : dot < 0
                                ? others.apply(member)
                                : Stream.of(
                                        member.holding(replace(member.members(), below.substring(dot + 1), others))))
                .toList();
    }

    private Scenario revise(Scenario scenario, UnaryOperator<Settings> change) {
        if (isMarket) {
            return scenario.mapMarkets(
                    market -> market.name().equals(path) ? market.with(change.apply(market.settings)) : market);
        }
        return replace(
                scenario,
                member -> Stream.of(
                        member.map(each -> each.equals(member) ? change.apply(each.settings) : each.settings)));
    }
}
