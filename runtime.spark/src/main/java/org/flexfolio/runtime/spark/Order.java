package org.flexfolio.runtime.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.flexfolio.runtime.solve.SolverChoice;

/**
 * One point, as it travels to an executor.
 *
 * @param parcels the name of each data file's archive, by the name that the study gives the file
 * @param fingerprints of the data as the driver read them
 */
record Order(Work work, Map<String, Double> replacements, Map<String, String> parcels, List<String> fingerprints)
        implements Serializable {
    /**
     * What all the points of a scenario share.
     *
     * @param id differs between any two scenarios that an executor may meet
     * @param study the name of its class
     */
    record Work(String id, String study, SolverChoice solver, boolean onePiece, int grain) implements Serializable {}
}
