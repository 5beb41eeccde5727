package org.flexfolio.runtime.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.formulation.Formulation;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.output.Replacement;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;

/** Writes the plain formulation of the whole period: the first stage, whose optimum is the profit if no other follows. */
public final class ModelExport {
    private ModelExport() {}

    /**
     * Writes lp_solve's LP format to a file that ends in .lp, or free MPS to one that ends in .mps. An earlier file stays
     * whole if that fails.
     *
     * @throws IllegalArgumentException for another ending
     * @throws InvalidModelException if the scenario has no meaning
     */
    public static void write(Scenario scenario, Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".lp") && !name.endsWith(".mps")) {
            throw new IllegalArgumentException(file + " ends in neither .lp nor .mps");
        }
        Slices.checkOneModel(scenario);
        Replacement.checkWritable(file);
        SpanModel model = Formulation.plain(Clearing.firstStage(scenario, new Method(SolverChoice.AUTO, 1, false)))
                .model(0, scenario.grid().steps());
        try (Replacement replacement = new Replacement()) {
            replacement.draft(file, bytes -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.US_ASCII));
                if (name.endsWith(".lp")) {
                    new LpFile(model.program(), new Names(model), out).write();
                } else {
                    new MpsFile(model.program(), new Names(model), out).write();
                }
                out.flush();
            });
            replacement.commit();
        }
    }
}
