package org.flexfolio.runtime.formulation;

/** A solution of a span, read by variable. */
record Point(SpanModel model, double[] values) {
    boolean has(Variable variable, Slot slot) {
        return model.placeOf(variable, slot.last()) >= 0;
    }

    double of(Variable variable, Slot slot) {
        return at(variable, slot.last());
    }

    double at(Variable variable, int step) {
        return variable.isKnown() ? variable.lower(step) : values[model.placeOf(variable, variable.anchor(step))];
    }

    double of(Term term, Slot slot) {
        return term.factor() * of(term.variable(), slot);
    }
}
