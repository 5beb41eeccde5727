package org.flexfolio.runtime.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.time.TimeGrid;
import org.jspecify.annotations.Nullable;

/** A portfolio, its market and the user's rules over one period. Each setter returns a changed copy. */
public final class Scenario {
    private record Frame(TimeGrid grid, Origin origin, String currency) {}

    private final Settings settings;
    private final Frame frame;
    private final Portfolio portfolio;
    private final @Nullable Market market;
    private final List<Requirement> requirements;

    private Scenario(
            Settings settings,
            Frame frame,
            Portfolio portfolio,
            @Nullable Market market,
            List<Requirement> requirements) {
        this.settings = settings;
        this.frame = frame;
        this.portfolio = portfolio;
        this.market = market;
        this.requirements = requirements;
    }

    /** An empty scenario in euros; faults of the whole of it are reported at {@code origin}. */
    public static Scenario of(String name, TimeGrid grid, Origin origin) {
        return new Scenario(
                Settings.named(name), new Frame(grid, origin, "EUR"), Portfolio.named(name), null, List.of());
    }

    public Scenario currency(String code) {
        if (!code.matches("[A-Z]{3}")) {
            throw new InvalidModelException("\"" + code + "\" is no ISO currency code");
        }
        return new Scenario(settings, new Frame(grid(), origin(), code), portfolio, market, requirements);
    }

    public String currency() {
        return frame.currency();
    }

    /** How close to the optimum the profit must be proven to lie, as a fraction. */
    public Scenario gap(double fraction) {
        return new Scenario(settings.with("gap", Range.FRACTION, fraction), frame, portfolio, market, requirements);
    }

    public double gap() {
        return settings.number("gap", 1e-4);
    }

    public Scenario timeLimit(double hours) {
        return new Scenario(settings.with("time_limit", Range.POSITIVE, hours), frame, portfolio, market, requirements);
    }

    /** In hours; infinite unless set. */
    public double timeLimit() {
        return settings.number("time_limit", Double.POSITIVE_INFINITY);
    }

    public Scenario portfolio(Portfolio traded) {
        return new Scenario(settings, frame, traded, market, requirements);
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public Scenario add(Market added) {
        if (market != null) {
            throw new InvalidModelException(
                    name() + " sells its energy on " + market.name() + ", so it cannot also on " + added.name());
        }
        return new Scenario(settings, frame, portfolio, added, requirements);
    }

    public Scenario require(Requirement rule) {
        return new Scenario(
                settings,
                frame,
                portfolio,
                market,
                Stream.concat(requirements.stream(), Stream.of(rule)).toList());
    }

    public String name() {
        return settings.name();
    }

    public TimeGrid grid() {
        return frame.grid();
    }

    public Origin origin() {
        return frame.origin();
    }

    /** Without one, energy costs and earns nothing. */
    public Optional<Market> market() {
        return Optional.ofNullable(market);
    }

    public List<Requirement> requirements() {
        return requirements;
    }

    /**
     * Checks what no setter can: required properties, every step of every series, and the paths in rules.
     *
     * @throws InvalidModelException at the first value that has no meaning
     */
    public void check() {
        Map<String, Member> members = new HashMap<>();
        for (Placed<Member> placed : portfolio.everything()) {
            placed.member().check(grid());
            members.put(placed.path(), placed.member());
        }
        market().ifPresent(traded -> traded.check(grid()));
        requirements.forEach(rule -> rule.check(grid(), members));
    }
}
