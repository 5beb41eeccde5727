package org.flexfolio.runtime.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.flexfolio.runtime.finance.Valuation;
import org.flexfolio.runtime.model.Sizing;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;

/**
 * Finds good sizes by running the scenario at one after another: first along the diagonal from smallest to largest, then around
 * the best so far in ever shorter strides.
 */
final class SizeSearch {
    /** Each range is cut into this many parts. */
    private static final int PARTS = 256;

    private static final int FIRST_STRIDE = PARTS / 4;

    private record Trial(List<Integer> point, Valuation valuation) {
        double value() {
            return valuation.appraisal().orElseThrow().netPresentValue();
        }

        /** Sizes at which reserves or rules are not kept come last, whatever they seem to earn. */
        boolean beats(Trial other) {
            boolean sound = valuation.conclusion().isSound();
            return sound == other.valuation.conclusion().isSound() ? value() > other.value() : sound;
        }
    }

    private final Sizing sizing;
    private final Method method;
    private final Set<List<Integer>> tried = new HashSet<>();
    private Optional<Trial> best = Optional.empty();
    private Optional<InfeasibleException> refusal = Optional.empty();

    SizeSearch(Sizing sizing, Method method) {
        this.sizing = sizing;
        this.method = method;
    }

    Choice run(String reason, DoubleConsumer progress) {
        for (int part = 0; part <= PARTS; part += FIRST_STRIDE) {
            attempt(Collections.nCopies(sizing.sizes().size(), part));
        }
        if (best.isEmpty()) {
            throw refusal.orElseThrow().afterTrying(tried.size());
        }
        for (int stride = FIRST_STRIDE; stride >= 1; stride /= 2) {
            progress.accept(1 - Math.log(2.0 * stride) / Math.log(PARTS));
            List<Integer> centre;
            do {
                centre = best.orElseThrow().point();
                neighbours(centre, stride).forEach(this::attempt);
            } while (!centre.equals(best.orElseThrow().point()));
        }
        Valuation found = best.orElseThrow().valuation();
        return new Choice(
                sizes(best.orElseThrow().point()),
                new Valuation(found.conclusion().unproven(), found.appraisal(), found.doubtfulYears()),
                Optional.of(reason));
    }

    /** Each size alone, and each pair together and against each other: two sizes may only pay together, or stand in for each other. */
    private static List<List<Integer>> neighbours(List<Integer> centre, int stride) {
        List<List<Integer>> points = new ArrayList<>();
        for (int one = 0; one < centre.size(); one++) {
            for (int other = one; other < centre.size(); other++) {
                for (int move : new int[] {stride, -stride}) {
                    for (int partner : new int[] {move, -move}) {
                        List<Integer> point = new ArrayList<>(centre);
                        point.set(other, Math.max(0, Math.min(PARTS, centre.get(other) + partner)));
                        point.set(one, Math.max(0, Math.min(PARTS, centre.get(one) + move)));
                        points.add(point);
                    }
                }
            }
        }
        return points;
    }

    private Map<String, Double> sizes(List<Integer> point) {
        return sizing.at(
                point.stream().mapToDouble(part -> (double) part / PARTS).toArray());
    }

    private void attempt(List<Integer> point) {
        if (!tried.add(point)) {
            return;
        }
        try {
            Trial trial = new Trial(point, Valuation.of(sizing.model().apply(sizes(point)), method, share -> {}));
            best = best.filter(known -> !trial.beats(known)).or(() -> Optional.of(trial));
        } catch (InfeasibleException infeasible) {
            refusal = Optional.of(infeasible);
        }
    }
}
