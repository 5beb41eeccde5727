package org.flexfolio.runtime.formulation;

import java.util.Arrays;
import java.util.List;

/** The slots that cover a span of steps. */
public final class Mesh {
    private final List<Slot> slots;
    private final int from;
    private final int[] slotOfStep;

    Mesh(List<Slot> slots) {
        this.slots = List.copyOf(slots);
        from = slots.get(0).first();
        slotOfStep = new int[slots.get(slots.size() - 1).last() + 1 - from];
        for (int s = 0; s < slots.size(); s++) {
            Arrays.fill(slotOfStep, slots.get(s).first() - from, slots.get(s).last() + 1 - from, s);
        }
    }

    public List<Slot> slots() {
        return slots;
    }

    public int from() {
        return from;
    }

    public int until() {
        return from + slotOfStep.length;
    }

    /** The first step at or after this one that starts a slot, or the span's end. */
    public int nextStart(int step) {
        return slots.get(indexOf(step - 1)).last() + 1;
    }

    /** The slot that holds a step; the number of slots for the span's end. */
    public int indexOf(int step) {
        return step == until() ? slots.size() : slotOfStep[step - from];
    }
}
