package org.flexfolio.dsl.ide.structure;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;

/** The documentation comments before declarations. */
public final class DocComments {
    private DocComments() {}

    static boolean isOne(Token token) {
        return token.kind() == Token.Kind.COMMENT && token.text().startsWith("/**") && !token.is("/**/");
    }

    /** The text without its stars, with a line feed for each line break; empty if there is none. */
    public static String of(EObject declaration) {
        List<Token> tokens = SourceFile.of(declaration).syntax().layout().tokens();
        int first = Tokens.indexAt(tokens, Places.of(declaration).offset());
        for (int i = first - 1; i >= 0 && tokens.get(i).isHidden(); i--) {
            if (isOne(tokens.get(i))) {
                String comment = tokens.get(i).text();
                return comment.substring(3, comment.length() - 2)
                        .lines()
                        .map(line -> line.replaceFirst("^\\s*\\*+(?=\\s|$)", "").strip())
                        .collect(Collectors.joining("\n"))
                        .strip();
            }
        }
        return "";
    }
}
