package org.flexfolio.dsl.ide.hover;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.dsl.ide.hover.Explanation.Fact;
import org.flexfolio.dsl.ide.structure.DocComments;
import org.flexfolio.dsl.syntax.Token;

/** An explanation in the making. */
final class Draft {
    private final String title;
    private final List<String> paragraphs = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();

    Draft(String title) {
        this.title = title;
    }

    Draft documentation(EObject declaration) {
        String text = DocComments.of(declaration);
        if (!text.isEmpty()) {
            paragraphs.add(text);
        }
        return this;
    }

    Draft meaning(String sentence) {
        paragraphs.add(Glossary.plain(sentence));
        return this;
    }

    /** An empty value is left out. */
    Draft fact(String label, String value) {
        return value.isEmpty() ? this : facts(List.of(new Fact(label, value)));
    }

    Draft facts(List<Fact> more) {
        facts.addAll(more);
        return this;
    }

    Explanation at(Token token) {
        return new Explanation(
                token.offset(), token.text().length(), title, List.copyOf(paragraphs), List.copyOf(facts));
    }
}
