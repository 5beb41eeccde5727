package org.flexfolio.runtime.solve;

import java.util.OptionalDouble;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * A schedule, and what the solvers claim for it.
 *
 * @param gap proven; empty if there is no bound
 * @param optimal whether that gap is within the scenario's
 *
 */
public record Outcome(Schedule schedule, double profit, OptionalDouble gap, boolean optimal) {}
