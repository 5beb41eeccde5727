package org.flexfolio.runtime.model;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.series.Signal;

/** A part of a power system that has one price. */
public final class Zone extends Member {
    /** No model can give an asset this name. */
    private static final String OWN_LOAD = "own demand";

    private final List<Member> members;

    private Zone(Settings settings, List<Member> members) {
        super(settings);
        this.members = members;
    }

    public static Zone named(String name) {
        return new Zone(Settings.named(name), List.of());
    }

    public Zone add(Asset asset) {
        return new Zone(settings, extended(name(), members, asset));
    }

    @Override
    public List<Member> members() {
        return members;
    }

    public List<Placed<Asset>> assets() {
        return new Placed<>(name(), this).assets();
    }

    /** Negative where the zone feeds in. */
    public Zone demand(Signal mw) {
        return new Zone(settings.with("demand", Range.ANY, mw), members);
    }

    public Zone demand(double mw) {
        return demand(Signal.of(mw));
    }

    public Signal demand() {
        return settings.signal("demand", 0);
    }

    /** Its own demand and that of its loads. */
    public Signal totalDemand() {
        Signal total = demand();
        for (Placed<Asset> placed : assets()) {
            total = placed.member() instanceof Load load ? total.plus(load.demand()) : total;
        }
        return total;
    }

    /** The surplus that arises after the day-ahead market; negative for a shortage. */
    public Zone imbalance(Signal mw) {
        return new Zone(settings.with("imbalance", Range.ANY, mw), members);
    }

    public Zone imbalance(double mw) {
        return imbalance(Signal.of(mw));
    }

    public Signal imbalance() {
        return settings.signal("imbalance", 0);
    }

    public Zone unservedPrice(Signal perMwh) {
        return new Zone(settings.with("unserved_price", Range.NOT_NEGATIVE, perMwh), members);
    }

    public Zone unservedPrice(double perMwh) {
        return unservedPrice(Signal.of(perMwh));
    }

    /** Empty where all demand must be met. */
    public Optional<Signal> unservedPrice() {
        return settings.find("unserved_price");
    }

    /** Without limits or fees, and with its own demand as a load. */
    Connection connection() {
        return new Connection(
                name(),
                Cluster.named(name()),
                add(Load.named(OWN_LOAD).demand(demand())).assets());
    }

    @Override
    Zone map(Change change) {
        return new Zone(
                change.of(this), members.stream().map(held -> held.map(change)).toList());
    }

    @Override
    Zone holding(List<Member> held) {
        return new Zone(settings, held);
    }

    public Zone add(Units<? extends Asset> units) {
        return holding(extended(name(), members, units));
    }
}
