package org.flexfolio.runtime.export;

import java.io.IOException;
import java.io.Writer;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;

/** lp_solve's LP format. */
record LpFile(Program program, Names names, Writer out) {
    private static final int TERMS_A_LINE = 4;

    void write() throws IOException {
        out.write("/* The profit. Powers are in MW and energies in MWh; the last index is the step, from 0. */\nmax:");
        term(program.offset(), Names.CONSTANT, 0);
        Matrix byColumn = program.rows().matrix().transposed(program.columns().count());
        int written = 1;
        for (int j = 0; j < program.columns().count(); j++) {
            // A column that occurs nowhere could not be given bounds.
            if (program.gain()[j] != 0 || byColumn.start()[j] == byColumn.start()[j + 1]) {
                term(program.gain()[j], names.column(j), written++);
            }
        }
        out.write(";\n\n");
        for (int i = 0; i < program.rows().count(); i++) {
            row(i);
        }
        out.write("\none: " + Names.CONSTANT + " = 1;\n\n");
        columns();
    }

    private void row(int i) throws IOException {
        Matrix matrix = program.rows().matrix();
        double lower = program.rows().lower()[i];
        double upper = program.rows().upper()[i];
        out.write(names.row(i) + ":");
        if (Double.isFinite(lower) && Double.isFinite(upper) && lower != upper) {
            out.write(" " + Names.number(lower) + " <=");
        }
        if (matrix.start()[i] == matrix.start()[i + 1]) {
            term(0, Names.CONSTANT, 0);
        }
        for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
            term(matrix.value()[k], names.column(matrix.index()[k]), k - matrix.start()[i]);
        }
        out.write(
                Double.isFinite(upper)
                        ? (lower == upper ? " = " : " <= ") + Names.number(upper)
                        : " >= " + Names.number(lower));
        out.write(";\n");
    }

    private void term(double factor, String column, int before) throws IOException {
        out.write(before > 0 && before % TERMS_A_LINE == 0 ? "\n    " : " ");
        out.write((factor < 0 ? "-" : "+")
                + (Math.abs(factor) == 1 ? "" : Names.number(Math.abs(factor)) + " ")
                + column);
    }

    private void columns() throws IOException {
        Columns columns = program.columns();
        for (int j = 0; j < columns.count(); j++) {
            out.write(Names.number(columns.lower()[j]) + " <= " + names.column(j) + " <= "
                    + Names.number(columns.upper()[j]) + ";\n");
        }
        String lead = "\nint ";
        for (int j = 0; j < columns.count(); j++) {
            if (columns.integer()[j]) {
                out.write(lead + names.column(j));
                lead = ",\n    ";
            }
        }
        out.write(program.hasIntegers() ? ";\n" : "");
    }
}
