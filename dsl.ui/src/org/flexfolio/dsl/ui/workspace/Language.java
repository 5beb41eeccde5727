package org.flexfolio.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Display;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.ide.Workspace;
import org.flexfolio.dsl.ide.diagram.Diagrams;
import org.flexfolio.dsl.validation.Analysis;

/** The way to the language's services. It refuses the UI thread, as any answer may need data files to be read. */
public final class Language {
    public static final DataFiles DATA = new DataFiles();

    private static final Workspace SERVICES = new Workspace(DATA);
    private static final Set<Path> OPEN = new HashSet<>();

    private Language() {}

    /** The services, brought up to date with the open editors. */
    public static synchronized Workspace current() {
        if (Display.getCurrent() != null) {
            throw new IllegalStateException("analysis must not run on the UI thread");
        }
        Map<Path, String> texts = ModelFiles.openTexts();
        OPEN.stream().filter(file -> !texts.containsKey(file)).forEach(SERVICES::close);
        texts.forEach(SERVICES::edit);
        OPEN.clear();
        OPEN.addAll(texts.keySet());
        SERVICES.setFolders(Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(FolioNature::isOn)
                .flatMap(project -> ModelFiles.path(project).stream())
                .toList());
        return SERVICES;
    }

    /** Lends a file's analysis; {@code unreadable} answers where there is none. */
    public static <T> T analyse(Path file, Function<Analysis, T> work, Function<Fault, T> unreadable) {
        try {
            return current().withAnalysis(file, work);
        } catch (FaultException e) {
            return unreadable.apply(e.fault());
        }
    }

    public static List<String> scenarios(Path file) {
        return analyse(file, Diagrams::scenarios, fault -> List.of());
    }
}
