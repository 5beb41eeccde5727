package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.market.Leeway;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.model.Storage;

/**
 * A store's shares of the reserve bids: what they hold back, and what is called of them. What is known of that narrows the
 * store's bounds; {@link ReadinessPart} has the rows for the rest.
 */
final class Duties {
    private record Duty(Term share, Reserve reserve) {}

    private final List<Duty> duties;
    private final boolean open;
    private final boolean elastic;
    private final boolean called;
    private final boolean bounded;
    private final Signal chargePower;
    private final Signal dischargePower;
    private final Optional<Leeway> leeway;
    private final double[] planned;
    private final Variable missedUp;
    private final Variable missedDown;

    Duties(String path, Storage storage, Surroundings around, List<BidPart> bids) {
        duties = bids.stream()
                .map(bid -> new Duty(bid.share(path), bid.reserve()))
                .toList();
        open = duties.stream().anyMatch(duty -> !duty.share().variable().isKnown());
        elastic = around.stage().elastic();
        called = duties.stream().anyMatch(duty -> duty.reserve().isCalled());
        bounded = !called
                || !(elastic
                        || duties.stream()
                                .anyMatch(duty -> duty.reserve().isCalled()
                                        && !duty.share().variable().isKnown()));
        chargePower = storage.chargePower();
        dischargePower = storage.dischargePower();
        leeway = around.leeway();
        planned = leeway.isPresent() ? around.stage().earlier().orElseThrow().traded(path) : new double[0];
        missedUp = Variable.continuous(
                new Label("missed_up", path), around.unit(), t -> 0, t -> Term.most(calledOneWay(1, t), t));
        missedDown = Variable.continuous(
                new Label("missed_down", path), around.unit(), t -> 0, t -> Term.most(calledOneWay(-1, t), t));
    }

    boolean isEmpty() {
        return duties.isEmpty();
    }

    /** Whether some share is still to be chosen. */
    boolean isOpen() {
        return open;
    }

    boolean isElastic() {
        return elastic;
    }

    boolean isCalled() {
        return called;
    }

    /** Whether every bid holds back as much one way as the other. */
    boolean isSymmetric() {
        return duties.stream()
                .allMatch(duty ->
                        duty.reserve().up().power() == duty.reserve().down().power());
    }

    boolean areSeveral() {
        return duties.size() > 1;
    }

    /** Each share times a factor. */
    List<Term> weighted(ToDoubleFunction<Reserve> factor) {
        List<Term> terms = new ArrayList<>();
        for (Duty duty : duties) {
            double each = factor.applyAsDouble(duty.reserve());
            if (each != 0) {
                terms.add(duty.share().times(each));
            }
        }
        return terms;
    }

    private double known(int t, ToDoubleFunction<Reserve> factor) {
        double sum = 0;
        for (Duty duty : duties) {
            sum += duty.share().least(t) * factor.applyAsDouble(duty.reserve());
        }
        return sum;
    }

    /** The MW that trading must leave free upward. */
    List<Term> heldUp() {
        return weighted(reserve -> reserve.up().power());
    }

    List<Term> heldDown() {
        return weighted(reserve -> reserve.down().power());
    }

    /** The MW that the store feeds in because reserves are called. */
    List<Term> delivered(int t) {
        List<Term> terms = weighted(reserve -> reserve.netCall(t));
        if (elastic && called) {
            terms.add(new Term(missedUp, -1));
            terms.add(new Term(missedDown, 1));
        }
        return terms;
    }

    /** What is called of the reserves that call in one direction, 1 being upward. */
    List<Term> calledOneWay(int direction, int t) {
        return weighted(reserve -> Math.max(0, direction * reserve.netCall(t)));
    }

    Variable missed(int direction) {
        return direction > 0 ? missedUp : missedDown;
    }

    /** The MWh that are known to be kept above {@code soc_min} during a step. */
    double keptAbove(int t) {
        return elastic ? 0 : known(t, reserve -> reserve.up().hours().at(t));
    }

    double keptBelow(int t) {
        return elastic ? 0 : known(t, reserve -> reserve.down().hours().at(t));
    }

    /** Whether the energy to be kept may differ from that of the step before. */
    boolean changeAt(int t) {
        return t == 0
                || duties.stream()
                        .anyMatch(duty -> duty.share().variable().changesAt(t)
                                || duty.reserve().up().hours().at(t)
                                        != duty.reserve().up().hours().at(t - 1)
                                || duty.reserve().down().hours().at(t)
                                        != duty.reserve().down().hours().at(t - 1));
    }

    double leastTraded(int t) {
        return leeway.isEmpty() ? leastFree(t) : leeway.get().lowest(t, leastFree(t), plan(t));
    }

    double mostTraded(int t) {
        return leeway.isEmpty() ? mostFree(t) : leeway.get().highest(t, mostFree(t), plan(t));
    }

    private double leastFree(int t) {
        return Math.min(0, known(t, reserve -> reserve.down().power()) - chargePower.at(t));
    }

    private double mostFree(int t) {
        return Math.max(
                0, dischargePower.at(t) - known(t, reserve -> reserve.up().power()));
    }

    private double plan(int t) {
        return Math.max(leastFree(t), Math.min(planned[t], mostFree(t)));
    }

    /** The least that the store feeds in, as far as is known. */
    double leastNet(int t) {
        return bounded ? leastTraded(t) + known(t, reserve -> reserve.netCall(t)) : -chargePower.at(t);
    }

    double mostNet(int t) {
        return bounded ? mostTraded(t) + known(t, reserve -> reserve.netCall(t)) : dischargePower.at(t);
    }
}
