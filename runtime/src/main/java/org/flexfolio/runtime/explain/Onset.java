package org.flexfolio.runtime.explain;

import java.util.Optional;

/** Narrows a lack of any schedule down in time. */
final class Onset {
    private final Probe probe;
    private final Setup setup;

    Onset(Probe probe, Setup setup) {
        this.probe = probe;
        this.setup = setup;
    }

    /** A stretch without a schedule whose last step is the first that no schedule reaches; empty if there is none. */
    Optional<Stretch> first(Stretch hint) {
        Optional<Stretch> found = around(hint, setup.steps()).map(this::endingEarliest);
        while (found.isPresent() && found.get().from() > 0) {
            int before = found.get().until() - 1;
            Optional<Stretch> earlier = probe.failure(setup, new Stretch(0, before));
            if (earlier.isEmpty()) {
                break;
            }
            found = around(earlier.get(), before).map(this::endingEarliest);
        }
        return found;
    }

    /** A stretch without a schedule that holds the hint and ends by a step; empty if there is none. */
    Optional<Stretch> around(Stretch hint, int latest) {
        Stretch tried = hint;
        while (probe.holds(setup, tried)) {
            if (tried.steps() == latest) {
                return Optional.empty();
            }
            tried = tried.widened(3 * tried.steps(), tried.steps(), latest);
        }
        return Optional.of(tried);
    }

    /** The last step is tried first: it is the answer for an end state or a total, whose stretches are long. */
    Stretch endingEarliest(Stretch failing) {
        int holds = failing.from();
        int fails = failing.until();
        for (int tried = fails - 1; tried > holds; tried = (holds + fails) / 2) {
            if (probe.holds(setup, new Stretch(failing.from(), tried))) {
                holds = tried;
            } else {
                fails = tried;
            }
        }
        return new Stretch(failing.from(), fails);
    }

    /** Short stretches are tried first, as they are cheap. A long one may stay longer than it needs to be. */
    Stretch startingLatest(Stretch failing) {
        probe.renewAllowance();
        int holds = 0;
        int fails = failing.steps();
        while (fails - holds > 1 && probe.canAffordMore()) {
            int tried = Math.min(Math.max(1, 4 * holds), (holds + fails) / 2);
            if (probe.holds(setup, new Stretch(failing.until() - tried, failing.until()))) {
                holds = tried;
            } else {
                fails = tried;
            }
        }
        return new Stretch(failing.until() - fails, failing.until());
    }
}
