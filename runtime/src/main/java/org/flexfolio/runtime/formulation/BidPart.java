package org.flexfolio.runtime.formulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Outlook;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.program.Scaling;
import org.flexfolio.runtime.schedule.Schedule;

/** One reserve bid in whole steps for each block, what it earns, and each store's share of it (Garrood 32 and 53). */
final class BidPart {
    private final Reserve reserve;
    private final List<Outlook> outlooks;
    private final TimeGrid grid;
    private final Calendar blocks;
    private final Term bid;
    private final Map<String, Term> shares = new LinkedHashMap<>();
    private final Map<String, Signal> limits = new LinkedHashMap<>();
    private final int place;
    private final boolean given;
    private final boolean pooled;

    /** @param place the reserve's among the situation's */
    BidPart(Stage stage, int place) {
        this.place = place;
        reserve = stage.situation().reserves().get(place);
        outlooks = stage.outlooks();
        grid = stage.situation().grid();
        Portfolio portfolio = stage.situation().scenario().portfolio();
        for (Connection connection : portfolio.connections()) {
            for (Placed<Asset> placed : connection.assets()) {
                if (placed.member() instanceof Storage storage) {
                    limits.put(placed.path(), limit(storage, connection.terms(), stage.elastic()));
                }
            }
        }
        given = stage.earlier().isPresent();
        pooled = !given && limits.size() != 1 && !(reserve.rules().byRating() && !limits.isEmpty());
        blocks = new Calendar(
                !given && (pooled || reserve.fixed().isEmpty())
                        ? reserve.rules().blocks().on(grid)
                        : List.of());
        if (given) {
            Schedule earlier = stage.earlier().get();
            bid = known("", earlier.bid(reserve.bid()));
            limits.keySet().forEach(path -> shares.put(path, known(path, earlier.share(reserve.bid(), path))));
            return;
        }
        Map<String, Double> parts = pooled ? Map.of() : ratedParts(portfolio);
        bid = reserve.fixed()
                .map(mw -> new Term(Variable.known(label(""), mw), 1))
                .orElseGet(() -> chosen(parts, stage.situation().scenario()));
        limits.forEach((path, limit) ->
                shares.put(path, pooled ? pooledShare(path, limit) : bid.times(parts.getOrDefault(path, 0.0))));
    }

    private Label label(String store) {
        String name = reserve.bid().kind().name().toLowerCase(Locale.ROOT);
        return store.isEmpty()
                ? new Label(name, reserve.bid().path())
                : new Label(name + "_share", reserve.bid().path() + "." + store);
    }

    private Term known(String store, double[] mw) {
        return new Term(Variable.known(label(store), Signal.of(mw)), 1);
    }

    /** The most that a store could hold if it did nothing else. */
    private Signal limit(Storage storage, Cluster terms, boolean elastic) {
        Signal band = storage.socMax().minus(storage.socMin()).times(storage.capacity());
        Signal hours = elastic
                ? Signal.of(0)
                : reserve.up().hours().plus(reserve.down().hours());
        return over(storage.ratedPower(), Signal.of(reserve.rules().ratingRatio()))
                .min(over(
                        storage.dischargePower().min(terms.exportLimit()),
                        Signal.of(reserve.up().power())))
                .min(over(
                        storage.chargePower().min(terms.importLimit()),
                        Signal.of(reserve.down().power())))
                .min(over(band, hours))
                .min(reserve.rules().most());
    }

    private static Signal over(Signal room, Signal needed) {
        return needed.choose(room.over(needed), Signal.of(Double.POSITIVE_INFINITY));
    }

    private Map<String, Double> ratedParts(Portfolio portfolio) {
        Map<String, Double> parts = new LinkedHashMap<>();
        for (Placed<Storage> store : portfolio.stores()) {
            Signal rated = store.member().ratedPower();
            parts.put(
                    store.path(),
                    IntStream.range(0, grid.steps())
                            .mapToDouble(rated::at)
                            .max()
                            .orElse(0));
        }
        double sum = parts.values().stream().mapToDouble(Double::doubleValue).sum();
        parts.replaceAll((path, mw) -> sum > 0 ? mw / sum : 1.0 / parts.size());
        return parts;
    }

