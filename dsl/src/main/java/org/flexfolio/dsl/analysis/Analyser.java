package org.flexfolio.dsl.analysis;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.FolioStandaloneSetup;
import org.flexfolio.dsl.source.Loader;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.dsl.validation.Validation;

/** Loads and validates models. Threads may share one; it keeps the data files that it has read. */
public final class Analyser {
    private static final Injector INJECTOR = new FolioStandaloneSetup().createInjectorAndDoEMFRegistration();

    private final DataFiles files;

    public Analyser(DataFiles files) {
        this.files = files;
    }

    public DataFiles files() {
        return files;
    }

    /** Throws a {@link FaultException} only if the file itself cannot be read. */
    public Analysis analyse(Path file) {
        return analyse(file, path -> Optional.empty());
    }

    /** As if each scenario had a {@code set} line for each assignment, such as {@code Bess.capacity=4 MWh}. */
    public Analysis analyseWith(Path file, List<String> assignments) {
        return DeepStack.call(() -> {
            Loader loader = loader(path -> Optional.empty());
            SourceFile model = loader.load(file);
            assignments.forEach(assignment -> loader.override(model, assignment));
            return Validation.of(model, files);
        });
    }

    /** {@code unsaved} gives an editor's text for an absolute path, where that is newer than the disk's. */
    public Analysis analyse(Path file, Function<Path, Optional<String>> unsaved) {
        return DeepStack.call(() -> Validation.of(parse(file, unsaved), files));
    }

    /** The file and its imports, parsed and not validated. */
    public static SourceFile parse(Path file, Function<Path, Optional<String>> unsaved) {
        return DeepStack.call(() -> loader(unsaved).load(file));
    }

    private static Loader loader(Function<Path, Optional<String>> unsaved) {
        return new Loader(
                INJECTOR.getInstance(XtextResourceSet.class), INJECTOR.getInstance(IResourceFactory.class), unsaved);
    }
}
