package org.flexfolio.dsl.ide.completion;

import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.ide.structure.Section;
import org.flexfolio.dsl.ide.structure.Tokens;
import org.flexfolio.dsl.ide.text.Lines;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Keywords;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.syntax.Token;

/**
 * Where the caret stands. The text before it is laid out with one more letter, as if the user typed on, so that what
 * follows the caret cannot mislead.
 */
final class Cursor {
    private static final String NEXT_LETTER = "x";

    private final SourceFile file;
    private final int offset;
    private final Lines lines;
    private final Token word;
    private final List<Token> before;
    private final List<Section> around;

    Cursor(SourceFile file, int offset) {
        this.file = file;
        this.offset = offset;
        this.lines = new Lines(file.text());
        Layout upToHere = Layout.of(file.text().substring(0, offset) + NEXT_LETTER);
        this.word = upToHere.tokens().get(upToHere.tokens().size() - 1);
        this.before = isInComment() ? List.of() : ownTokens(upToHere.statements());
        this.around = enclosing(before.isEmpty() ? word.offset() : before.get(0).offset());
    }

    /** An unfinished line above swallows this one, unless the way that it is laid out says otherwise. */
    private List<Token> ownTokens(List<Statement> statements) {
        List<Token> tokens = statements.get(statements.size() - 1).tokens();
        int depth = lines.indentation(tokens.get(0).offset()).length();
        int first = 0;
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token previous = tokens.get(i - 1);
            boolean listGoesOn = previous.is(",") || previous.opensBracket();
            if (token.kind() == Token.Kind.NAME
                    && !listGoesOn
                    && lines.beginsLine(token.offset())
                    && lines.indentation(token.offset()).length() <= depth) {
                first = i;
            }
        }
        return tokens.subList(first, tokens.size() - 1);
    }

    /** A block that is never closed ends before a line that is indented no deeper than its heading. */
    private List<Section> enclosing(int start) {
        List<Section> blocks = Section.around(Section.of(file.syntax().layout(), file.text()), start);
        int depth = lines.beginsLine(start) ? start - lines.start(lines.lineOf(start)) : Integer.MAX_VALUE;
        int count = blocks.size();
        while (count > 0 && hasLeft(blocks.get(count - 1), depth)) {
            count--;
        }
        return blocks.subList(0, count);
    }

    private boolean hasLeft(Section block, int depth) {
        int heading = lines.indentation(block.statement().offset()).length();
        return !block.isClosed()
                && depth <= heading
                && block.children().stream()
                        .anyMatch(child ->
                                lines.indentation(child.statement().offset()).length() > heading);
    }

    SourceFile file() {
        return file;
    }

    Lines lines() {
        return lines;
    }

    int offset() {
        return offset;
    }

    /** Where the word, or the string with its quote, starts. */
    int start() {
        return word.offset();
    }

    String typed() {
        return file.text().substring(start(), offset);
    }

    /** The statement's visible tokens before the word. */
    List<Token> before() {
        return before;
    }

    /** Whether the token just before the word is this one. */
    boolean follows(String text) {
        return !before.isEmpty() && before.get(before.size() - 1).is(text);
    }

    boolean isInComment() {
        return word.kind() == Token.Kind.COMMENT || word.text().startsWith("/*");
    }

    boolean isInString() {
        return word.text().startsWith("\"");
    }

    boolean isAtUnit() {
        return word.kind() == Token.Kind.UNIT;
    }

    /** The token of the whole text in which the word starts, if the word is begun. */
    Optional<Token> begun() {
        List<Token> tokens = file.syntax().layout().tokens();
        return start() == offset ? Optional.empty() : Optional.of(tokens.get(Tokens.indexAt(tokens, start())));
    }

    /** Where the word ends, which may be after the caret. */
    int end() {
        return Math.max(offset, begun().map(Token::end).orElse(offset));
    }

    /** What follows the word on its line. */
    String rest() {
        return file.text()
                .substring(end(), Math.max(end(), lines.end(lines.lineOf(end()))))
                .strip();
    }

    Optional<Section> section() {
        return around.isEmpty() ? Optional.empty() : Optional.of(around.get(around.size() - 1));
    }

    Optional<BlockKind> kind() {
        return section().flatMap(Section::kind);
    }

    /** Empty at the top of the file, and under a heading that does not parse. */
    Optional<Block> block() {
        return section()
                .flatMap(section -> Tokens.element(file, section.statement().first()))
                .filter(Block.class::isInstance)
                .map(Block.class::cast);
    }

    /** Whether the statement is a {@code set} or a variation. */
    boolean isInReplacement() {
        return Keywords.REPLACING.stream().anyMatch(this::isIn);
    }

    /** Whether the statement opens with this keyword, rather than setting a property of that name. */
    boolean isIn(String keyword) {
        return !before.isEmpty()
                && before.get(0).is(keyword)
                && (before.size() == 1 || !before.get(1).is("="));
    }
}
