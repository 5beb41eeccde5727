package org.flexfolio.runtime.formulation;

import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.series.Signal;

/**
 * What plants and loads together feed into a connection, in MW: the backdrop against which its stores work.
 *
 * @param firm the most that is left when every plant yields that can do so freely
 */
record Backdrop(Signal least, Signal firm, Signal most) {
    static Backdrop of(Surroundings around, List<PlantPart> plants) {
        if (plants.isEmpty()) {
            Signal load = around.demand().negated();
            return new Backdrop(load, load, load);
        }
        double[] least = new double[around.grid().steps()];
        Arrays.setAll(least, t -> -around.demand().at(t));
        double[] firm = least.clone();
        double[] most = least.clone();
        for (PlantPart plant : plants) {
            for (int t = 0; t < least.length; t++) {
                double lower = plant.output().lower(t);
                double upper = plant.output().upper(t);
                least[t] += lower;
                firm[t] += plant.yieldsFreely(t) ? lower : upper;
                most[t] += upper;
            }
        }
        return new Backdrop(Signal.of(least), Signal.of(firm), Signal.of(most));
    }
}
