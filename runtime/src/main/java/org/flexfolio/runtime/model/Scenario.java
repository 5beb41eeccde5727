package org.flexfolio.runtime.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;

/** A portfolio, its markets and the user's rules over one period. Each setter returns a changed copy. */
public final class Scenario {
    private record Frame(
            TimeGrid grid,
            Origin origin,
            String currency,
            Optional<Uncertainty> uncertainty,
            Optional<Finance> finance,
            Optional<Sizing> sizing) {}

    private final Settings settings;
    private final Frame frame;
    private final Portfolio portfolio;
    private final List<Market> markets;
    private final List<Requirement> requirements;

    private Scenario(
            Settings settings, Frame frame, Portfolio portfolio, List<Market> markets, List<Requirement> requirements) {
        this.settings = settings;
        this.frame = frame;
        this.portfolio = portfolio;
        this.markets = markets;
        this.requirements = requirements;
    }

    /** An empty scenario in euros; faults of the whole of it are reported at {@code origin}. */
    public static Scenario of(String name, TimeGrid grid, Origin origin) {
        return new Scenario(
                Settings.named(name),
                new Frame(grid, origin, "EUR", Optional.empty(), Optional.empty(), Optional.empty()),
                Portfolio.named(name),
                List.of(),
                List.of());
    }

    private Scenario with(Settings changed) {
        return new Scenario(changed, frame, portfolio, markets, requirements);
    }

    private Scenario with(Frame changed) {
        return new Scenario(settings, changed, portfolio, markets, requirements);
    }

    public Scenario currency(String code) {
        if (!code.matches("[A-Z]{3}")) {
            throw new InvalidModelException("\"" + code + "\" is no ISO currency code");
        }
        return with(new Frame(grid(), origin(), code, uncertainty(), finance(), sizing()));
    }

    public String currency() {
        return frame.currency();
    }

    /** How close to the optimum the profit must be proven to lie, as a fraction. */
    public Scenario gap(double fraction) {
        return with(settings.with("gap", Range.FRACTION, fraction));
    }

    public double gap() {
        return settings.number("gap", 1e-4);
    }

    public Scenario timeLimit(double hours) {
        return with(settings.with("time_limit", Range.POSITIVE, hours));
    }

    public double timeLimit() {
        return settings.number("time_limit", Double.POSITIVE_INFINITY);
    }

    public Scenario objectiveProfit() {
        return with(settings.with("objective", Objective.PROFIT));
    }

    public Scenario objectivePeak() {
        return with(settings.with("objective", Objective.PEAK));
    }

    public Scenario objectiveLevelling() {
        return with(settings.with("objective", Objective.LEVELLING));
    }

    public Objective objective() {
        return settings.choice("objective", Objective.PROFIT);
    }

    public Scenario objectivePeriodDay() {
        return with(settings.with("objective_period", Period.DAY));
    }

    public Scenario objectivePeriodWeek() {
        return with(settings.with("objective_period", Period.WEEK));
    }

    public Scenario objectivePeriodMonth() {
        return with(settings.with("objective_period", Period.MONTH));
    }

    public Scenario objectivePeriodYear() {
        return with(settings.with("objective_period", Period.YEAR));
    }

    /** How far ahead each plan looks. */
    public Scenario window(double hours) {
        return with(settings.with("window", Range.POSITIVE, hours));
    }

    public double window() {
        return settings.number("window", Double.POSITIVE_INFINITY);
    }

    /** How much of each plan is carried out. */
    public Scenario commit(double hours) {
        return with(settings.with("commit", Range.POSITIVE, hours));
    }

    public double commit() {
        return settings.number("commit", window());
    }

    /** The stretches that each have a peak or a spread of their own. */
    public List<Span> objectivePeriods() {
        return settings.find("objective_period")
                .map(set -> grid().spans(settings.choice("objective_period", Period.DAY)))
                .orElse(List.of(new Span(0, grid().steps(), 1)));
    }

    public Scenario uncertainty(Uncertainty doubt) {
        return with(new Frame(grid(), origin(), currency(), Optional.of(doubt), finance(), sizing()));
    }

    public Optional<Uncertainty> uncertainty() {
        return frame.uncertainty();
    }

    public Scenario finance(Finance terms) {
        return with(new Frame(grid(), origin(), currency(), uncertainty(), Optional.of(terms), sizing()));
    }

    public Optional<Finance> finance() {
        return frame.finance();
    }

    public Scenario sizing(Sizing open) {
        return with(new Frame(grid(), origin(), currency(), uncertainty(), finance(), Optional.of(open)));
    }

    public Optional<Sizing> sizing() {
        return frame.sizing();
    }

    /** With every store changed, in the forecasts too. */
    public Scenario mapStores(Function<Placed<Storage>, Storage> change) {
        Scenario changed = portfolio(portfolio.mapStores(change));
        return uncertainty()
                .map(doubt -> changed.uncertainty(
                        doubt.map(outcome -> outcome.portfolio(outcome.portfolio.mapStores(change)))))
                .orElse(changed);
    }

