package org.flexfolio.runtime.explain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds a set that conflicts, and no longer does without any one of its members. Any other such set lacks one of these
 * members, so leaving each out in turn leads to the one with the fewest.
 */
final class SmallestSet<T> {
    private final Predicate<Set<T>> conflicts;
    private final BooleanSupplier mayGoOn;
    private final Map<Set<T>, Boolean> answers = new HashMap<>();
    private final Set<List<T>> searched = new HashSet<>();

    /** @param mayGoOn whether to look for a smaller set than the first */
    SmallestSet(Predicate<Set<T>> conflicts, BooleanSupplier mayGoOn) {
        this.conflicts = conflicts;
        this.mayGoOn = mayGoOn;
    }

    /** Of candidates that conflict; earlier ones are preferred. Empty if there is a conflict without any of them. */
    List<T> among(List<T> candidates) {
        if (conflict(List.of())) {
            return List.of();
        }
        List<T> found = needed(List.of(), candidates);
        List<T> best = found;
        for (T member : found) {
            List<T> rest =
                    candidates.stream().filter(other -> !other.equals(member)).toList();
            if (best.size() > 1 && mayGoOn.getAsBoolean() && searched.add(rest) && conflict(rest)) {
                List<T> other = among(rest);
                best = other.size() < best.size() ? other : best;
            }
        }
        return best;
    }

    /** Junker's QuickXplain. */
    private List<T> needed(List<T> given, List<T> candidates) {
        if (conflict(given)) {
            return List.of();
        }
        if (candidates.size() <= 1) {
            return candidates;
        }
        List<T> early = candidates.subList(0, candidates.size() / 2);
        List<T> ofLate = needed(joined(given, early), candidates.subList(early.size(), candidates.size()));
        return joined(needed(joined(given, ofLate), early), ofLate);
    }

    private boolean conflict(List<T> kept) {
        return answers.computeIfAbsent(Set.copyOf(kept), conflicts::test);
    }

    private List<T> joined(List<T> some, List<T> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
