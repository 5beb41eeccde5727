package org.flexfolio.dsl.ide.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flexfolio.dsl.ide.text.Lines;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Token;

/** The parts of a text that can be folded away. */
public final class Folding {
    public enum Kind {
        BLOCK,
        /** A statement of several lines, such as a long list. */
        STATEMENT,
        COMMENT,
        IMPORTS
    }

    /** From the part's first character to its last, which stand on different lines. */
    public record Fold(Kind kind, int offset, int length) {}

    private final Lines lines;
    private final List<Fold> folds = new ArrayList<>();

    private Folding(String text) {
        lines = new Lines(text);
    }

    /** In the order of their starts. */
    public static List<Fold> of(String text) {
        Layout layout = Layout.of(text);
        Folding folding = new Folding(text);
        List<Section> top = Section.of(layout, text);
        top.forEach(folding::addSection);
        folding.addRuns(layout.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT && folding.lines.beginsLine(token.offset()))
                .map(token ->
                        new Fold(Kind.COMMENT, token.offset(), token.text().length()))
                .toList());
        folding.addRuns(top.stream()
                .map(Section::statement)
                .filter(statement -> statement.first().kind() == Token.Kind.KEYWORD
                        && statement.first().is("import"))
                .map(statement -> new Fold(Kind.IMPORTS, statement.offset(), statement.end() - statement.offset()))
                .toList());
        return folding.folds.stream()
                .sorted(Comparator.comparingInt(Fold::offset))
                .toList();
    }

    private void addSection(Section section) {
        add(section.isBlock() ? Kind.BLOCK : Kind.STATEMENT, section.statement().offset(), section.end());
        section.children().forEach(this::addSection);
    }

    /** Parts on neighbouring lines fold as one. */
    private void addRuns(List<Fold> parts) {
        int first = 0;
        for (int i = 0; i < parts.size(); i++) {
            int end = parts.get(i).offset() + parts.get(i).length();
            if (i + 1 == parts.size() || lines.lineOf(parts.get(i + 1).offset()) > lines.lineOf(end) + 1) {
                add(parts.get(i).kind(), parts.get(first).offset(), end);
                first = i + 1;
            }
        }
    }

    private void add(Kind kind, int offset, int end) {
        if (lines.lineOf(offset) < lines.lineOf(end)) {
            folds.add(new Fold(kind, offset, end - offset));
        }
    }
}
