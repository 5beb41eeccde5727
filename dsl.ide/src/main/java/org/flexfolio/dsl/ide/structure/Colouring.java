package org.flexfolio.dsl.ide.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.syntax.Token;

/** The role of each word in a text. It needs no parser, so it is quick enough for every keystroke. */
public final class Colouring {
    public enum Style {
        KEYWORD,
        COMMENT,
        DOCUMENTATION,
        STRING,
        NUMBER,
        UNIT,
        DATE,
        OPERATOR,
        /** The name of a block. */
        BLOCK,
        /** A property, or the decision at the end of a path. */
        PROPERTY,
        /** The name of a function's argument. */
        PARAMETER,
        FUNCTION,
        /** A word that a property or an argument offers, such as {@code free}. */
        CHOICE,
        /** Any other name. */
        VARIABLE
    }

    /** Only a comment may span lines. */
    public record Run(int offset, int length, Style style) {}

    private static final String PUNCTUATION = "{}[](),.;";

    private final List<Run> runs = new ArrayList<>();

    private Colouring() {}

    /** In the order of the text. White space and punctuation have no run. */
    public static List<Run> of(String text) {
        Layout layout = Layout.of(text);
        Colouring colouring = new Colouring();
        layout.tokens().forEach(token -> plain(token).ifPresent(style -> colouring.add(token, style)));
        Section.of(layout, text).forEach(section -> colouring.addNames(section, Optional.empty()));
        return colouring.runs.stream()
                .sorted(Comparator.comparingInt(Run::offset))
                .toList();
    }

    private static Optional<Style> plain(Token token) {
        String text = token.text();
        return switch (token.kind()) {
            case KEYWORD -> Optional.of(Style.KEYWORD);
            case NUMBER -> Optional.of(Style.NUMBER);
            case UNIT -> Optional.of(Style.UNIT);
            case DATE -> Optional.of(Style.DATE);
            case STRING -> Optional.of(Style.STRING);
            case COMMENT -> Optional.of(DocComments.isOne(token) ? Style.DOCUMENTATION : Style.COMMENT);
            case SYMBOL -> PUNCTUATION.contains(text) ? Optional.empty() : Optional.of(Style.OPERATOR);
            case INVALID ->
                text.startsWith("\"")
                        ? Optional.of(Style.STRING)
                        : Optional.of(Style.COMMENT).filter(style -> text.startsWith("/*"));
            case NAME, SPACE, LINE_BREAK -> Optional.empty();
        };
    }

    private void addNames(Section section, Optional<BlockKind> around) {
        List<Token> tokens = section.statement().tokens();
        boolean heading = section.kind().isPresent();
        Style declared = section.kind().equals(Optional.of(BlockKind.ERROR)) ? Style.VARIABLE : Style.BLOCK;
        Optional<Property> property =
                around.flatMap(kind -> kind.property(tokens.get(0).text()));
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Token.Kind.NAME) {
                add(tokens.get(i), heading ? declared : name(section.statement(), i, property));
            }
        }
        section.children().forEach(child -> addNames(child, section.kind()));
    }

    private static Style name(Statement statement, int index, Optional<Property> property) {
        List<Token> tokens = statement.tokens();
        String word = tokens.get(index).text();
        String before = index > 0 ? tokens.get(index - 1).text() : "";
        String after = index + 1 < tokens.size() ? tokens.get(index + 1).text() : "";
        if (after.equals("(")) {
            return Style.FUNCTION;
        } else if (after.equals(".")) {
            return Style.BLOCK;
        } else if (before.equals(".") || (index == 0 && after.equals("="))) {
            return Style.PROPERTY;
        } else if (after.equals("=") && index + 1 != statement.assignment()) {
            return Style.PARAMETER;
        } else if (property.filter(set -> set.measure() == Measure.MARKETS || set.measure() == Measure.ZONES)
                .isPresent()) {
            return Style.BLOCK;
        }
        boolean choice = before.equals("per")
                || property.filter(set -> set.words().contains(word)).isPresent()
                || (before.equals("=")
                        && index > 2
                        && isChoice(tokens.get(index - 2).text(), word));
        return choice ? Style.CHOICE : Style.VARIABLE;
    }

    private static boolean isChoice(String parameter, String word) {
        return Stream.of(Builtin.values())
                .flatMap(function -> function.parameter(parameter).stream())
                .anyMatch(known -> known.words().contains(word));
    }

    private void add(Token token, Style style) {
        runs.add(new Run(token.offset(), token.text().length(), style));
    }
}
