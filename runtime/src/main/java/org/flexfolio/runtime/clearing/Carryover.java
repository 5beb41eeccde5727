package org.flexfolio.runtime.clearing;

import java.util.List;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.schedule.Schedule;

/** Hands a portfolio's states, fade, minimum times and budgets from window to window, for a market with a loop of its own. */
public final class Carryover {
    private final Situation whole;
    private final History history;

    /** @param schedule is filled by the caller as the windows pass */
    public Carryover(Scenario scenario, Schedule schedule) {
        whole = Situation.of(scenario);
        history = new History(scenario, schedule);
    }

    /** Some steps, starting from where those so far have ended. */
    public Situation window(int from, int until) {
        return history.window(whole, from, until, List.of());
    }

    /** The first step after this one at which fade is applied, or the period's end. */
    public int nextFade(int step) {
        return history.nextFade(step);
    }

    /** Books steps that now stand in the schedule. */
    public void pass(int from, int until) {
        history.pass(from, until);
    }
}
