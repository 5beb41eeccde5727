package org.flexfolio.runtime.market;

import java.util.Arrays;
import java.util.Optional;
import org.flexfolio.data.series.Detail;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.FcrMarket;

/** What FCR delivers, worked out at the frequency's own resolution (Garrood 29 and 30; van Eck 5.5). */
final class FrequencyResponse implements Detail.Visitor {
    private static final double NOMINAL_HZ = 50;
    private static final double ROUNDING_HZ = 1e-9;
    private static final long MINUTE = 60;

    private final double deadband;
    private final double fullActivation;
    private final Optional<AlertWatch> watch;
    private final double[] up;
    private final double[] down;
    private final double[] upHours;
    private final double[] downHours;
    private final double[] alerted;
    private final TimeGrid grid;

    private FrequencyResponse(FcrMarket market, TimeGrid grid) {
        this.grid = grid;
        deadband = market.deadband();
        fullActivation = market.fullActivation();
        watch = market.alert() == FcrMarket.Alert.NONE ? Optional.empty() : Optional.of(new AlertWatch(market));
        up = new double[grid.steps()];
        down = new double[grid.steps()];
        alerted = new double[grid.steps()];
        upHours = new double[grid.steps()];
        Arrays.fill(upHours, market.energyReserve());
        downHours = upHours.clone();
    }

    static Reserve of(FcrMarket market, BidRules rules, TimeGrid grid) {
        Decision bid = new Decision(Decision.Kind.BID, market.name());
        Signal usual = Signal.of(market.energyReserve());
        Signal none = Signal.of(0);
        if (market.frequency().isEmpty()) {
            Leg idle = new Leg(market.powerReserve(), usual, none, none);
            return new Reserve(bid, market.price(), market.bid(), rules, idle, idle, Optional.empty());
        }
        FrequencyResponse response = new FrequencyResponse(market, grid);
        boolean watched = response.watch.isPresent();
        market.frequency().get().walk(grid, watched ? MINUTE : 0, response);
        return new Reserve(
                bid,
                market.price(),
                market.bid(),
                rules,
                new Leg(
                        market.powerReserve(),
                        watched ? Signal.of(response.upHours) : usual,
                        Signal.of(response.up),
                        none),
                new Leg(
                        market.powerReserve(),
                        watched ? Signal.of(response.downHours) : usual,
                        Signal.of(response.down),
                        none),
                response.watch.map(found ->
                        new Reserve.Alerts(found.count(), Signal.of(response.alerted), market.energyReserve())));
    }

    @Override
    public void accept(int t, long start, long seconds, double hz) {
        double share = (double) seconds / (double) (grid.start(t + 1) - grid.start(t));
        double lack = NOMINAL_HZ - hz;
        if (watch.isPresent()) {
            AlertWatch state = watch.get();
            state.pass(seconds, lack);
            upHours[t] = Math.min(upHours[t], state.hoursToKeep(1));
            downHours[t] = Math.min(downHours[t], state.hoursToKeep(-1));
            alerted[t] += state.isAlert() || state.isRecovering() ? share : 0;
            if (state.isRecovering()) {
                return;
            }
        }
        if (Math.abs(lack) > deadband + ROUNDING_HZ) {
            (lack > 0 ? up : down)[t] += share * Math.min(1, Math.abs(lack) / fullActivation);
        }
    }
}
