package org.flexfolio.dsl.syntax;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.parser.antlr.FolioParser;
import org.flexfolio.dsl.parser.antlr.internal.InternalFolioParser;

/**
 * The generated parser with recovery by statement. ANTLR's own recovery loses the rest of a block after one slip. So
 * when a text does not parse, each statement is tried alone, and those that fail are passed on as single tokens.
 */
public class RecoveringParser extends FolioParser {
    @Override
    public IParseResult doParse(Reader reader) {
        String text = textOf(reader);
        Layout layout = Layout.of(text);
        Damage damage = new Damage(text);
        surveyStructure(layout, text, damage);
        TokenFeed feed = new TokenFeed(text, layout, damage.unparsed());
        IParseResult result = parse(feed);
        if (feed.firstSlip().isPresent()) {
            for (Statement statement : layout.statements()) {
                if (!statement.closesBlock() && !damage.covers(statement)) {
                    firstSlip(statement, text)
                            .ifPresent(index -> damage.add(statement, SyntaxMessages.explain(statement, index)));
                }
            }
            feed = new TokenFeed(text, layout, damage.unparsed());
            result = parse(feed);
        }
        if (feed.firstSlip().isPresent() && damage.faults().isEmpty()) {
            damage.note(new SyntaxFault(
                    Code.SYNTAX,
                    feed.firstSlip().orElseThrow(),
                    0,
                    "this does not parse",
                    "check the statement before it",
                    List.of()));
        }
        result.getRootASTElement().eAdapters().add(new Syntax(layout, damage.faults(), damage.doubtfulNames()));
        return result;
    }

    private static void surveyStructure(Layout layout, String text, Damage damage) {
        Optional<Statement> tooDeep = Nesting.tooDeepBlock(layout);
        if (tooDeep.isPresent()) {
            String message = "blocks are nested too deeply: the limit is " + Limits.NESTING;
            damage.addWholeText(SyntaxFault.at(Code.TOO_LARGE, tooDeep.get().first(), message, "close each with '}'"));
            return;
        }
        for (Statement stray : Nesting.strayBraces(layout)) {
            String hint = "remove it, or look for a missing '{' above";
            damage.add(stray, SyntaxFault.at(Code.UNBALANCED_BRACE, stray.first(), "this '}' closes no block", hint));
        }
        Nesting.unclosedBlock(layout, text)
                .map(open -> open.ending().orElseThrow())
                .ifPresent(brace -> damage.note(SyntaxFault.at(
                        Code.UNBALANCED_BRACE, brace, "this block is never closed", "add '}' where it ends")));
        for (Statement statement : layout.statements()) {
            Nesting.tooDeepExpression(statement)
                    .or(() -> SyntaxMessages.evidentSlip(statement))
                    .ifPresent(fault -> damage.add(statement, fault));
        }
    }

    private IParseResult parse(TokenFeed feed) {
        return doParse(getDefaultRuleName(), feed, createNodeModelBuilder(), 0);
    }

    /** The index of the token at which a statement stops making sense; its length if it ends too soon. */
    private Optional<Integer> firstSlip(Statement statement, String text) {
        String alone = text.substring(statement.offset(), statement.end()) + (statement.opensBlock() ? "{}" : ";");
        TokenFeed feed = new TokenFeed(alone, Layout.of(alone), Map.of());
        parse(feed);
        return feed.firstSlip().map(slip -> (int) statement.tokens().stream()
                .takeWhile(token -> token.offset() < statement.offset() + slip)
                .count());
    }

    /** Xtext's own result misses some slips that ANTLR mends in passing, so the feed is told of each. */
    @Override
    protected InternalFolioParser createParser(XtextTokenStream stream) {
        TokenFeed feed = (TokenFeed) stream.getTokenSource();
        return new InternalFolioParser(stream, getGrammarAccess()) {
            @Override
            public void recover(IntStream input, RecognitionException slip) {
                feed.slipped(slip.token);
                super.recover(input, slip);
            }

            @Override
            protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow)
                    throws RecognitionException {
                feed.slipped(stream.LT(1));
                return super.recoverFromMismatchedToken(input, type, follow);
            }
        };
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return (TokenFeed) stream;
    }

    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    private static String textOf(Reader reader) {
        try {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
