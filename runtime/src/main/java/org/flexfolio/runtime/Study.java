package org.flexfolio.runtime;

import java.util.List;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.sweep.Variation;

/** One scenario of a model, before its inputs have been read. */
public interface Study {
    /** Also the name of the results' folder. */
    String name();

    TimeGrid grid();

    /** Reads what varies in time from {@code inputs}, which lie on {@link #grid()}. */
    Scenario scenario(Inputs inputs);

    /** Where its settings and rules are written. */
    default Sources sources() {
        return Sources.NONE;
    }

    /** Its sweeps, sensitivities and break-even searches, in the order written. */
    default List<Variation> variations() {
        return List.of();
    }
}
