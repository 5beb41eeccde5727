package org.flexfolio.runtime.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.operation.Operation;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * Clears the markets of one period in their order. Each stage takes the earlier positions as given, and sees no later price.
 *
 * @param plan what the first stage intended
 * @param schedule what was done in the end
 */
record Stages(Schedule plan, Schedule schedule) {
    static Stages clear(Desk desk, Prospect prospect, DoubleConsumer progress) {
        return clear(desk, prospect, 1, progress);
    }

    /** @param periods how many like it are still to be cleared, this one included */
    static Stages clear(Desk desk, Prospect prospect, double periods, DoubleConsumer progress) {
        Situation actual = prospect.actual();
        List<Integer> later = laterStages(actual);
        double stages = 1.0 + later.size();
        int plans = (prospect.hedged() ? 1 : Math.max(1, prospect.outlooks().size()))
                * (actual.mapReserves(Reserve::asBid).equals(actual) ? 1 : 2);
        desk.expect(periods * (plans + later.size()) * (actual.scenario().objective() == Objective.PROFIT ? 1 : 2));
        Schedule plan = new FirstPlan(desk, prospect).make(share -> progress.accept(share / stages));
        boolean realistic = !prospect.misjudgesPowers() && !(FirstPlan.isBlind(actual) && actual.hasCalls());
        if (prospect.restsOnForecasts() || (later.isEmpty() && FirstPlan.isBlind(actual))) {
            desk.noteLimitedForesight();
        }
        Schedule schedule = plan;
        for (int place : later) {
            double done = 1.0 + later.indexOf(place);
            boolean reacts = actual.venues().get(place).leeway().isPresent();
            Stage stage = stage(
                    prospect,
                    place,
                    reacts && !realistic && prospect.misjudgesPowers() ? withRealOutputs(actual, schedule) : schedule);
            schedule = desk.solve(stage, share -> progress.accept((done + share) / stages));
            if (place < actual.venues().size() - 1) {
                Flows.noteTrades(actual, schedule);
                Flows.notePosition(stage.situation(), schedule);
            }
            realistic = true;
        }
        if (!realistic) {
            desk.noteSimulation();
            schedule = Operation.following(actual, plan);
        }
        return new Stages(plan, schedule);
    }

    /** The places of the markets that are traded on after the first plan. */
    static List<Integer> laterStages(Situation situation) {
        return IntStream.range(0, situation.venues().size())
                .filter(place -> !situation.venues().get(place).isFirst()
                        && situation.venues().get(place).kind() != Venue.Kind.SETTLEMENT)
                .boxed()
                .toList();
    }

    static Stage stage(Prospect prospect, int place, Schedule earlier) {
        Situation actual = prospect.actual();
        Products steady = FirstPlan.steady(actual, place);
        List<Venue> venues = new ArrayList<>(actual.venues().subList(0, place));
        venues.add(FirstPlan.asTraded(prospect.expected(place), steady, actual.grid()));
        return Stage.of(actual.withVenues(venues), Optional.of(earlier), steady);
    }

    /** The plan that a reaction departs from: the stores' trades as planned, and what the plants really give. */
    private static Schedule withRealOutputs(Situation actual, Schedule plan) {
        Schedule base = Operation.following(actual, plan);
        actual.scenario()
                .portfolio()
                .stores()
                .forEach(store -> Arrays.setAll(base.traded(store.path()), Signal.of(plan.traded(store.path()))::at));
        return base;
    }
}
