package org.flexfolio.runtime.clearing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.flexfolio.runtime.homes.HomesRun;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.Rigour;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.Method;

/** Runs the homes by their rule, then plans and trades the rest of the portfolio around what they do in the reference. */
final class AroundHomes {
    /** The homes' part of the progress. */
    private static final double SIMULATION = 0.8;

    private AroundHomes() {}

    static Conclusion clear(Scenario scenario, Method method, DoubleConsumer progress) {
        HomesRun homes = HomesRun.of(scenario, method.threads(), done -> progress.accept(SIMULATION * done));
        Scenario rest = rest(scenario, homes);
        Situation actual = Situation.of(scenario);
        if (!leavesAChoice(rest, actual)) {
            Schedule schedule = new Schedule(scenario);
            homes.addTo(schedule);
            return Conclusion.byRule(new Replay(actual, schedule, Rigour.SIMULATED, homes), schedule);
        }
        Conclusion plan = Clearing.of(rest, method, done -> progress.accept(SIMULATION + (1 - SIMULATION) * done));
        homes.addTo(plan.schedule());
        Replay replay = new Replay(actual, plan.schedule(), Rigour.SIMULATED, homes);
        double ofHomes = replay.profit() - plan.replay().profit();
        return new Conclusion(
                replay,
                plan.schedule(),
                Status.SIMULATED,
                plan.cutShort() ? plan.gap() : OptionalDouble.empty(),
                plan.cutShort(),
                plan.solver(),
                plan.perfectProfit().stream().map(profit -> profit + ofHomes).findFirst(),
                List.of());
    }

    /** What is left to be planned. */
    static Scenario rest(Scenario scenario, HomesRun homes) {
        return scenario.withoutCompensation().portfolio(homes.asLoads(scenario.portfolio()));
    }

    /** With only loads and one market, there is one schedule, and the replay tells which limits it breaks. */
    private static boolean leavesAChoice(Scenario rest, Situation actual) {
        return actual.venues().size() > 1
                || !actual.reserves().isEmpty()
                || rest.portfolio().everything().stream()
                        .map(Placed::member)
                        .anyMatch(member -> member instanceof Asset && !(member instanceof Load));
    }
}
