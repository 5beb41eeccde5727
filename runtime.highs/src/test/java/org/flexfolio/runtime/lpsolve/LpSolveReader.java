package org.flexfolio.runtime.lpsolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.OptionalDouble;

/** Solves a file with lp_solve's own parser and its own branch and bound. */
public final class LpSolveReader {
    private static final int INFEASIBLE = 2;

    private LpSolveReader() {}

    /** Empty if it is infeasible. The wrapper exists only in its own class loader, hence the reflection. */
    public static OptionalDouble optimumOf(Path file) throws ReflectiveOperationException {
        Class<?> api = WrapperLoader.simplex().getClass().getClassLoader().loadClass("lpsolve.LpSolve");
        Object lp = file.toString().endsWith(".lp")
                ? api.getMethod("readLp", String.class, int.class, String.class)
                        .invoke(null, file.toString(), 1, "model")
                : api.getMethod("readFreeMps", String.class, int.class).invoke(null, file.toString(), 1);
        try {
            api.getMethod("setMipGap", boolean.class, double.class).invoke(lp, false, 1e-9);
            api.getMethod("setBbDepthlimit", int.class).invoke(lp, 0);
            Object status = api.getMethod("solve").invoke(lp);
            assertThat(status).isIn(0, INFEASIBLE);
            return status.equals(0)
                    ? OptionalDouble.of((Double) api.getMethod("getObjective").invoke(lp))
                    : OptionalDouble.empty();
        } finally {
            api.getMethod("deleteLp").invoke(lp);
        }
    }
}
