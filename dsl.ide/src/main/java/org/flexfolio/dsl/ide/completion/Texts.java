package org.flexfolio.dsl.ide.completion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.ide.documents.Folders;
import org.flexfolio.dsl.ide.structure.Tokens;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.StandardLibrary;
import org.flexfolio.dsl.syntax.TextConverters;
import org.flexfolio.dsl.syntax.Token;

/** What may stand between quotes: files, time zones, columns and units. */
final class Texts {
    private static final List<String> ZONES = Stream.concat(
                    Stream.of("UTC"),
                    ZoneId.getAvailableZoneIds().stream()
                            .filter(id -> id.contains("/") && !id.startsWith("SystemV/") && !id.startsWith("Etc/"))
                            .sorted())
            .toList();

    private final Cursor cursor;
    private final Scope scope;
    private final DataFiles data;
    private final Optional<OpenCall> call;

    Texts(Cursor cursor, Scope scope, DataFiles data) {
        this.cursor = cursor;
        this.scope = scope;
        this.data = data;
        this.call = OpenCall.at(cursor);
    }

    /** In a string that is not closed, what follows the caret stays, and the proposal brings the closing quote. */
    List<Proposal> inString() {
        String typed = cursor.typed().substring(1);
        boolean closed = isClosed();
        int folder = namesFile() ? Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1 : 0;
        int start = cursor.start() + 1 + folder;
        int end = closed ? cursor.end() - 1 : cursor.offset();
        Offers offers = new Offers(start, end - start, typed.substring(folder));
        offer(offers, TextConverters.unquoted('"' + typed.substring(0, folder) + '"'), "", closed ? "" : "\"");
        return offers.proposals();
    }

    /** An open quote pairs with the next string's first, and then leaves the line's last quote without a partner. */
    private boolean isClosed() {
        List<Token> tokens = cursor.file().syntax().layout().tokens();
        Token last = tokens.get(Tokens.indexAt(
                tokens, cursor.lines().end(cursor.lines().lineOf(cursor.start())) - 1));
        return last.kind() != Token.Kind.INVALID || !last.text().startsWith("\"");
    }

    /** The same proposals before their opening quote is typed. Returns whether a text is due here. */
    boolean offerQuoted(Offers offers) {
        return offer(offers, "", "\"", "\"");
    }

    private boolean offer(Offers offers, String folder, String opening, String closing) {
        if (namesFile()) {
            offerFiles(offers, folder, opening, closing);
            if (cursor.isIn("import") && folder.isEmpty()) {
                StandardLibrary.importNames()
                        .forEach(name -> offers.add(
                                Proposal.Kind.FILE, name, "presets", "", Snippet.of(opening + name + closing)));
            }
            return true;
        }
        List<String> choices = choices();
        choices.forEach(choice ->
                offers.add(Proposal.Kind.VALUE, choice, "", "", Snippet.of(opening + escaped(choice) + closing)));
        return !choices.isEmpty();
    }

    private boolean namesFile() {
        return cursor.isIn("import")
                || call.filter(open -> open.function().takesFile() && open.inFirst())
                        .isPresent();
    }

    private void offerFiles(Offers offers, String folder, String opening, String closing) {
        List<Path> entries = cursor.file()
                .locate(folder.isEmpty() ? "." : folder)
                .map(Folders::entries)
                .orElse(List.of());
        for (Path entry :
                entries.stream().filter(each -> offers.fits(Folders.name(each))).toList()) {
            String name = Folders.name(entry);
            if (Files.isDirectory(entry)) {
                offers.add(
                        Proposal.Kind.FOLDER,
                        name + "/",
                        "",
                        "",
                        Snippet.of(opening + escaped(name) + "/").more().text(closing));
            } else if (Folders.isModel(entry) == cursor.isIn("import")
                    && !entry.equals(cursor.file().path())) {
                offers.add(Proposal.Kind.FILE, name, "", "", Snippet.of(opening + escaped(name) + closing));
            }
        }
    }

    private List<String> choices() {
        if (call.isEmpty()) {
            return scope.property()
                            .filter(property -> property.measure() == Measure.ZONE)
                            .isPresent()
                    ? ZONES
                    : List.of();
        }
        if (call.get().function() == Builtin.COLUMN && call.get().inFirst()) {
            return scope.rows().map(rows -> rows.table().headings()).orElse(List.of()).stream()
                    .filter(heading -> !heading.isEmpty())
                    .toList();
        }
        return call.get()
                .parameter()
                .map(parameter -> switch (parameter.name()) {
                    case "name" -> dataFile().map(data::headings).orElse(List.of());
                    case "timezone" -> ZONES;
                    case "column" -> dataFile().map(data::columns).orElse(List.of());
                    case "unit" -> Units.usual(scope.examples().currency());
                    default -> textChoices(parameter);
                })
                .orElse(List.of());
    }

    private static List<String> textChoices(Builtin.Parameter parameter) {
        return parameter.example().startsWith("\"") ? List.of(TextConverters.unquoted(parameter.example())) : List.of();
    }

    private Optional<Path> dataFile() {
        return call.flatMap(OpenCall::firstText).flatMap(this::text).flatMap(cursor.file()::locate);
    }

    private Optional<String> text(Token token) {
        if (token.kind() == Token.Kind.STRING) {
            return Optional.of(TextConverters.unquoted(token.text()));
        }
        Value value = scope.declarations()
                .let(token.text())
                .map(let -> scope.evaluator().value(new Slot.OfLet(let)))
                .orElse(Value.Missing.UNSET);
        if (value instanceof Value.Texts several) {
            return several.texts().stream().findFirst();
        }
        return value instanceof Value.Text one ? Optional.of(one.text()) : Optional.empty();
    }

    private static String escaped(String text) {
        String quoted = TextConverters.quoted(text);
        return quoted.substring(1, quoted.length() - 1);
    }
}
