package org.flexfolio.runtime.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Revision;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.AssetRun;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;
import org.flexfolio.runtime.schedule.Schedule;

/** Holds a replayed schedule against its limits. What is kept free for a reserve counts as used. */
final class Gauge {
    /** A limit is reached within this share of its size. */
    private static final double REACHED = 1e-6;

    private final Replay replay;
    private final Schedule schedule;
    private final TimeGrid grid;

    Gauge(Conclusion conclusion) {
        replay = conclusion.replay();
        schedule = conclusion.schedule();
        grid = replay.scenario().grid();
    }

    private Binding inSteps(IntPredicate binds) {
        return Binding.inSteps(IntStream.range(0, grid.steps()), binds);
    }

    /** The sum, over a store's shares of the bids, of what each MW asks for. */
    private IntToDoubleFunction reserved(List<String> stores, Function<Reserve, IntToDoubleFunction> asked) {
        IntToDoubleFunction sum = t -> 0;
        for (Reserve reserve : replay.situation().reserves()) {
            double[] shares = new double[grid.steps()];
            for (String store : stores) {
                double[] share = schedule.share(reserve.bid(), store);
                Arrays.setAll(shares, t -> shares[t] + share[t]);
            }
            IntToDoubleFunction before = sum;
            IntToDoubleFunction each = asked.apply(reserve);
            sum = t -> before.applyAsDouble(t) + shares[t] * each.applyAsDouble(t);
        }
        return sum;
    }

    /** The MW that are taken in a direction, 1 being outward. Flow the other way frees no room for a bid. */
    private IntToDoubleFunction taken(List<String> stores, IntToDoubleFunction net, int direction) {
        IntToDoubleFunction called = reserved(stores, reserve -> reserve::netCall);
        IntToDoubleFunction held =
                reserved(stores, reserve -> t -> (direction > 0 ? reserve.up() : reserve.down()).power());
        return t -> {
            double flow = direction * net.applyAsDouble(t);
            double kept = held.applyAsDouble(t);
            return kept > 0 ? Math.max(flow, Math.max(0, flow - direction * called.applyAsDouble(t)) + kept) : flow;
        };
    }

    Binding connection(Placed<Member> cluster, Signal limit, int direction, double size) {
        List<String> stores = cluster.assets().stream()
                .filter(asset -> asset.member() instanceof Storage)
                .map(Placed::path)
                .toList();
        IntToDoubleFunction taken = taken(stores, replay.meter(cluster.path())::net, direction);
        return inSteps(t -> taken.applyAsDouble(t) >= limit.at(t) - REACHED * size);
    }

    /** @param property {@code power} stands for each way that has none of its own */
    Binding power(String path, Storage store, String property, double size) {
        StorageRun run = (StorageRun) replay.asset(path);
        IntToDoubleFunction rating =
                reserved(List.of(path), reserve -> t -> reserve.rules().ratingRatio());
        IntPredicate binds = t -> false;
        for (int direction : new int[] {-1, 1}) {
            String way = direction > 0 ? "discharge_power" : "charge_power";
            if (property.equals(Revision.stated(store, way).isPresent() ? way : "power")) {
                IntToDoubleFunction taken = taken(List.of(path), run::net, direction);
                IntToDoubleFunction power = direction > 0 ? run.dischargePower() : run.chargePower();
                binds = binds.or(t -> Math.max(taken.applyAsDouble(t), rating.applyAsDouble(t))
                        >= power.applyAsDouble(t) - REACHED * size);
            }
        }
        return inSteps(binds);
    }

    /** The steps at whose end it is full. */
    Binding capacity(String path, Storage store) {
        StorageRun run = (StorageRun) replay.asset(path);
        IntToDoubleFunction room =
                reserved(List.of(path), reserve -> reserve.down().hours()::at);
        Signal top = store.socMax();
        return inSteps(t -> Math.max(room.applyAsDouble(t), room.applyAsDouble(Math.min(t + 1, grid.steps() - 1)))
                >= (top.at(t) - run.soc()[t] - REACHED) * run.capacity(t));
    }

    boolean endsEmptier(String path, Storage store) {
        return ((StorageRun) replay.asset(path)).soc()[grid.steps() - 1] < store.socInitial() - REACHED;
    }

    Binding output(String path, Signal capacity, double size) {
        AssetRun run = replay.asset(path);
        return inSteps(t -> run.net(t) >= capacity.at(t) - REACHED * size);
    }

    /** @param property {@code capacity} also holds for the way back, unless that has its own */
    Binding line(Line line, String property, double size) {
        double[] flow = schedule.flow(line.name());
        boolean forward = property.equals("capacity");
        boolean reverse = !forward || Revision.stated(line, "reverse_capacity").isEmpty();
        Signal there = line.capacity();
        Signal back = line.reverseCapacity();
        return inSteps(t -> (forward && flow[t] >= there.at(t) - REACHED * size)
                || (reverse && -flow[t] >= back.at(t) - REACHED * size));
    }

    Binding cycles(String path, Storage store, Period period, double cycles) {
        IntToDoubleFunction throughput = replay.observed(new Decision(Decision.Kind.THROUGHPUT, path));
        double cycle = 2 * store.newCapacity();
        return Binding.inPeriods(
                grid.spans(period),
                Optional.of(period),
                span -> total(span, throughput) >= cycle * (cycles * span.share() * (1 - REACHED) - REACHED));
    }

    Binding rule(Requirement rule, double size) {
        List<IntToDoubleFunction> terms = new ArrayList<>(List.of(rule.value().constant()::at));
        rule.value().terms().forEach((decision, factor) -> {
            IntToDoubleFunction decided = replay.observed(decision);
            terms.add(t -> factor.at(t) * decided.applyAsDouble(t));
        });
        IntPredicate applies = rule.condition()::holdsAt;
        IntToDoubleFunction value = t -> applies.test(t)
                ? terms.stream().mapToDouble(term -> term.applyAsDouble(t)).sum()
                : 0;
        double reached = rule.bound() - REACHED * size;
        if (!rule.isTotal()) {
            return Binding.inSteps(
                    IntStream.range(0, grid.steps()).filter(applies), t -> value.applyAsDouble(t) >= reached);
        }
        List<Span> periods = rule.period().map(grid::spans).orElse(List.of(new Span(0, grid.steps(), 1))).stream()
                .filter(span -> IntStream.range(span.from(), span.until()).anyMatch(applies))
                .toList();
        return Binding.inPeriods(periods, rule.period(), span -> total(span, value) >= reached);
    }

    private double total(Span span, IntToDoubleFunction rate) {
        return IntStream.range(span.from(), span.until())
                .mapToDouble(t -> rate.applyAsDouble(t) * grid.hours(t))
                .sum();
    }
}
