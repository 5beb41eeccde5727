package org.flexfolio.runtime.formulation;

import java.util.List;
import java.util.Map;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.schedule.Schedule;

/** The columns and rows of one asset. */
interface AssetPart {
    /** What it feeds into its connection. */
    List<Term> injection();

    /** The variables that the user's rules may name. */
    Map<Decision, List<Term>> decisions();

    void shape(Timeline timeline);

    void write(Sheet sheet);

    /** Copies a solution's slots into the schedule. */
    void record(Point point, List<Slot> slots, Schedule schedule);
}
