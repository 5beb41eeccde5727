package org.flexfolio.runtime.export;

import java.io.IOException;
import java.io.Writer;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;

/** Free MPS, with an OBJSENSE section. */
record MpsFile(Program program, Names names, Writer out) {
    private static final String PROFIT = "profit";

    void write() throws IOException {
        Rows rows = program.rows();
        out.write("* Powers are in MW and energies in MWh; the last index is the step, from 0.\n");
        out.write("NAME flexfolio\nOBJSENSE\n    MAX\nROWS\n N " + PROFIT + "\n");
        for (int i = 0; i < rows.count(); i++) {
            String type = rows.lower()[i] == rows.upper()[i] ? " E " : Double.isFinite(rows.upper()[i]) ? " L " : " G ";
            out.write(type + names.row(i) + "\n");
        }
        columns();
        out.write("RHS\n");
        for (int i = 0; i < rows.count(); i++) {
            double side = Double.isFinite(rows.upper()[i]) ? rows.upper()[i] : rows.lower()[i];
            if (side != 0) {
                entry("RHS", names.row(i), side);
            }
        }
        out.write("RANGES\n");
        for (int i = 0; i < rows.count(); i++) {
            double range = rows.upper()[i] - rows.lower()[i];
            if (range > 0 && Double.isFinite(range)) {
                entry("RANGE", names.row(i), range);
            }
        }
        bounds();
        out.write("ENDATA\n");
    }

    private void columns() throws IOException {
        Matrix byColumn = program.rows().matrix().transposed(program.columns().count());
        out.write("COLUMNS\n");
        entry(Names.CONSTANT, PROFIT, program.offset());
        for (int j = 0; j < byColumn.lines(); j++) {
            String name = names.column(j);
            boolean integer = program.columns().integer()[j];
            out.write(integer ? " MARKER 'MARKER' 'INTORG'\n" : "");
            if (program.gain()[j] != 0 || byColumn.start()[j] == byColumn.start()[j + 1]) {
                entry(name, PROFIT, program.gain()[j]);
            }
            for (int k = byColumn.start()[j]; k < byColumn.start()[j + 1]; k++) {
                entry(name, names.row(byColumn.index()[k]), byColumn.value()[k]);
            }
            out.write(integer ? " MARKER 'MARKER' 'INTEND'\n" : "");
        }
    }

    private void bounds() throws IOException {
        Columns columns = program.columns();
        out.write("BOUNDS\n");
        entry("FX BOUND", Names.CONSTANT, 1);
        for (int j = 0; j < columns.count(); j++) {
            boolean fixed = columns.lower()[j] == columns.upper()[j];
            if (!fixed && columns.lower()[j] != 0) {
                entry("LO BOUND", names.column(j), columns.lower()[j]);
            }
            entry(fixed ? "FX BOUND" : "UP BOUND", names.column(j), columns.upper()[j]);
        }
    }

    private void entry(String first, String second, double value) throws IOException {
        out.write(" " + first + " " + second + " " + Names.number(value) + "\n");
    }
}
