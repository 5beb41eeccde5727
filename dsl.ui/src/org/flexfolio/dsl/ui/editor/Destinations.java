package org.flexfolio.dsl.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.flexfolio.dsl.ide.Workspace;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Leads to a place that the language has found; if there are several, the user chooses. */
final class Destinations {
    private Destinations() {}

    private record Destination(Location location, String label) {}

    static void visit(ModelEditor from, String title, Function<Workspace, List<Location>> search) {
        Ui.compute("Finding " + title, from.shell(), () -> find(search), found -> {
            if (found.isEmpty()) {
                from.tell("no " + title.toLowerCase(Locale.ROOT) + " found here");
            } else {
                (found.size() == 1 ? Optional.of(found.get(0)) : choose(from, title, found))
                        .ifPresent(chosen -> open(from, chosen.location()));
            }
        });
    }

    private static List<Destination> find(Function<Workspace, List<Location>> search) {
        Workspace services = Language.current();
        Map<Path, IDocument> texts = new HashMap<>();
        return search.apply(services).stream()
                .map(location -> new Destination(
                        location,
                        label(
                                location,
                                texts.computeIfAbsent(
                                        location.file(),
                                        file -> new Document(
                                                ModelFiles.isModel(file)
                                                        ? services.text(file).orElse("")
                                                        : "")))))
                .toList();
    }

    private static String label(Location location, IDocument text) {
        try {
            int line = text.getLineOfOffset(location.offset());
            String source = text.get(text.getLineOffset(line), Math.min(200, text.getLineLength(line)));
            return location.file().getFileName() + ":" + (line + 1) + "   " + source.strip();
        } catch (BadLocationException changedMeanwhile) {
            return String.valueOf(location.file().getFileName());
        }
    }

    private static Optional<Destination> choose(ModelEditor from, String title, List<Destination> found) {
        ListDialog dialog = new ListDialog(from.shell());
        dialog.setTitle(title);
        dialog.setMessage(found.size() + " places:");
        dialog.setHelpAvailable(false);
        dialog.setWidthInChars(80);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(row -> ((Destination) row).label()));
        dialog.setInput(found);
        dialog.setInitialSelections(found.get(0));
        return dialog.open() == Window.OK
                ? Stream.of(dialog.getResult()).map(Destination.class::cast).findFirst()
                : Optional.empty();
    }

    private static void open(ModelEditor from, Location location) {
        Path file = location.file();
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|zip|gz)")) {
            from.tell(file.getFileName() + " is not text, so it cannot be shown here");
        } else if (!Files.isRegularFile(file) && !file.equals(from.file())) {
            from.tell("there is no file " + file.getFileName());
        } else {
            ModelEditor.open(from.page(), file, true)
                    .ifPresent(editor -> editor.select(location.offset(), location.length()));
        }
    }
}
