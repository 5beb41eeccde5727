package org.flexfolio.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Broken;
import org.flexfolio.dsl.folio.Unreadable;
import org.flexfolio.dsl.ide.documents.Documents;
import org.flexfolio.dsl.ide.documents.Folders;
import org.flexfolio.dsl.ide.structure.Tokens;
import org.flexfolio.dsl.ide.text.Edits;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Keywords;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Token;
import org.flexfolio.dsl.validation.NameRules;

/** Renames a let or a block. It tries the edits out, and gives them only if every name then means what it did. */
public final class Renaming {
    private final Documents documents;
    private final Search search;

    public Renaming(Documents documents, Search search) {
        this.documents = documents;
        this.search = search;
    }

    public static Optional<Location> nameAt(SourceFile file, int offset) {
        return renameable(file, offset).map(name -> Location.of(name.place()));
    }

    private static Optional<Occurrence> renameable(SourceFile file, int offset) {
        return new Occurrences(file).at(offset).filter(name -> !declared(name).isEmpty());
    }

    private static List<Target> declared(Occurrence name) {
        return name.targets().stream()
                .filter(target -> target instanceof Slot.OfLet || target instanceof Target.Whole)
                .filter(target -> Symbols.owner(target)
                        .filter(owner -> SourceFile.of(owner).isStandard())
                        .isEmpty())
                .toList();
    }

    public Map<Path, List<TextEdit>> rename(SourceFile file, int offset, String newName) {
        Occurrence name = renameable(file, offset)
                .orElseThrow(() -> new RenameException("only the name of a let or a block of your own can be renamed"));
        checkName(newName);
        String oldName = Places.text(name.place());
        if (oldName.equals(newName)) {
            return Map.of();
        }
        Map<Path, Path> spellings = new HashMap<>();
        Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
        Map<Path, String> texts = new HashMap<>();
        for (Occurrence use : search.uses(file, declared(name).subList(0, 1))) {
            Location at = search.location(use);
            Path path = spellings.computeIfAbsent(search.symbols().identity(at.file()), key -> at.file());
            edits.computeIfAbsent(path, key -> new ArrayList<>()).add(new TextEdit(at.offset(), at.length(), newName));
            texts.put(path, SourceFile.of(use.place().element()).text());
        }
        Map<Path, String> renamed = new HashMap<>();
        edits.forEach((path, changes) ->
                renamed.put(search.symbols().identity(path), Edits.apply(texts.getOrDefault(path, ""), changes)));
        for (Search.Indexed before : search.seeing(file, edits.keySet())) {
            before.file().visible().forEach(each -> checkReadable(each, oldName));
            SourceFile after = Analyser.parse(
                    before.file().path(),
                    path -> Optional.ofNullable(renamed.get(search.symbols().identity(path)))
                            .or(() -> documents.unsaved(path)));
            checkUnique(before.file(), after, newName);
            checkMeanings(before.names(), new Occurrences(after).all(), oldName, newName);
        }
        return edits;
    }

    private static void checkName(String name) {
        if (Keywords.RESERVED.contains(name)) {
            throw new RenameException("'" + name + "' is a reserved word");
        }
        List<Token> tokens = name.length() > Limits.FILE_BYTES
                ? List.of()
                : Layout.of("x." + name).tokens();
        if (tokens.size() != 3 || tokens.get(2).kind() != Token.Kind.NAME) {
            throw new RenameException("a name begins with a letter or '_', and has only letters, digits and '_'");
        }
    }

    /** What a name means in a statement that does not parse cannot be told, and it would keep the old name. */
    private static void checkReadable(SourceFile file, String oldName) {
        List<Token> tokens = file.syntax().layout().tokens();
        file.model().eAllContents().forEachRemaining(element -> {
            if (element instanceof Broken || element instanceof Unreadable) {
                Place place = Places.of(element, element.eClass().getEStructuralFeature("text"));
                int first = Tokens.indexAt(tokens, place.offset());
                int last = Tokens.indexAt(tokens, place.offset() + place.length() - 1);
                if (tokens.subList(first, last + 1).stream().anyMatch(token -> token.is(oldName))) {
                    throw new RenameException("'" + oldName + "' stands in a statement that does not parse, at "
                            + where(place) + "; mend that first");
                }
            }
        });
    }

    private static void checkUnique(SourceFile before, SourceFile after, String newName) {
        Set<String> known = clashes(before).map(Renaming::position).collect(Collectors.toSet());
        clashes(after)
                .filter(found -> !known.contains(position(found)))
                .findFirst()
                .ifPresent(found -> {
                    throw new RenameException(
                            found.is(Code.DUPLICATE_NAME)
                                    ? "the name '" + newName + "' is taken: " + where(found.place())
                                            + " would declare it a second time"
                                    : found.fault().message());
                });
    }

    private static Stream<Diagnostic> clashes(SourceFile file) {
        Report report = new Report();
        new NameRules(report).check(file);
        return report.diagnostics().stream().filter(found -> found.is(Code.DUPLICATE_NAME) || found.is(Code.TOO_LARGE));
    }

    private static String position(Diagnostic found) {
        return EcoreUtil.getURI(found.place().element()).toString();
    }

    /** An unknown name may come to mean the renamed thing: that is how a misspelt declaration is mended. */
    private void checkMeanings(List<Occurrence> before, List<Occurrence> after, String oldName, String newName) {
        if (before.size() != after.size()) {
            throw new RenameException("'" + newName + "' would be read as a keyword where '" + oldName + "' is used");
        }
        for (int i = 0; i < before.size(); i++) {
            Occurrence was = before.get(i);
            boolean known = !was.targets().isEmpty() || isChoice(Places.text(was.place()));
            if (known && !search.symbols().of(was).equals(search.symbols().of(after.get(i)))) {
                throw new RenameException("renaming '" + oldName + "' to '" + newName + "' would change what '"
                        + Places.text(was.place()) + "' means at " + where(was.place()));
            }
        }
    }

    private static boolean isChoice(String word) {
        return Stream.of(BlockKind.values())
                .flatMap(kind -> kind.properties().stream())
                .anyMatch(property -> property.words().contains(word));
    }

    private static String where(Place place) {
        return Folders.name(place.file()) + ":" + place.origin().line();
    }
}
