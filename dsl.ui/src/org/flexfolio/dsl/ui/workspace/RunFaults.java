package org.flexfolio.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.flexfolio.dsl.ide.problems.Conflicts;
import org.flexfolio.dsl.validation.Analysis;

/** The conflicts that each model's latest run has found. */
public final class RunFaults {
    private static final Map<Path, Conflicts> LATEST = new ConcurrentHashMap<>();

    private RunFaults() {}

    /** Notes the text that is about to run. The answer takes the run's output, and has its conflicts shown. */
    public static Consumer<List<String>> watch(Path model) {
        Optional<Conflicts> none =
                Language.analyse(model, analysis -> Optional.of(Conflicts.before(analysis)), fault -> Optional.empty());
        return output -> none.ifPresent(before -> {
            LATEST.put(model, before.printed(output));
            Validator.changed(List.of(model));
        });
    }

    /** A model's analysis, with them among its faults. */
    public static Analysis addedTo(Path model, Analysis analysis) {
        Conflicts found = LATEST.get(model);
        return found == null ? analysis : found.addedTo(analysis);
    }
}
