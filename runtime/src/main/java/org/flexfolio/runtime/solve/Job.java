package org.flexfolio.runtime.solve;

import org.flexfolio.runtime.formulation.Formulation;
import org.flexfolio.runtime.formulation.Timeline;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.schedule.Schedule;

/** What every step of solving one formulation needs. */
record Job(Formulation formulation, Solvers solvers, Schedule schedule, Deadline deadline, int grain) {
    Timeline timeline() {
        return formulation.timeline();
    }
}
