package org.flexfolio.runtime.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.time.GridException;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.explain.Explanation;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.ReserveMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.replay.BrokenRuleException;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.OutOfTimeException;
import org.flexfolio.runtime.solve.ShortfallException;
import org.flexfolio.runtime.sweep.Summary;

/** Why a scenario has no result, in the user's words. */
record Failure(Fault fault, int exitCode) {
    private static final String OTHER_SOLVER = "nothing was written; try --solver highs or --solver lp_solve";

    private static Failure of(RunCode code, Origin at, String message, String hint) {
        return new Failure(Fault.error(code.code(), at, message, hint), code.exitCode());
    }

    static Failure of(Throwable thrown, String name, Origin at) {
        if (thrown instanceof UncheckedIOException wrapped) {
            return of(Objects.requireNonNull(wrapped.getCause()), name, at);
        }
        String lead = "scenario " + name + ": ";
        String message = lead + thrown.getMessage();
        if (thrown instanceof FaultException located) {
            return new Failure(located.fault(), ExitCode.FAULT);
        }
        if (thrown instanceof InvalidModelException invalid) {
            return of(
                    RunCode.INVALID_MODEL,
                    invalid.origin().orElse(at),
                    message,
                    "mend the value, or bound it with min or max");
        }
        if (thrown instanceof ShortfallException shortfall) {
            return of(RunCode.INFEASIBLE, at, message, shortfall.hint());
        }
        if (thrown instanceof GridException grid) {
            return of(RunCode.INVALID_MODEL, at, message, grid.hint());
        }
        if (thrown instanceof ComputeCluster.Unavailable cluster) {
            return of(RunCode.CLUSTER_FAILED, at, message, cluster.hint());
        }
        if (thrown instanceof OutOfTimeException) {
            return of(RunCode.OUT_OF_TIME, at, message, "raise time_limit, shorten the period or lengthen the step");
        }
        if (thrown instanceof SolverException) {
            return of(RunCode.SOLVER_FAILED, at, message, OTHER_SOLVER);
        }
        if (thrown instanceof BrokenRuleException) {
            return of(
                    RunCode.REPLAY_FAILED,
                    at,
                    lead + "the solver's schedule failed its check: " + thrown.getMessage(),
                    OTHER_SOLVER);
        }
        if (thrown instanceof OutOfMemoryError) {
            String heap = "out of memory with " + (Runtime.getRuntime().maxMemory() >> 20) + " MB for Java";
            return of(
                    RunCode.OUT_OF_MEMORY,
                    at,
                    lead + heap,
                    "allow more, as with FLEXFOLIO_OPTS=-Xmx8g or java -Xmx8g, or lengthen the step");
        }
        if (thrown instanceof IOException) {
            String cause = thrown instanceof AccessDeniedException ? "no permission for " : "";
            return of(
                    RunCode.NOT_WRITTEN,
                    at,
                    lead + "the results could not be written: " + cause + thrown.getMessage(),
                    "earlier results are unchanged; close programs that have them open, free some space, or choose another --out");
        }
        return of(
                RunCode.INTERNAL,
                at,
                lead + "Flexfolio itself failed: " + thrown,
                "please report this, with the model");
    }

    static Failure infeasible(Scenario scenario, InfeasibleException where) {
        TimeGrid grid = scenario.grid();
        String message = "scenario " + scenario.name() + " has no feasible schedule"
                + tried(where.sizesTried())
                + ": its limits and rules conflict between "
                + grid.localStart(where.from()).toLocalDateTime() + " and "
                + grid.localStart(where.until()).toLocalDateTime();
        List<String> suspects = suspects(scenario, where.until() == grid.steps());
        String hint = suspects.isEmpty()
                ? "check that each store has the power to stay between soc_min and soc_max"
                : "check " + String.join("; ", suspects);
        return of(RunCode.INFEASIBLE, scenario.origin(), message, hint);
    }

    /** The scenario's own fault, then one at each setting or rule that has a part in it. */
    static List<Failure> explained(Scenario scenario, int sizesTried, Explanation why) {
        String message = "scenario " + scenario.name() + " has no feasible schedule" + tried(sizesTried)
                + (scenario.sizing().isPresent() ? "; at the largest sizes, " : ": ") + why.cause();
        List<Failure> all = new ArrayList<>(List.of(of(RunCode.INFEASIBLE, scenario.origin(), message, why.advice())));
        why.parts().forEach(part -> all.add(of(RunCode.CONFLICT, part.origin(), part.message(), part.advice())));
        return all;
    }

    /** With the conflict and its cures ahead of the general advice. */
    Failure advisedBy(Explanation why) {
        String hint = why.cause() + "; " + why.advice() + "; otherwise " + fault.hint();
        return new Failure(Fault.error(fault.code(), fault.origin(), fault.message(), hint), exitCode);
    }

    private static String tried(int sizes) {
        return sizes == 0 ? "" : " at the " + sizes + " sets of sizes that were tried, though other sizes may have one";
    }

    /** As a point of a sweep has it. */
    Summary summary(String scenario) {
        String status =
                switch (exitCode) {
                    case ExitCode.INFEASIBLE -> Summary.INFEASIBLE;
                    case ExitCode.FAULT -> Summary.INVALID;
                    default -> Summary.FAILED;
                };
        return Summary.withoutResult(scenario, status, fault);
    }

    /** The kinds of setting in this scenario that can force anything. */
    private static List<String> suspects(Scenario scenario, boolean atTheEnd) {
        List<Member> members =
                scenario.portfolio().everything().stream().map(Placed::member).toList();
        List<Storage> stores = members.stream()
                .filter(Storage.class::isInstance)
                .map(Storage.class::cast)
                .toList();
        List<String> suspects = new ArrayList<>();
        if (scenario.markets().stream().anyMatch(ReserveMarket.class::isInstance)) {
            suspects.add("that each fixed bid leaves the power and energy that the stores and connections need");
        }
        if (Double.isFinite(scenario.window())) {
            suspects.add("that each window is long enough to prepare for what comes");
        }
        if (!scenario.requirements().isEmpty()) {
            suspects.add("that each require can be met");
        }
        if (members.stream()
                .anyMatch(member -> member instanceof Cluster cluster
                        && Double.isFinite(Math.min(
                                cluster.importLimit().at(0),
                                cluster.exportLimit().at(0))))) {
            suspects.add("that import_limit covers the demand, and export_limit what cannot be curtailed");
        }
        if (atTheEnd && stores.stream().anyMatch(store -> store.socFinal().isPresent())) {
            suspects.add("that soc_final can be reached with the store's power and cycles (or set it to free)");
        }
        if (stores.stream()
                .anyMatch(store -> !store.socMin().isConstant()
                        || !store.socMax().isConstant()
                        || store.dailySelfDischarge() > 0)) {
            suspects.add("that each store can stay between soc_min and soc_max");
        }
        return suspects;
    }
}
