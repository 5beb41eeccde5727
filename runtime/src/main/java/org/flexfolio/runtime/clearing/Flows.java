package org.flexfolio.runtime.clearing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** Sums over a schedule that the next stage, or the next window, starts from. */
final class Flows {
    private Flows() {}

    /** The MW that cross a connection outward. */
    static double[] net(Connection connection, Schedule schedule, int steps) {
        return sum(
                connection.assets(),
                schedule,
                steps,
                path -> t -> schedule.discharge(path)[t] - schedule.charge(path)[t]);
    }

    private static double[] sum(
            List<Placed<Asset>> assets, Schedule schedule, int steps, Function<String, IntToDoubleFunction> store) {
        double[] sum = new double[steps];
        for (Placed<Asset> placed : assets) {
            IntToDoubleFunction mw;
            if (placed.member() instanceof Load load) {
                mw = load.demand().negated()::at;
            } else {
                mw = placed.member() instanceof Storage
                        ? store.apply(placed.path())
                        : Signal.of(schedule.output(placed.path()))::at;
            }
            Arrays.setAll(sum, t -> sum[t] + mw.applyAsDouble(t));
        }
        return sum;
    }

    /** Notes in the schedule what each store trades: its power less the reserves that it delivers. */
    static void noteTrades(Situation situation, Schedule schedule) {
        for (Placed<Storage> store : situation.scenario().portfolio().stores()) {
            double[] traded = schedule.traded(store.path());
            double[] charge = schedule.charge(store.path());
            double[] discharge = schedule.discharge(store.path());
            double[] missed = schedule.missed(store.path());
            Arrays.setAll(traded, t -> discharge[t] - charge[t] + missed[t]);
            for (Reserve reserve : situation.reserves()) {
                double[] share = schedule.share(reserve.bid(), store.path());
                Arrays.setAll(traded, t -> traded[t] - share[t] * reserve.netCall(t));
            }
        }
    }

    /** Notes the last market's position: each product's mean of what is traded beyond the earlier ones. */
    static void notePosition(Situation situation, Schedule schedule) {
        TimeGrid grid = situation.grid();
        List<Placed<Asset>> assets = situation.scenario().portfolio().connections().stream()
                .flatMap(connection -> connection.assets().stream())
                .toList();
        Signal rest = Signal.of(sum(assets, schedule, grid.steps(), path -> Signal.of(schedule.traded(path))::at));
        for (Venue earlier : situation.earlierVenues()) {
            rest = rest.minus(Signal.of(schedule.position(earlier.name())));
        }
        Venue last = situation.lastVenue().orElseThrow();
        Arrays.setAll(schedule.position(last.name()), last.products().mean(rest, grid)::at);
    }
}