    private Term chosen(Map<String, Double> parts, Scenario scenario) {
        Mentions rules =
                new Mentions(scenario, reserve.bid().path(), reserve.bid().kind());
        double[] most = new double[grid.steps()];
        for (Span block : blocks.spans()) {
            double mw = pooled ? 0 : Double.POSITIVE_INFINITY;
            for (Map.Entry<String, Signal> limit : limits.entrySet()) {
                double own = least(limit.getValue(), block);
                double part = parts.getOrDefault(limit.getKey(), 0.0);
                mw = pooled ? mw + own : part > 0 ? Math.min(mw, own / part) : mw;
            }
            boolean useful = IntStream.range(block.from(), block.until())
                    .anyMatch(t -> value(t) > 0 || reserve.netCall(t) != 0 || rules.at(t));
            Arrays.fill(
                    most, block.from(), block.until(), useful ? reserve.rules().roundedDown(mw) : 0);
        }
        double step = reserve.rules().step();
        Variable variable = step > 0
                ? Variable.integer(label(""), t -> Math.rint(most[t] / step))
                : Variable.continuous(label(""), unit(most), t -> 0, t -> most[t]);
        return new Term(variable.perBlock(blocks.firstSteps()), step > 0 ? step : 1);
    }

    private Term pooledShare(String path, Signal limit) {
        double[] most = new double[grid.steps()];
        blocks.spans()
                .forEach(block -> Arrays.fill(
                        most, block.from(), block.until(), Math.min(least(limit, block), bid.most(block.from()))));
        return new Term(
                Variable.continuous(label(path), unit(most), t -> 0, t -> most[t])
                        .perBlock(blocks.firstSteps()),
                1);
    }

    private static double least(Signal values, Span block) {
        return IntStream.range(block.from(), block.until())
                .mapToDouble(values::at)
                .min()
                .orElse(0);
    }

    private static double unit(double[] mw) {
        return Scaling.powerOfTwo(Arrays.stream(mw).max().orElse(0));
    }

    /** Expected, for a MW and an hour. */
    private double value(int t) {
        double value = 0;
        for (Outlook outlook : outlooks) {
            value +=
                    outlook.weight() * outlook.situation().reserves().get(place).value(t);
        }
        return value;
    }

    Reserve reserve() {
        return reserve;
    }

    Term bid() {
        return bid;
    }

    Term share(String store) {
        return Objects.requireNonNull(shares.get(store), store);
    }

    void shape(Timeline timeline) {
        outlooks.forEach(outlook ->
                timeline.follow(outlook.situation().reserves().get(place).series()));
        blocks.tie(timeline);
        shares.values().stream()
                .map(Term::variable)
                .filter(Variable::isKnown)
                .forEach(share -> timeline.changeWhere(share::changesAt));
    }

    void write(Sheet sheet) {
        for (Slot slot : sheet.slots()) {
            int t = slot.last();
            sheet.earn(List.of(bid), slot, value(t) * slot.hours());
            limits.forEach((path, limit) -> {
                if (!given && share(path).variable().isKnown()) {
                    sheet.row(new Label("deliverable", label(path).owner()), slot)
                            .plus(List.of(share(path)))
                            .atMost(limit.at(t));
                }
            });
        }
        for (Span block : pooled ? blocks.on(sheet) : List.<Span>of()) {
            sheet.row(
                            new Label(
                                    label("").name() + "_shared", reserve.bid().path()),
                            sheet.slots(block).get(0))
                    .plus(List.copyOf(shares.values()))
                    .minus(List.of(bid))
                    .equalTo(0);
        }
    }

    void record(Point point, List<Slot> slots, Schedule schedule) {
        for (Slot slot : slots) {
            double total = bid.variable().isInteger()
                    ? bid.factor() * Math.rint(point.of(bid.variable(), slot))
                    : point.of(bid, slot);
            Arrays.fill(schedule.bid(reserve.bid()), slot.first(), slot.last() + 1, total);
            shares.forEach((path, share) -> Arrays.fill(
                    schedule.share(reserve.bid(), path),
                    slot.first(),
                    slot.last() + 1,
                    Math.max(0, point.of(share, slot))));
        }
    }
}
