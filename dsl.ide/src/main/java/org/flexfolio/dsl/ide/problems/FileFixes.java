package org.flexfolio.dsl.ide.problems;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.folio.Argument;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.Import;
import org.flexfolio.dsl.folio.TextLiteral;
import org.flexfolio.dsl.ide.documents.Folders;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.TextConverters;

/** Fixes for a file name that is misspelt, and for a {@code read} that must be told its column. */
final class FileFixes {
    record Fix(String title, TextEdit edit) {}

    private final SourceFile file;
    private final DataFiles data;

    FileFixes(SourceFile file, DataFiles data) {
        this.file = file;
        this.data = data;
    }

    List<Fix> of(Diagnostic found) {
        EObject element = found.place().element();
        String code = found.fault().code();
        if (found.is(Code.UNREADABLE_FILE) && element instanceof Import statement) {
            return respelt(statement.getPath(), found.place()).toList();
        } else if (element instanceof Call call && code.equals(DataCode.NO_FILE.code())) {
            return fileNames(call)
                    .flatMap(name -> respelt(name.getText(), Places.of(name)))
                    .toList();
        } else if (element instanceof Call call && code.equals(DataCode.WHICH_COLUMN.code())) {
            return columns(call);
        }
        return List.of();
    }

    private Stream<Fix> respelt(String written, Place place) {
        String folder = written.substring(0, Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
        return file
                .locate(written)
                .filter(Files::notExists)
                .map(Path::getParent)
                .flatMap(parent -> Spelling.nearest(
                        written.substring(folder.length()),
                        Folders.entries(parent).stream().map(Folders::name).toList()))
                .map(name -> replaced(place, folder + name))
                .stream();
    }

    private List<Fix> columns(Call call) {
        List<String> columns = new ArrayList<>(fileNames(call)
                .findFirst()
                .flatMap(name -> file.locate(name.getText()))
                .map(data::columns)
                .orElse(List.of()));
        Optional<Expression> given = call.getArguments().stream()
                .filter(argument -> "column".equals(argument.getName()))
                .map(Argument::getValue)
                .findFirst();
        if (given.orElse(null) instanceof TextLiteral written) {
            Spelling.nearest(written.getText(), columns)
                    .filter(columns::remove)
                    .ifPresent(meant -> columns.add(0, meant));
        }
        return columns.stream()
                .map(column ->
                        given.map(value -> replaced(Places.of(value), column)).orElseGet(() -> added(call, column)))
                .toList();
    }

    private static Stream<TextLiteral> fileNames(Call call) {
        return call.getArguments().stream()
                .filter(argument -> argument.getName() == null)
                .flatMap(argument -> EcoreUtil2.getAllContentsOfType(argument, TextLiteral.class).stream());
    }

    private static Fix added(Call call, String column) {
        String argument = "column = " + TextConverters.quoted(column);
        int end = Location.of(
                        Places.of(call.getArguments().get(call.getArguments().size() - 1)))
                .end();
        return new Fix("Add " + argument, new TextEdit(end, 0, ", " + argument));
    }

    private static Fix replaced(Place place, String text) {
        String quoted = TextConverters.quoted(text);
        return new Fix("Change to " + quoted, new TextEdit(place.offset(), place.length(), quoted));
    }
}
