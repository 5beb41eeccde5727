package org.flexfolio.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.flexfolio.dsl.parser.antlr.internal.InternalFolioParser;

/** Hands a layout's tokens to the generated parser, with an empty token for each brace that is missing. */
final class TokenFeed extends ANTLRStringStream implements TokenSource {
    private static final Map<String, Integer> TYPES = new HashMap<>();

    static {
        for (int type = 0; type < InternalFolioParser.tokenNames.length; type++) {
            TYPES.put(InternalFolioParser.tokenNames[type], type);
        }
    }

    private final String text;
    private final Iterator<Token> tokens;
    private final Set<Integer> endings;
    private final Map<Integer, Integer> unparsed;
    private final Deque<Integer> missingBraces;
    private int position;
    private Optional<Integer> firstSlip = Optional.empty();

    /** Each entry of {@code unparsed} is the start and the end of a range that becomes one token. */
    TokenFeed(String text, Layout layout, Map<Integer, Integer> unparsed) {
        super(text);
        this.text = text;
        this.tokens = layout.tokens().iterator();
        this.unparsed = unparsed;
        boolean givenUp = unparsed.getOrDefault(0, -1) == text.length();
        this.missingBraces = new ArrayDeque<>(givenUp ? List.of() : MissingBraces.of(layout, text));
        List<Statement> statements = layout.statements();
        this.endings = statements.stream()
                .flatMap(statement -> statement.ending().stream())
                .map(Token::offset)
                .collect(Collectors.toSet());
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
        if (!missingBraces.isEmpty() && missingBraces.element() <= position) {
            missingBraces.remove();
            return emit(Objects.requireNonNull(TYPES.get("'}'")), position);
        }
        while (tokens.hasNext()) {
            Token token = tokens.next();
            if (token.offset() >= position) {
                Integer end = unparsed.get(token.offset());
                return end == null ? emit(typeOf(token), token.end()) : emit(InternalFolioParser.RULE_UNPARSED, end);
            }
        }
        return org.antlr.runtime.Token.EOF_TOKEN;
    }

    void slipped(org.antlr.runtime.Token token) {
        boolean inside = token.getType() != org.antlr.runtime.Token.EOF;
        firstSlip = firstSlip.or(() -> Optional.of(inside ? ((CommonToken) token).getStartIndex() : text.length()));
    }

    /** The offset at which the parser first had to recover. */
    Optional<Integer> firstSlip() {
        return firstSlip;
    }

    private CommonToken emit(int type, int end) {
        CommonToken token = new CommonToken(type, text.substring(position, end));
        token.setStartIndex(position);
        token.setStopIndex(end - 1);
        position = end;
        return token;
    }

    private int typeOf(Token token) {
        return switch (token.kind()) {
            case NAME -> InternalFolioParser.RULE_ID;
            case NUMBER -> InternalFolioParser.RULE_NUMBER;
            case UNIT -> InternalFolioParser.RULE_UNIT;
            case DATE -> InternalFolioParser.RULE_DATE;
            case STRING -> InternalFolioParser.RULE_STRING;
            case SPACE -> InternalFolioParser.RULE_SPACE;
            case COMMENT -> InternalFolioParser.RULE_COMMENT;
            case INVALID -> InternalFolioParser.RULE_UNPARSED;
            case LINE_BREAK ->
                endings.contains(token.offset()) ? InternalFolioParser.RULE_END : InternalFolioParser.RULE_SPACE;
            case KEYWORD, SYMBOL ->
                token.is(";")
                        ? InternalFolioParser.RULE_END
                        : Objects.requireNonNull(TYPES.get("'" + token.text() + "'"), token.text());
        };
    }

    @Override
    public String getSourceName() {
        return "folio";
    }
}
