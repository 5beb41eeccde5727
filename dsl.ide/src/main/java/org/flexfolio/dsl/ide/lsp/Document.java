package org.flexfolio.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.flexfolio.dsl.ide.text.Lines;

/** A file's text at one version. Columns count UTF-16 units, as Java's offsets do. */
record Document(String uri, Path file, int version, String text, Lines lines) {
    Document(String uri, Path file, int version, String text) {
        this(uri, file, version, text, new Lines(text));
    }

    /** A position beyond the end of its line means that end. */
    int offset(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= lines.count()) {
            return text.length();
        }
        return lines.start(line) + Math.max(0, Math.min(position.getCharacter(), lines.end(line) - lines.start(line)));
    }

    Position position(int offset) {
        int within = Math.min(offset, text.length());
        int line = lines.lineOf(within);
        return new Position(line, Math.min(within, lines.end(line)) - lines.start(line));
    }

    Range range(int offset, int length) {
        return new Range(position(offset), position(offset + length));
    }

    List<TextEdit> edits(List<org.flexfolio.dsl.ide.text.TextEdit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.offset(), edit.length()), edit.text()))
                .toList();
    }

    Document changed(TextDocumentContentChangeEvent change, int newVersion) {
        if (change.getRange() == null) {
            return new Document(uri, file, newVersion, change.getText());
        }
        int start = offset(change.getRange().getStart());
        int end = Math.max(start, offset(change.getRange().getEnd()));
        return new Document(uri, file, newVersion, text.substring(0, start) + change.getText() + text.substring(end));
    }
}
