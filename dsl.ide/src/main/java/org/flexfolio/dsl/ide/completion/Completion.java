package org.flexfolio.dsl.ide.completion;

import java.util.List;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;

/** Decides what kind of thing is due at an offset. */
public final class Completion {
    private Completion() {}

    public static List<Proposal> at(SourceFile file, int offset, DataFiles data) {
        Cursor cursor = cursor(file, offset);
        if (cursor.isInComment()) {
            return List.of();
        }
        Scope scope = new Scope(cursor, data);
        if (cursor.isInString()) {
            return new Texts(cursor, scope, data).inString();
        }
        Offers offers = new Offers(cursor.start(), cursor.end() - cursor.start(), cursor.typed());
        List<Token> before = cursor.before();
        if (before.isEmpty()) {
            new Statements(cursor, scope, offers).offer();
        } else if (Stream.of(BlockKind.values())
                .anyMatch(kind -> cursor.isIn(kind.isMarket() ? "market" : kind.keyword()))) {
            new Templates(cursor, scope, offers).offerInHeading();
        } else if (cursor.isIn("import") && before.size() == 1) {
            new Texts(cursor, scope, data).offerQuoted(offers);
        } else if (cursor.isInReplacement()
                || cursor.isIn("require")
                || before.stream().anyMatch(token -> token.is("="))) {
            new Operands(cursor, scope, offers, data).offer();
        }
        return offers.proposals();
    }

    /** The units that the number before the offset must have; none if its place does not settle them. */
    public static List<String> unitsDue(SourceFile file, int offset, DataFiles data) {
        Cursor cursor = cursor(file, offset);
        return cursor.isAtUnit()
                ? new Units(cursor, new Scope(cursor, data)).due().orElse(List.of())
                : List.of();
    }

    private static Cursor cursor(SourceFile file, int offset) {
        return new Cursor(file, Math.max(0, Math.min(offset, file.text().length())));
    }
}
