package org.flexfolio.dsl.ide.completion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.syntax.Token;

/**
 * The innermost call whose bracket is still open at the caret.
 *
 * @param parameter that of the argument at the caret, if it has a name
 * @param named the names of the arguments before the caret
 * @param firstText the first string among the arguments without a name, or the first name if there is none
 * @param inFirst whether the caret is in the first argument
 * @param atStart whether nothing of the argument at the caret stands before the word
 */
record OpenCall(
        Builtin function,
        Optional<Builtin.Parameter> parameter,
        Set<String> named,
        Optional<Token> firstText,
        boolean inFirst,
        boolean atStart) {

    static Optional<OpenCall> at(Cursor cursor) {
        List<Token> tokens = cursor.before();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).opensBracket()) {
                open.push(i);
            } else if (tokens.get(i).closesBracket()) {
                open.poll();
            }
        }
        return open.stream()
                .filter(i -> i > 0 && tokens.get(i).is("(") && tokens.get(i - 1).kind() == Token.Kind.NAME)
                .findFirst()
                .flatMap(i -> Builtin.named(tokens.get(i - 1).text())
                        .map(function -> of(function, tokens.subList(i + 1, tokens.size()))));
    }

    private static OpenCall of(Builtin function, List<Token> arguments) {
        Set<String> named = new HashSet<>();
        Optional<String> current = Optional.empty();
        Optional<Token> firstText = Optional.empty();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Token token = arguments.get(i);
            depth += token.opensBracket() ? 1 : token.closesBracket() ? -1 : 0;
            if (depth == 0 && token.is(",")) {
                start = i + 1;
                current = Optional.empty();
            } else if (depth == 0 && token.is("=") && i == start + 1) {
                current = Optional.of(arguments.get(start).text());
                named.add(current.get());
            } else if (start == 0 && firstText.isEmpty() && !token.opensBracket()) {
                firstText = Optional.of(token);
            }
        }
        return new OpenCall(
                function,
                current.flatMap(function::parameter),
                named,
                firstText,
                start == 0 && current.isEmpty(),
                start == arguments.size());
    }
}
