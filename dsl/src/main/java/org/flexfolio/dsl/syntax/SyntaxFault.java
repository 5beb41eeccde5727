package org.flexfolio.dsl.syntax;

import java.util.List;
import org.flexfolio.dsl.diagnostics.Code;

/** A fault in the text itself, before there is a model to attach it to. */
public record SyntaxFault(Code code, int offset, int length, String message, String hint, List<String> suggestions) {
    static SyntaxFault at(Code code, Token token, String message, String hint) {
        return new SyntaxFault(code, token.offset(), token.text().length(), message, hint, List.of());
    }
}
