package org.flexfolio.runtime.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Clusters, sites and assets that trade as one. */
public final class Portfolio {
    private final String name;
    private final List<Member> members;
    private final Optional<Settings> system;

    private Portfolio(String name, List<Member> members, Optional<Settings> system) {
        this.system = system;
        this.name = name;
        this.members = members;
    }

    public static Portfolio named(String name) {
        return new Portfolio(Settings.named(name).name(), List.of(), Optional.empty());
    }

    public Portfolio add(Member member) {
        return holding(Member.extended(name, members, member));
    }

    Portfolio holding(List<Member> held) {
        return new Portfolio(name, held, system);
    }

    /** As the zones and lines of a system with these settings. */
    Portfolio clearedBy(Settings rules) {
        return new Portfolio(name, members, Optional.of(rules));
    }

    Optional<PowerSystem> system() {
        return system.map(rules -> new PowerSystem(this, rules));
    }

    public Portfolio add(Units<?> units) {
        return holding(Member.extended(name, members, units));
    }

    public String name() {
        return name;
    }

    public List<Member> members() {
        return members;
    }

    /** Every cluster, site and asset, each before what it holds. */
    public List<Placed<Member>> everything() {
        return members.stream()
                .flatMap(member -> new Placed<>(member.name(), member).andBelow())
                .toList();
    }

    /** One for each cluster or zone, then one without limits or fees for whatever lies outside them. */
    public List<Connection> connections() {
        List<Connection> connections = new ArrayList<>();
        List<Placed<Asset>> outside = new ArrayList<>();
        for (Member member : members) {
            List<Placed<Asset>> assets = new Placed<>(member.name(), member).assets();
            if (member instanceof Cluster cluster) {
                connections.add(new Connection(cluster.name(), cluster, assets));
            } else if (member instanceof Zone zone) {
                connections.add(zone.connection());
            } else {
                outside.addAll(assets);
            }
        }
        if (!outside.isEmpty() || members.stream().anyMatch(HomeGroup.class::isInstance) || connections.isEmpty()) {
            connections.add(new Connection("", Cluster.named(name), List.copyOf(outside)));
        }
        return List.copyOf(connections);
    }

    /** The steps from {@code from} up to {@code until}. */
    public Portfolio slice(int from, int until) {
        return map(member -> member.settings.slice(from, until));
    }

    /** With each forecast in the place of what it forecasts. */
    public Portfolio asForecast() {
        return map(member -> member.settings.forecastAs(member instanceof Load ? "demand" : "available"));
    }

    public Portfolio withoutForecast() {
        return map(member -> member.settings.without("forecast"));
    }

    public boolean hasForecast() {
        return everything().stream()
                .anyMatch(placed -> placed.member().settings.find("forecast").isPresent());
    }

    public List<Placed<Storage>> stores() {
        return everything().stream()
                .filter(placed -> placed.member() instanceof Storage)
                .map(placed -> new Placed<>(placed.path(), (Storage) placed.member()))
                .toList();
    }

    /** Whether any store follows the rule of self-consumption. */
    public boolean hasHomes() {
        return !homeGroups().isEmpty()
                || stores().stream().anyMatch(store -> store.member().isRuleDriven());
    }

    public List<Placed<HomeGroup>> homeGroups() {
        return everything().stream()
                .filter(placed -> placed.member() instanceof HomeGroup)
                .map(placed -> new Placed<>(placed.path(), (HomeGroup) placed.member()))
                .toList();
    }

    /** With other members in the place of those at these paths. */
    public Portfolio replacing(Map<String, Member> others) {
        return holding(members.stream()
                .map(member -> new Placed<>(member.name(), member).replacing(others))
                .toList());
    }

    /** With every store changed. */
    public Portfolio mapStores(Function<Placed<Storage>, Storage> change) {
        return holding(members.stream()
                .map(member -> new Placed<>(member.name(), member).mapStores(change))
                .toList());
    }

    Portfolio map(Member.Change change) {
        return holding(members.stream().map(member -> member.map(change)).toList());
    }
}
