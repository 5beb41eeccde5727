package org.flexfolio.runtime.formulation;

/**
 * One step, or a run of steps with equal data that share their columns. Powers are means over it.
 *
 * @param last inclusive
 * @param suspect whether a relaxed solution was seen to flow both ways here
 */
public record Slot(int first, int last, double hours, boolean suspect) {
    public int steps() {
        return last - first + 1;
    }
}
