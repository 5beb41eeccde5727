package org.flexfolio.runtime.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Zones and the lines between them, which make their own prices. It is a view of a portfolio whose members they are, so
 * a unit's path is its zone's name and its own. Each setter returns a changed copy.
 */
public final class PowerSystem {
    /** How a zone's price is found. */
    public enum Pricing {
        /** What one more MWh there would cost, with the commitments fixed. */
        SHADOW,
        /** The cost of the dearest plant that runs in the zones from which no full line parts it. */
        DEAREST_RUNNING
    }

    private final Portfolio portfolio;
    private final Settings settings;

    PowerSystem(Portfolio portfolio, Settings settings) {
        this.portfolio = portfolio;
        this.settings = settings;
    }

    public static PowerSystem named(String name) {
        return new PowerSystem(Portfolio.named(name), Settings.named(name));
    }

    public String name() {
        return settings.name();
    }

    public PowerSystem pricingShadow() {
        return new PowerSystem(portfolio, settings.with("pricing", Pricing.SHADOW));
    }

    public PowerSystem pricingDearestRunning() {
        return new PowerSystem(portfolio, settings.with("pricing", Pricing.DEAREST_RUNNING));
    }

    public Pricing pricing() {
        return settings.choice("pricing", Pricing.SHADOW);
    }

    public PowerSystem add(Zone zone) {
        return new PowerSystem(portfolio.add(zone), settings);
    }

    public PowerSystem add(Line line) {
        return new PowerSystem(portfolio.add(line), settings);
    }

    public PowerSystem add(OperatingReserve reserve) {
        return new PowerSystem(portfolio.add(reserve), settings);
    }

    public List<OperatingReserve> reserves() {
        return members(OperatingReserve.class);
    }

    public List<Zone> zones() {
        return members(Zone.class);
    }

    public List<Line> lines() {
        return members(Line.class);
    }

    private <T> List<T> members(Class<T> kind) {
        return portfolio.members().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The assets of one kind, in the order written. */
    public <T extends Asset> List<Placed<T>> units(Class<T> kind) {
        return zones().stream()
                .flatMap(zone -> zone.assets().stream())
                .filter(placed -> kind.isInstance(placed.member()))
                .map(placed -> new Placed<>(placed.path(), kind.cast(placed.member())))
                .toList();
    }

    /** What an investor in the system owns: all storage, and each plant that states a capex or an opex. */
    public List<Placed<Asset>> project() {
        return units(Asset.class).stream()
                .filter(placed -> placed.member() instanceof Storage
                        || Stream.of("capex", "opex")
                                .anyMatch(cost ->
                                        placed.member().settings.find(cost).isPresent()))
                .toList();
    }

    /** The zone with this name, or the one that holds the unit with this path. */
    public Zone zoneOf(String path) {
        return zones().stream()
                .filter(zone -> path.equals(zone.name()) || path.startsWith(zone.name() + "."))
                .findFirst()
                .orElseThrow(() -> new InvalidModelException(name() + " has no zone " + path));
    }

    public PowerSystem mapZones(UnaryOperator<Zone> change) {
        return new PowerSystem(
                portfolio.holding(portfolio.members().stream()
                        .map(member -> member instanceof Zone zone ? change.apply(zone) : member)
                        .toList()),
                settings);
    }

    public PowerSystem mapLines(UnaryOperator<Line> change) {
        return new PowerSystem(
                portfolio.holding(portfolio.members().stream()
                        .map(member -> member instanceof Line line ? change.apply(line) : member)
                        .toList()),
                settings);
    }

    public PowerSystem mapUnits(Function<Placed<Asset>, Asset> change) {
        return mapZones(zone -> zone.holding(zone.members().stream()
                .map(member -> member instanceof Asset asset
                        ? change.apply(new Placed<>(zone.name() + "." + asset.name(), asset))
                        : member)
                .toList()));
    }

    /** With only those assets that pass the test. */
    public PowerSystem retaining(Predicate<Placed<Asset>> kept) {
        return mapZones(zone -> zone.holding(zone.members().stream()
                .filter(member -> !(member instanceof Asset asset)
                        || kept.test(new Placed<>(zone.name() + "." + asset.name(), asset)))
                .toList()));
    }

    /** Throws {@link InvalidModelException} if it states what only an auction or a redispatch reads. */
    public void checkWithoutMarket() {
        for (Placed<Member> placed : portfolio.everything()) {
            Member member = placed.member();
            boolean unread = member instanceof OperatingReserve
                    || Stream.of("imbalance", "schedule", "volume_max")
                            .anyMatch(property -> member.settings.find(property).isPresent())
                    || (member instanceof Storage store
                            && (store.service() == Storage.Service.AFRR
                                    || store.service() == Storage.Service.PEAK_SHAVING));
            if (unread) {
                throw new InvalidModelException(placed.path() + " needs an auction or an ancillary market");
            }
        }
    }

    Portfolio portfolio() {
        return portfolio.clearedBy(settings);
    }

    void check(Scenario scenario) {
        if (zones().isEmpty()) {
            throw new InvalidModelException(name() + " has no zone");
        }
        reserves().forEach(reserve -> reserve.zones().forEach(this::zoneOf));
        for (Line line : lines()) {
            zoneOf(line.from());
            zoneOf(line.to());
        }
        if (scenario.uncertainty().isPresent()
                || scenario.sizing().isPresent()
                || scenario.objective() != Objective.PROFIT
                || portfolio.hasForecast()) {
            throw new InvalidModelException(
                    name() + " is a system, which has no uncertainty, forecast, open size or objective of its own");
        }
    }
}
