package org.flexfolio.runtime.formulation;

import java.util.List;
import java.util.Map;
import org.flexfolio.runtime.model.Decision;

/** An asset that only feeds in. */
interface PlantPart extends AssetPart {
    Variable output();

    /** Whether it may give less at this step, down to its lower bound, at no cost and against no rule. */
    boolean yieldsFreely(int t);

    @Override
    default List<Term> injection() {
        return List.of(new Term(output(), 1));
    }

    @Override
    default Map<Decision, List<Term>> decisions() {
        return Map.of(new Decision(Decision.Kind.OUTPUT, output().label().owner()), injection());
    }
}
