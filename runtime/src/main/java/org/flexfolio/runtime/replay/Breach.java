package org.flexfolio.runtime.replay;

/**
 * A rule that a simulated schedule did not keep.
 *
 * @param first the step at which it first did not
 * @param worst the largest amount by which it missed, in the rule's own unit
 */
public record Breach(String subject, String rule, int first, int times, double worst) {
    Breach and(Breach later) {
        return new Breach(subject, rule, first, times + later.times, Math.max(worst, later.worst));
    }
}
