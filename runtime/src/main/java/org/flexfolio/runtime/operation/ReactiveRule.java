package org.flexfolio.runtime.operation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.RestorationMarket;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** Siemensma's reactive aFRR rule (5.2.5): bids by the state of charge, which trades bring back to the middle of its soft bounds. */
final class ReactiveRule {
    private static final double ROUNDING = 1e-9;

    /** A store's way back, 1 being by discharging, which starts at some step. */
    private record Recovery(int direction, int from) {}

    private final Situation situation;
    private final RestorationMarket<?> market;
    private final List<ConnectionControl> controls;
    private final Schedule plan;
    private final Schedule schedule;
    private final Signal price;
    private final Map<String, Recovery> recoveries = new HashMap<>();

    ReactiveRule(
            Situation situation,
            RestorationMarket<?> market,
            List<ConnectionControl> controls,
            Schedule plan,
            Schedule schedule) {
        this.situation = situation;
        this.market = market;
        this.controls = controls;
        this.plan = plan;
        this.schedule = schedule;
        price = situation.lastVenue().map(venue -> venue.expected().buy()).orElse(Signal.of(0));
    }

    void bid(Span block) {
        for (Reserve reserve : situation.reserves()) {
            int direction = reserve.bid().kind() == Decision.Kind.UP_BID ? 1 : -1;
            Map<String, Double> offers = new LinkedHashMap<>();
            controls.forEach(control -> offers.putAll(offers(control, block, direction)));
            double offered = sum(offers);
            double bid = reserve.rules().roundedDown(offered);
            Arrays.fill(schedule.bid(reserve.bid()), block.from(), block.until(), bid);
            offers.forEach((path, mw) -> Arrays.fill(
                    schedule.share(reserve.bid(), path),
                    block.from(),
                    block.until(),
                    bid > 0 ? bid * mw / offered : 0));
        }
    }

    /** Equations 5.23 and 5.24, within each store's power and the connection's limit. */
    private Map<String, Double> offers(ConnectionControl control, Span block, int direction) {
        Map<String, Double> offers = new LinkedHashMap<>();
        for (StoreLever store : control.stores()) {
            Storage storage = store.storage();
            double bound = (direction > 0 ? storage.socMin() : storage.socMax()).at(block.from()) * storage.capacity();
            double lasting = Math.max(0, direction * (store.stored() - bound)) / market.block();
            Signal power = direction > 0 ? storage.dischargePower() : storage.chargePower();
            offers.put(store.path(), Math.min(market.participation() * lasting, least(block, power::at)));
        }
        double offered = sum(offers);
        double limit = least(block, t -> control.limit(t, direction));
        offers.replaceAll((path, mw) -> offered > limit ? mw * limit / offered : mw);
        return offers;
    }

    private static double sum(Map<String, Double> offers) {
        return offers.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double least(Span block, IntToDoubleFunction values) {
        return IntStream.range(block.from(), block.until())
                .mapToDouble(values)
                .min()
                .orElse(0);
    }

    void trade(int t) {
        controls.forEach(control -> control.stores().forEach(store -> trade(store, t)));
    }

    private void trade(StoreLever store, int t) {
        double capacity = store.storage().capacity();
        double middle = (market.softMin() + market.softMax()) / 2;
        double soc = capacity > 0 ? store.stored() / capacity : middle;
        int direction = soc > middle ? 1 : -1;
        Recovery recovery = recoveries.get(store.path());
        if (recovery != null && recovery.direction() * (soc - middle) < ROUNDING) {
            recovery = null;
        }
        if (soc <= market.hardMin() + ROUNDING || soc >= market.hardMax() - ROUNDING) {
            recovery = new Recovery(direction, t);
        } else if (recovery == null && (soc < market.softMin() - ROUNDING || soc > market.softMax() + ROUNDING)) {
            recovery = new Recovery(direction, bestStep(t, direction));
        }
        if (recovery == null) {
            recoveries.remove(store.path());
            return;
        }
        recoveries.put(store.path(), recovery);
        plan.traded(store.path())[t] = recovery.from() <= t ? store.powerToReach(t, middle * capacity) : 0;
    }

    /** The first with the best price within the look-ahead. */
    private int bestStep(int now, int direction) {
        TimeGrid grid = situation.grid();
        double horizon = (double) grid.start(now) + market.lookAhead() * 3600;
        int best = now;
        for (int t = now + 1; t < grid.steps() && (double) grid.start(t) < horizon; t++) {
            best = direction * (price.at(t) - price.at(best)) > 0 ? t : best;
        }
        return best;
    }
}
