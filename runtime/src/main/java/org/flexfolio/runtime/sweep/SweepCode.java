package org.flexfolio.runtime.sweep;

import java.util.Locale;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;

/** The codes of what a run finds wrong with a scenario's variations. */
public enum SweepCode {
    INVALID_SWEEP("A sweep, sensitivity or break-even search cannot be run as it stands."),
    POINT_WITHOUT_RESULT("A warning: some points are infeasible or invalid, or their solver failed."),
    POINT_NOT_PROVEN("A warning: some points keep every rule, but are not proven to lie within the gap."),
    POINT_WITH_WARNING("A warning: some points have a warning that the scenario's own run has not."),
    VARIED_IN_VAIN("A warning: the scenario does not use a number that it varies."),
    NO_BREAK_EVEN("A warning: no value in the range was found at which the NPV or the profit is zero.");

    private final String meaning;

    SweepCode(String meaning) {
        this.meaning = meaning;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    Fault warning(Origin at, String message, String hint) {
        return Fault.warning(code(), at, message, hint);
    }

    FaultException error(Origin at, String message, String hint) {
        return new FaultException(Fault.error(code(), at, message, hint));
    }
}
