package org.flexfolio.dsl.ide.documents;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.folio.Argument;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.folio.TextLiteral;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.source.StandardLibrary;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.syntax.TextConverters;
import org.flexfolio.dsl.syntax.Token;

/** The other files that a model names. */
public final class Dependencies {
    private Dependencies() {}

    /** Its imports at any depth and their data files, whether they exist or not. */
    static Set<Path> of(SourceFile root) {
        Set<Path> files = new LinkedHashSet<>();
        List<SourceFile> visible = root.visible();
        for (SourceFile file : visible) {
            files.addAll(imports(file.path(), file.syntax().layout()));
            boolean indirect = false;
            for (Call call : EcoreUtil2.getAllContentsOfType(file.model(), Call.class)) {
                for (Argument argument : call.getArguments()) {
                    if (argument.getName() == null
                            && Builtin.named(call.getFunction())
                                    .filter(Builtin::takesFile)
                                    .isPresent()) {
                        texts(argument).forEach(name -> file.locate(name).ifPresent(files::add));
                        indirect |= !EcoreUtil2.getAllContentsOfType(argument, Reference.class)
                                .isEmpty();
                    }
                }
            }
            if (indirect) {
                visible.stream()
                        .flatMap(Dependencies::namedTexts)
                        .forEach(name -> file.locate(name).ifPresent(files::add));
            }
        }
        files.remove(root.path());
        files.removeIf(file -> StandardLibrary.at(file).isPresent());
        return files;
    }

    /** The files that a text imports itself. */
    static List<Path> imports(Path file, Layout layout) {
        return layout.statements().stream()
                .map(Statement::tokens)
                .filter(tokens -> tokens.size() == 2
                        && tokens.get(0).is("import")
                        && tokens.get(1).kind() == Token.Kind.STRING)
                .flatMap(tokens ->
                        locate(file, TextConverters.unquoted(tokens.get(1).text())).stream())
                .toList();
    }

    private static Optional<Path> locate(Path file, String written) {
        if (StandardLibrary.isMeant(written)) {
            return StandardLibrary.named(written).map(StandardLibrary::path);
        }
        try {
            return Optional.of(file.resolveSibling(written.replace('\\', '/')).normalize());
        } catch (InvalidPathException noName) {
            return Optional.empty();
        }
    }

    /** A {@code read} may take its file's name from any {@code let} or {@code set}. */
    private static Stream<String> namedTexts(SourceFile file) {
        return EcoreUtil2.getAllContentsOfType(file.model(), Definition.class).stream()
                .filter(definition -> !(definition instanceof Setting))
                .flatMap(Dependencies::texts);
    }

    private static Stream<String> texts(EObject within) {
        return EcoreUtil2.getAllContentsOfType(within, TextLiteral.class).stream()
                .map(TextLiteral::getText);
    }
}
