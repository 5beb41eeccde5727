package org.flexfolio.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.spot;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;

/** Scenarios small enough to work out by hand. They start on Monday 1 January 2024, UTC. */
public final class Cases {
    public static final Duration HOUR = Duration.ofHours(1);
    public static final Duration QUARTER = Duration.ofMinutes(15);
    public static final Duration MINUTE = Duration.ofMinutes(1);
    public static final Origin HERE = Origin.at("case.folio", 7);
    public static final Method WINDOWS = new Method(SolverChoice.LP_SOLVE, 2, false, 2);

    private Cases() {}

    public static TimeGrid grid(int steps, Duration step) {
        LocalDateTime from = LocalDateTime.of(2024, 1, 1, 0, 0);
        return TimeGrid.of(from, from.plus(step.multipliedBy(steps)), ZoneId.of("UTC"), step);
    }

    public static Signal each(double... values) {
        return Signal.of(values);
    }

    /** 1 MW and 2 MWh, lossless, and empty at both ends. */
    public static Storage battery() {
        return Storage.named("B").power(1).capacity(2).socInitial(0);
    }

    public static Scenario scenario(TimeGrid grid, Member... members) {
        Portfolio portfolio = Portfolio.named("P");
        for (Member member : members) {
            portfolio = portfolio.add(member);
        }
        return Scenario.of("S", grid, HERE).portfolio(portfolio).gap(0);
    }

    /** One hour for each price. */
    public static Scenario spot(Member member, double... prices) {
        return spot(Duration.ofHours(1), member, prices);
    }

    public static Scenario spot(Duration step, Member member, double... prices) {
        return scenario(grid(prices.length, step), member)
                .add(DayAheadMarket.named("Spot").price(each(prices)));
    }

    /** Solves in windows and in one piece, which must agree. */
    public static Replay solve(Scenario scenario) {
        Result windows = Result.of(scenario, WINDOWS);
        Result whole = Result.of(scenario, new Method(SolverChoice.LP_SOLVE, 1, true));
        assertThat(List.of(windows.status(), whole.status())).containsOnly("optimal");
        double profit = whole.replay().profit();
        assertThat(windows.replay().profit()).isCloseTo(profit, within(1e-8 * (1 + Math.abs(profit))));
        return windows.replay();
    }

    /** For what is not called optimal. */
    public static Result run(Scenario scenario) {
        return Result.of(scenario, WINDOWS);
    }

    public static void assertClose(double found, double wanted) {
        assertThat(found).isCloseTo(wanted, within(1e-6));
    }

    public static void assertAllClose(double[] found, double... wanted) {
        assertThat(found).containsExactly(wanted, within(1e-6));
    }

    public static void assertProfit(Scenario scenario, double wanted) {
        assertThat(solve(scenario).profit()).isCloseTo(wanted, within(1e-8 * Math.abs(wanted) + 1e-9));
    }

    public static void assertInfeasible(Scenario scenario) {
        for (Method method : List.of(WINDOWS, new Method(SolverChoice.LP_SOLVE, 1, true))) {
            assertThatThrownBy(() -> Result.of(scenario, method)).isInstanceOf(InfeasibleException.class);
        }
    }
}