    public boolean appliesFade() {
        return portfolio.stores().stream()
                .anyMatch(store -> store.member().ageing().fade() == Ageing.Fade.APPLIED);
    }

    /** Whether a twin, built from the same model with other numbers, differs in no more than these properties of its members. */
    public boolean differsOnlyIn(Set<String> properties, Scenario twin) {
        int steps = grid().steps();
        List<Placed<Member>> members = portfolio.everything();
        List<Placed<Member>> twins = twin.portfolio.everything();
        return settings.differences(twin.settings, steps).findAny().isEmpty()
                && IntStream.range(0, members.size())
                        .allMatch(m -> members.get(m)
                                .member()
                                .settings
                                .differences(twins.get(m).member().settings, steps)
                                .allMatch(property -> properties.contains(property)
                                        && !(members.get(m).member() instanceof Generator)))
                && IntStream.range(0, markets.size())
                        .allMatch(m -> markets.get(m)
                                .settings
                                .differences(twin.markets.get(m).settings, steps)
                                .findAny()
                                .isEmpty())
                && IntStream.range(0, requirements.size())
                        .allMatch(r -> requirements.get(r).isSameAs(twin.requirements.get(r), steps));
    }

    public Scenario portfolio(Portfolio traded) {
        return new Scenario(settings, frame, traded, markets, requirements);
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    /** Its zones and lines take the portfolio's place. */
    public Scenario system(PowerSystem cleared) {
        return portfolio(cleared.portfolio());
    }

    /** Present if the scenario makes its prices instead of taking them. */
    public Optional<PowerSystem> system() {
        return portfolio.system();
    }

    public Scenario add(Market added) {
        Scenario more = new Scenario(
                settings,
                frame,
                portfolio,
                Stream.concat(markets.stream(), Stream.of(added)).toList(),
                requirements);
        new MarketMix(more).checkMarkets();
        return more;
    }

    /** Without a market for it, energy costs and earns nothing. */
    public List<Market> markets() {
        return markets;
    }

    /** The market whose rule, in place of an optimiser, runs the stores. */
    public Optional<RestorationMarket<?>> reactive() {
        for (Market market : markets) {
            if (market instanceof RestorationMarket<?> reserve
                    && reserve.dispatch() == RestorationMarket.Dispatch.REACTIVE) {
                return Optional.of(reserve);
            }
        }
        return Optional.empty();
    }

    /** The market of the balance group that its homes serve. It settles none of the portfolio's own energy. */
    public Optional<ImbalanceMarket> compensating() {
        return markets.stream()
                .filter(ImbalanceMarket.class::isInstance)
                .map(ImbalanceMarket.class::cast)
                .filter(market -> market.strategy() == ImbalanceMarket.Strategy.COMPENSATE)
                .findFirst();
    }

    public Scenario withoutCompensation() {
        List<Market> others = markets.stream()
                .filter(market -> !compensating().equals(Optional.of(market)))
                .toList();
        return new Scenario(settings, frame, portfolio, others, requirements);
    }

    public Scenario require(Requirement rule) {
        return requirements(
                Stream.concat(requirements.stream(), Stream.of(rule)).toList());
    }

    /** With these rules in the place of all earlier ones. */
    public Scenario requirements(List<Requirement> rules) {
        return new Scenario(settings, frame, portfolio, markets, List.copyOf(rules));
    }

    public List<Requirement> requirements() {
        return requirements;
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

    /** The portfolio and the rules of some steps, without markets or uncertainty. */
    public Scenario slice(int from, int until) {
        return new Scenario(
                settings,
                new Frame(
                        grid().slice(from, until),
                        origin(),
                        currency(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                portfolio.slice(from, until),
                List.of(),
                requirements.stream().map(rule -> rule.slice(from, until)).toList());
    }

    Scenario mapMarkets(UnaryOperator<Market> change) {
        return new Scenario(
                settings, frame, portfolio, markets.stream().map(change).toList(), requirements);
    }

    Scenario clamped() {
        return new Scenario(
                settings,
                frame,
                portfolio.map(member -> member.settings.clamped()),
                markets.stream()
                        .map(market -> market.with(market.settings.clamped()))
                        .toList(),
                requirements);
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
        Map<String, Market> named = new HashMap<>();
        for (Market market : markets) {
            market.check(grid());
            named.put(market.name(), market);
        }
        requirements.forEach(rule -> rule.check(grid(), members, named));
        system().ifPresent(system -> system.check(this));
        Slices.check(this);
        uncertainty().ifPresent(Uncertainty::check);
        finance().ifPresent(Finance::check);
        new MarketMix(this).checkSettings();
        new HomeMix(this).check();
    }
}
