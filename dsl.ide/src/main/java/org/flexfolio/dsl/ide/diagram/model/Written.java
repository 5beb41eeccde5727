package org.flexfolio.dsl.ide.diagram.model;

import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.syntax.Layout;

/** Reads values back from the text. */
public final class Written {
    private Written() {}

    /** All after the statement's {@code =}, whether it parses or not. */
    public static String value(Definition statement) {
        String text = Places.text(Places.of(statement));
        return Layout.of(text).statements().stream()
                .findFirst()
                .filter(first -> first.assignment() + 1 < first.tokens().size())
                .map(first -> text.substring(
                        first.tokens().get(first.assignment() + 1).offset()))
                .orElse("");
    }
}
