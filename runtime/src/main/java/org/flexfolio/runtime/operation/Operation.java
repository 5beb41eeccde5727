package org.flexfolio.runtime.operation;

import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.RestorationMarket;
import org.flexfolio.runtime.schedule.Schedule;

/** The actual phase: what the portfolio does when a plan, or a rule, meets what really happens. */
public final class Operation {
    private Operation() {}

    /** Keeps the plan's bids and positions, and follows its powers where it can. */
    public static Schedule following(Situation actual, Schedule plan) {
        Schedule schedule = new Schedule(actual.scenario());
        schedule.keepDealsOf(plan);
        for (ConnectionControl control : controls(actual, plan, schedule, true)) {
            IntStream.range(0, actual.grid().steps()).forEach(control::step);
        }
        return schedule;
    }

    /** Bids and trades by Siemensma's reactive rule. */
    public static Schedule reacting(Situation actual, RestorationMarket<?> market) {
        Schedule plan = new Schedule(actual.scenario());
        Schedule schedule = new Schedule(actual.scenario());
        List<ConnectionControl> controls = controls(actual, plan, schedule, false);
        ReactiveRule rule = new ReactiveRule(actual, market, controls, plan, schedule);
        for (Span block : actual.reserves().get(0).rules().blocks().on(actual.grid())) {
            rule.bid(block);
            for (int t = block.from(); t < block.until(); t++) {
                rule.trade(t);
                for (ConnectionControl control : controls) {
                    control.step(t);
                }
            }
        }
        return schedule;
    }

    private static List<ConnectionControl> controls(
            Situation actual, Schedule plan, Schedule schedule, boolean managed) {
        return actual.scenario().portfolio().connections().stream()
                .map(connection -> new ConnectionControl(connection, actual, plan, schedule, managed))
                .toList();
    }
}
