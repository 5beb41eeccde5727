package org.flexfolio.runtime.formulation;

import java.util.HashMap;
import java.util.Map;

/** Finds the column of a variable at a step. */
final class ColumnIndex {
    private final Mesh mesh;
    private final Map<Variable, int[]> own = new HashMap<>();
    private final Map<SpanModel.Column, Integer> borrowed = new HashMap<>();

    ColumnIndex(Mesh mesh) {
        this.mesh = mesh;
    }

    /** -1 if there is none. */
    int find(Variable variable, int step) {
        if (step < mesh.from()) {
            return borrowed.getOrDefault(new SpanModel.Column(variable, step), -1);
        }
        int[] columns = own.get(variable);
        return columns == null ? -1 : columns[mesh.indexOf(step)] - 1;
    }

    void put(Variable variable, int step, int column) {
        if (step < mesh.from()) {
            borrowed.put(new SpanModel.Column(variable, step), column);
        } else {
            own.computeIfAbsent(variable, unseen -> new int[mesh.slots().size()])[mesh.indexOf(step)] = column + 1;
        }
    }
}
