package org.flexfolio.dsl.ide.structure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;

/** Finds tokens by their offset. */
public final class Tokens {
    private Tokens() {}

    /** The index of the token that holds an offset, or of the last one before it; -1 if there is none. */
    public static int indexAt(List<Token> tokens, int offset) {
        Token key = new Token(Token.Kind.SPACE, offset, "");
        int found = Collections.binarySearch(tokens, key, Comparator.comparingInt(Token::offset));
        return found >= 0 ? found : -found - 2;
    }

    /** The word, number or string at an offset, or the one that ends there. */
    public static Optional<Token> wordAt(SourceFile file, int offset) {
        List<Token> tokens = file.syntax().layout().tokens();
        return Stream.of(offset, offset - 1)
                .map(at -> indexAt(tokens, at))
                .filter(index -> index >= 0)
                .map(tokens::get)
                .filter(token -> offset <= token.end() && !token.isHidden() && token.kind() != Token.Kind.SYMBOL)
                .findFirst();
    }

    /** The innermost element of the model that a token belongs to. */
    public static Optional<EObject> element(SourceFile file, Token token) {
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        NodeModelUtils.getNode(file.model()).getRootNode(), token.offset()))
                .map(NodeModelUtils::findActualSemanticObjectFor);
    }
}
