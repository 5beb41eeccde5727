package org.flexfolio.runtime.results;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.model.Scenario;

/** What a run of one scenario has to tell, whether of a portfolio or of a system. */
public interface Findings {
    Scenario scenario();

    /** What summary.json holds. */
    JsonObject summary();

    /** Those whose columns make timeseries.csv. */
    List<Section> sections();

    /** The text of further CSV files, by their names. */
    Map<String, String> tables();

    /** What was dropped or filled in the inputs, then what the schedule did not achieve. */
    List<Fault> warnings();
}
