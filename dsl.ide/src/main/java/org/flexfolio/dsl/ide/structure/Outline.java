package org.flexfolio.dsl.ide.structure;

import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.syntax.Token;

/** The declarations of a text, as a tree. */
public final class Outline {
    private static final int LONGEST_LABEL = 60;

    public enum Kind {
        IMPORT,
        LET,
        /** A portfolio, a cluster or a site. */
        GROUP,
        ASSET,
        MARKET,
        SCENARIO,
        /** A setting or a {@code set}. */
        SETTING,
        REQUIREMENT
    }

    /**
     * One line of the outline.
     *
     * @param detail a block's kind, or a value as it is written
     * @param offset with {@code length}, the whole statement or block
     * @param nameOffset with {@code nameLength}, what to select
     */
    public record Entry(
            Kind kind,
            String name,
            String detail,
            int offset,
            int length,
            int nameOffset,
            int nameLength,
            List<Entry> children) {}

    private final String text;

    private Outline(String text) {
        this.text = text;
    }

    public static List<Entry> of(String text) {
        return new Outline(text).entries(Section.of(Layout.of(text), text));
    }

    private List<Entry> entries(List<Section> sections) {
        return sections.stream().flatMap(section -> entry(section).stream()).toList();
    }

    private Optional<Entry> entry(Section section) {
        Statement statement = section.statement();
        Token first = statement.first();
        List<Token> tokens = statement.tokens();
        int assignment = statement.assignment();
        if (section.isBlock()) {
            Token name = section.name().orElse(first);
            Kind kind = section.kind().map(Outline::kind).orElse(Kind.GROUP);
            return Optional.of(entry(
                    section,
                    kind,
                    name,
                    name,
                    section.kind().map(BlockKind::opening).orElse("")));
        } else if (assignment >= 0) {
            boolean keyword = first.kind() == Token.Kind.KEYWORD;
            String value = assignment + 1 < tokens.size() ? label(tokens.get(assignment + 1), statement.last()) : "";
            Kind kind = keyword && first.is("let") ? Kind.LET : Kind.SETTING;
            String detail = keyword && kind == Kind.SETTING && !first.is("set") ? first.text() + " " + value : value;
            return Optional.of(entry(section, kind, tokens.get(keyword ? 1 : 0), tokens.get(assignment - 1), detail));
        } else if (tokens.size() > 1 && (first.is("import") || first.is("require"))) {
            Kind kind = first.is("import") ? Kind.IMPORT : Kind.REQUIREMENT;
            return Optional.of(entry(section, kind, tokens.get(1), statement.last(), first.text()));
        }
        return Optional.empty();
    }

    private Entry entry(Section section, Kind kind, Token from, Token to, String detail) {
        int offset = section.statement().offset();
        return new Entry(
                kind,
                label(from, to),
                detail,
                offset,
                section.end() - offset,
                from.offset(),
                to.end() - from.offset(),
                entries(section.children()));
    }

    private String label(Token from, Token to) {
        String written = text.substring(from.offset(), to.end()).replaceAll("\\s+", " ");
        return written.codePointCount(0, written.length()) <= LONGEST_LABEL
                ? written
                : written.substring(0, written.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
    }

    private static Kind kind(BlockKind block) {
        if (block == BlockKind.SCENARIO) {
            return Kind.SCENARIO;
        }
        return block.isAsset() ? Kind.ASSET : block.isMarket() ? Kind.MARKET : Kind.GROUP;
    }
}
