package org.flexfolio.dsl.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.folio.FolioPackage.Literals;
import org.flexfolio.dsl.folio.Import;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Model;
import org.flexfolio.dsl.syntax.TextConverters;

/** Loads one model file and all that it imports, each file once. */
public final class Loader {
    private final ResourceSet resources;
    private final Resource.Factory factory;
    private final Function<Path, Optional<String>> unsaved;
    private final Map<Path, SourceFile> loaded = new HashMap<>();
    private final List<SourceFile> importing = new ArrayList<>();

    /** {@code unsaved} gives an editor's text for a path, where that is newer than the disk's. */
    public Loader(ResourceSet resources, Resource.Factory factory, Function<Path, Optional<String>> unsaved) {
        this.resources = resources;
        this.factory = factory;
        this.unsaved = unsaved;
    }

    /** Throws a {@link FaultException} if this file itself cannot be read. */
    public SourceFile load(Path file) {
        return load(absolute(file), file.toString());
    }

    /** Adds a {@code set} line to all of a file's scenarios. The data files that it names are sought from the working folder. */
    public void override(SourceFile file, String assignment) {
        Path path =
                Path.of("--set " + (file.overrideTexts().size() + 1) + ".folio").toAbsolutePath();
        String text = "set " + assignment;
        file.addOverride(SourceFile.attach(path, "--set", text, parse(path, text)));
    }

    private SourceFile load(Path path, String name) {
        String text = StandardLibrary.at(path)
                .map(StandardLibrary::text)
                .or(() -> unsaved.apply(path))
                .orElseGet(() -> ModelText.read(path, name).text());
        if (text.length() > Limits.FILE_BYTES) {
            throw ModelText.tooLarge(name);
        }
        SourceFile file = SourceFile.attach(path, name, text, parse(path, text));
        loaded.put(identity(path), file);
        importing.add(file);
        for (Member member : file.model().getMembers()) {
            if (member instanceof Import statement && StandardLibrary.isMeant(statement.getPath())) {
                followStandard(file, statement);
            } else if (member instanceof Import statement) {
                follow(file, statement);
            }
        }
        importing.remove(file);
        return file;
    }

    private Model parse(Path path, String text) {
        Resource resource = factory.createResource(URI.createFileURI(path.toString()));
        resources.getResources().add(resource);
        try {
            String encoding = StandardCharsets.UTF_8.name();
            resource.load(new LazyStringInputStream(text, encoding), Map.of(XtextResource.OPTION_ENCODING, encoding));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (Model) resource.getContents().get(0);
    }

    private void followStandard(SourceFile file, Import statement) {
        Optional<StandardLibrary> library = StandardLibrary.named(statement.getPath());
        if (library.isEmpty()) {
            String hint = "write one of "
                    + StandardLibrary.importNames().stream()
                            .map(TextConverters::quoted)
                            .collect(Collectors.joining(", "));
            refuse(
                    statement,
                    Code.UNREADABLE_FILE,
                    "there is no library " + TextConverters.quoted(statement.getPath()),
                    hint);
            return;
        }
        Path path = library.get().path();
        SourceFile known = loaded.get(identity(path));
        file.addImport(statement, known == null ? load(path, library.get().importName()) : known);
    }

    private void follow(SourceFile file, Import statement) {
        Optional<Path> path = file.locate(statement.getPath());
        SourceFile known = path.map(Loader::identity).map(loaded::get).orElse(null);
        if (path.isEmpty()) {
            refuse(statement, Code.UNREADABLE_FILE, "this is no file name", "write a path relative to this file");
        } else if (known != null && importing.contains(known)) {
            String circle = importing.subList(importing.indexOf(known), importing.size()).stream()
                    .map(SourceFile::name)
                    .collect(Collectors.joining(" imports ", "", " imports " + known.name()));
            refuse(statement, Code.IMPORT_CYCLE, circle, "move what they share into a file of its own");
        } else if (known != null) {
            file.addImport(statement, known);
        } else if (loaded.size() >= Limits.IMPORTED_FILES) {
            refuse(statement, Code.TOO_LARGE, "more than " + Limits.IMPORTED_FILES + " files", "join some of them");
        } else {
            Path name = Path.of(file.name()).resolveSibling(statement.getPath().replace('\\', '/'));
            try {
                file.addImport(statement, load(path.get(), name.normalize().toString()));
            } catch (FaultException e) {
                Fault fault = e.fault();
                boolean large = fault.code().equals(Code.TOO_LARGE.code());
                refuse(statement, large ? Code.TOO_LARGE : Code.UNREADABLE_FILE, fault.message(), fault.hint());
            }
        }
    }

    private static void refuse(Import statement, Code code, String message, String hint) {
        SourceFile.of(statement)
                .addImportFault(
                        Diagnostic.of(code, Places.of(statement, Literals.IMPORT__PATH), message, hint, List.of()));
    }

    /** The path as given, unless a link before a {@code ..} makes its plain reading wrong. */
    private static Path absolute(Path file) {
        Path plain = file.toAbsolutePath().normalize();
        return identity(plain).equals(identity(file.toAbsolutePath())) ? plain : identity(file.toAbsolutePath());
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.normalize();
        }
    }
}
