package org.flexfolio.runtime.finance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;

/** An investment's cash flows. They fall at each year's end, and those of year 0 at its start. */
public final class Appraisal {
    /**
     * One kind of money in each year; what is paid is negative.
     *
     * @param name the user's for a market or a cash flow
     */
    public record Line(String name, double[] amounts) {}

    private final Scenario scenario;
    private final Finance finance;
    private final List<Year> years = new ArrayList<>();
    private final Lives lives;
    private final double[] remaining;
    private final List<Line> lines = new ArrayList<>();
    private final Returns returns;

    private Appraisal(Scenario scenario, Year first, Function<Scenario, Year> solve) {
        this.scenario = scenario;
        finance = scenario.finance().orElseThrow();
        lives = new Lives(finance, scenario.portfolio());
        remaining = new double[finance.lifetime() + 1];
        remaining[0] = lives.remaining();
        years.add(Year.IDLE);
        boolean simulated = finance.years() == Finance.Years.SIMULATED
                && first.fades().values().stream().anyMatch(fade -> fade > 0);
        for (int year = 1; year <= finance.lifetime(); year++) {
            years.add(year > 1 && simulated ? solve.apply(faded()) : first);
            lives.pass(year, years.get(year).fades());
            remaining[year] = lives.remaining();
        }
        addLines();
        returns = new Returns(each(
                year -> lines.stream().mapToDouble(line -> line.amounts()[year]).sum()));
    }

    /**
     * Of a scenario that has finance.
     *
     * @param solve gives a later year's result, where years are simulated
     */
    public static Appraisal of(Replay first, Function<Scenario, Replay> solve) {
        return new Appraisal(first.scenario(), Year.of(first), solve.andThen(Year::of));
    }

    /** The same from the years' results themselves. */
    public static Appraisal of(Scenario scenario, Year first, Function<Scenario, Year> solve) {
        return new Appraisal(scenario, first, solve);
    }

    /** Of a system's storage whose only income is what it saves in one market over the period. */
    public static Appraisal ofSaving(Replay replay, String market, double saving) {
        Year year =
                Year.of(replay).earningOnly(market, Year.scale(replay.scenario().grid()) * saving);
        return new Appraisal(replay.scenario(), year, later -> year);
    }

    /** The net present value of a project that earns and wears nothing. */
    public static double ofIdle(Scenario scenario) {
        return new Appraisal(scenario, Year.IDLE, later -> Year.IDLE).netPresentValue();
    }

    /** What one unit of the period's cash adds to the net present value. */
    public static double worthOfPeriod(Scenario scenario) {
        Finance finance = scenario.finance().orElseThrow();
        return Year.scale(scenario.grid())
                * IntStream.rangeClosed(1, finance.lifetime())
                        .mapToDouble(year -> inflation(finance, year) / Math.pow(1 + finance.discountRate(), year))
                        .sum();
    }

    private static double inflation(Finance finance, int year) {
        return Math.pow(1 + finance.inflation(), Math.max(0, year - 1));
    }

    private Scenario faded() {
        Map<String, Double> left = new HashMap<>();
        scenario.portfolio().stores().forEach(store -> left.put(store.path(), lives.remaining(store)));
        return scenario.mapStores(store -> store.member().remaining(left.getOrDefault(store.path(), 1.0)));
    }

    private void addLines() {
        List<Member> members =
                scenario.portfolio().everything().stream().map(Placed::member).toList();
        add("capex", year -> -capex(members, year));
        for (Market market : scenario.markets()) {
            add(
                    market.name() + ".revenue",
                    year -> years.get(year).markets().getOrDefault(market.name(), 0.0) * market.priceIndexIn(year));
        }
        scenario.system()
                .ifPresent(system -> add(
                        system.name() + ".revenue",
                        year -> years.get(year).markets().getOrDefault(Year.SYSTEM, 0.0)));
        add("subsidies", year -> years.get(year).subsidies());
        add("fees", year -> -years.get(year).fees());
        add("generation", year -> -years.get(year).generation());
        add("opex", year -> -opex(members, year));
        add("renewal", year -> -lives.renewal(year));
        finance.cashFlows().forEach(flow -> add(flow.name() + ".amount", flow::in));
    }

    private static double capex(List<? extends Member> members, int year) {
        return year == 0 ? members.stream().mapToDouble(Member::capex).sum() : 0;
    }

    private static double opex(List<? extends Member> members, int year) {
        return year == 0 ? 0 : members.stream().mapToDouble(Member::opex).sum() * Finance.HOURS_A_YEAR;
    }

    private void add(String name, IntToDoubleFunction amounts) {
        lines.add(new Line(name, inflated(amounts)));
    }

    private double[] inflated(IntToDoubleFunction amounts) {
        return each(year -> amounts.applyAsDouble(year) * inflation(finance, year));
    }

    private double[] each(IntToDoubleFunction values) {
        return IntStream.rangeClosed(0, finance.lifetime()).mapToDouble(values).toArray();
    }

    public List<Line> lines() {
        return lines;
    }

    /** Of the lines' sum. */
    public Returns returns() {
        return returns;
    }

    public double discountRate() {
        return finance.discountRate();
    }

    public double netPresentValue() {
        return returns.presentValue(finance.discountRate());
    }

    /** Per MWh: the stores' own costs and their charging over what they discharge, both discounted. Empty if that is nothing. */
    public OptionalDouble levelisedCost() {
        List<Storage> stores =
                scenario.portfolio().stores().stream().map(Placed::member).toList();
        double cost = new Returns(inflated(
                        year -> capex(stores, year) + opex(stores, year) + lives.renewal(year) + chargingCost(year)))
                .presentValue(finance.discountRate());
        double mwh = new Returns(each(year -> years.get(year).dischargedMwh())).presentValue(finance.discountRate());
        return mwh > 1e-9 ? OptionalDouble.of(cost / mwh) : OptionalDouble.empty();
    }

    private double chargingCost(int year) {
        Year result = years.get(year);
        return result.chargingCost()
                * scenario.markets().stream()
                        .filter(market -> result.chargingMarket().equals(Optional.of(market.name())))
                        .mapToDouble(market -> market.priceIndexIn(year))
                        .findFirst()
                        .orElse(1);
    }

    /** The stores that are replaced or upgraded, and have no price for it. */
    public Set<String> renewedForFree() {
        return lives.renewedForFree();
    }

    /** The share of the stores' new capacity that is left at a year's end, not counting an upgrade. */
    public double remainingCapacity(int year) {
        return remaining[year];
    }

    /** The year in which each store that is not replaced reaches its end of life, if that is within the lifetime. */
    public Map<String, Integer> wornOut() {
        return lives.wornOut();
    }

    /** What the period's result was multiplied by. */
    public double scale() {
        return Year.scale(scenario.grid());
    }
}
