package org.flexfolio.dsl.ide.navigation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Import;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.ide.structure.Tokens;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.source.StandardLibrary;
import org.flexfolio.dsl.syntax.TextConverters;
import org.flexfolio.dsl.syntax.Token;

/** Where a name gets its meaning, and which file a path names. */
public final class Definitions {
    private Definitions() {}

    public static List<Location> at(SourceFile file, int offset) {
        return find(file, offset).stream().filter(Definitions::canBeOpened).toList();
    }

    /** A library has no file until an editor is to show it. */
    static boolean canBeOpened(Location location) {
        return StandardLibrary.at(location.file())
                .map(StandardLibrary::writeCopy)
                .orElse(true);
    }

    private static List<Location> find(SourceFile file, int offset) {
        Optional<Token> text = Tokens.wordAt(file, offset).filter(token -> token.kind() == Token.Kind.STRING);
        if (text.isPresent()) {
            Optional<Path> imported = Tokens.element(file, text.get())
                    .filter(Import.class::isInstance)
                    .map(file.imports()::get)
                    .map(SourceFile::path);
            return imported
                    .or(() -> file.locate(TextConverters.unquoted(text.get().text()))
                            .filter(Files::isRegularFile))
                    .map(path -> new Location(path, 0, 0))
                    .stream()
                    .toList();
        }
        return new Occurrences(file)
                .at(offset).stream()
                        .flatMap(occurrence -> occurrence.targets().stream())
                        .flatMap(target -> declaration(target).stream())
                        .map(declaration -> Location.of(Places.ofName(declaration)))
                        .distinct()
                        .toList();
    }

    /** For a property, the setting that its block has or inherits; failing that, the block. */
    private static Optional<Member> declaration(Target target) {
        Optional<Definition> statement =
                target instanceof Slot slot ? Bindings.asWritten().statement(slot) : Optional.empty();
        return statement.map(Member.class::cast).or(() -> Symbols.owner(target));
    }
}
