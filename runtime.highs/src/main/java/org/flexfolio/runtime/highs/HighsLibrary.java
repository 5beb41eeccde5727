package org.flexfolio.runtime.highs;

import com.sun.jna.Library;
import com.sun.jna.Pointer;

/** The part of HiGHS's C interface (highs_c_api.h) that we call. Each method's symbol has the prefix "Highs_". */
interface HighsLibrary extends Library {
    int ERROR = -1;
    int ROW_WISE = 2;
    int MAXIMISE = -1;
    int FEASIBLE_POINT = 2;

    int OPTIMAL = 7;
    int INFEASIBLE = 8;
    int UNBOUNDED_OR_INFEASIBLE = 9;
    int TIME_LIMIT = 13;
    int SOLUTION_LIMIT = 16;

    Pointer create();

    void destroy(Pointer highs);

    int getSizeofHighsInt(Pointer highs);

    int setBoolOptionValue(Pointer highs, String option, int value);

    int setIntOptionValue(Pointer highs, String option, int value);

    int setDoubleOptionValue(Pointer highs, String option, double value);

    int setStringOptionValue(Pointer highs, String option, String value);

    int passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int[] integrality);

    int run(Pointer highs);

    int getModelStatus(Pointer highs);

    int getIntInfoValue(Pointer highs, String info, int[] value);

    int getDoubleInfoValue(Pointer highs, String info, double[] value);

    int getSolution(Pointer highs, double[] columnValue, double[] columnDual, double[] rowValue, double[] rowDual);
}
