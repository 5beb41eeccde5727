package org.flexfolio.dsl.ide.diagram.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Model;
import org.flexfolio.dsl.folio.Unreadable;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Token;

/**
 * The headings of a file as their author most likely means them to nest. A block that stands where it may not moves
 * outward to the first block that may hold it.
 */
record Outline(Member heading, Optional<BlockKind> kind, List<Outline> children) {
    static List<Outline> of(Model model) {
        List<Outline> top = new ArrayList<>();
        collect(model, new ArrayDeque<>(), top);
        return top;
    }

    /** How many headings it has, its own included. */
    int size() {
        return 1 + children.stream().mapToInt(Outline::size).sum();
    }

    static boolean isHeading(Member member) {
        return heading(member).isPresent();
    }

    boolean is(Predicate<BlockKind> test) {
        return kind.filter(test).isPresent();
    }

    static List<String> words(Unreadable statement) {
        return Layout.of(statement.getText()).tokens().stream()
                .filter(token -> !token.isHidden())
                .limit(4)
                .map(Token::text)
                .toList();
    }

    private static void collect(EObject container, Deque<Outline> around, List<Outline> top) {
        for (EObject member : container.eContents()) {
            heading(member).ifPresent(outline -> {
                around.stream()
                        .filter(outer -> outer.holds(outline))
                        .findFirst()
                        .map(Outline::children)
                        .orElse(top)
                        .add(outline);
                around.push(outline);
                collect(member, around, top);
                around.pop();
            });
        }
    }

    private static Optional<Outline> heading(EObject member) {
        if (member instanceof Block block) {
            return Optional.of(new Outline(block, Optional.of(BlockKind.of(block)), new ArrayList<>()));
        } else if (member instanceof Unreadable statement) {
            String words = String.join(" ", words(statement)) + " ";
            Optional<BlockKind> kind = Arrays.stream(BlockKind.values())
                    .filter(each -> words.startsWith(each.opening() + " "))
                    .findFirst();
            boolean hasBody =
                    Places.of(statement).length() > statement.getText().length();
            if (kind.isPresent() || hasBody) {
                return Optional.of(new Outline(statement, kind, new ArrayList<>()));
            }
        }
        return Optional.empty();
    }

    private boolean holds(Outline inner) {
        BlockKind own = kind.orElse(BlockKind.PORTFOLIO);
        return own.mayHold(inner.kind.orElse(BlockKind.STORAGE));
    }
}
