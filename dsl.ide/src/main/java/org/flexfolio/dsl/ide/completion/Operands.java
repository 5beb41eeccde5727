package org.flexfolio.dsl.ide.completion;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.Trait;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.syntax.Token;

/** Proposals inside an expression, and for the target of a {@code set}. */
final class Operands {
    private final Cursor cursor;
    private final Scope scope;
    private final Offers offers;
    private final DataFiles data;
    private final List<Token> before;
    private final References references;

    Operands(Cursor cursor, Scope scope, Offers offers, DataFiles data) {
        this.cursor = cursor;
        this.scope = scope;
        this.offers = offers;
        this.data = data;
        this.before = cursor.before();
        this.references = new References(cursor, scope, offers);
    }

    void offer() {
        Token last = before.get(before.size() - 1);
        if (cursor.follows(".")) {
            references.offerMembers(scope.pathBefore(before.size() - 1));
        } else if (cursor.isInReplacement() && scope.assignment() < 0) {
            if (before.size() == 1) {
                references.offerReplaceable();
            }
        } else if (cursor.follows("per")) {
            Rule.periods().forEach(period -> offers.add(Proposal.Kind.VALUE, period, "", ""));
        } else if (before.size() > 1 && last.endsValue()) {
            offerAfterValue(last);
        } else {
            offerOperand();
        }
    }

    private void offerAfterValue(Token last) {
        if (cursor.isAtUnit()
                && scope.property()
                        .filter(property -> !property.measure().isQuantity() && property.measure() != Measure.TRUTH)
                        .isEmpty()) {
            new Units(cursor, scope).offer(offers);
        }
        if (last.end() == cursor.start()) {
            return;
        }
        boolean compared = before.stream()
                .anyMatch(token ->
                        token.kind() == Token.Kind.SYMBOL && token.text().matches("[<>]=?|[=!]="));
        if (count("if") > count("then")) {
            Stream.of("then", "and", "or").forEach(offers::keyword);
        } else if (count("then") > count("else")) {
            offers.keyword("else");
        } else if (cursor.isIn("require") && !compared) {
            Stream.of(">=", "<=", "==").forEach(offers::keyword);
        } else if (cursor.isIn("require")) {
            Stream.of("when", "per")
                    .filter(word -> count(word) == 0 && (word.equals("when") || count(Builtin.TOTAL.word()) > 0))
                    .forEach(offers::keyword);
            (count("when") > 0 ? Stream.of("and", "or") : Stream.of("and")).forEach(offers::keyword);
        } else if (compared) {
            Stream.of("and", "or").forEach(offers::keyword);
        }
    }

    private long count(String word) {
        return before.stream().filter(token -> token.is(word)).count();
    }

    private void offerOperand() {
        Optional<OpenCall> call = OpenCall.at(cursor);
        Optional<Builtin.Parameter> parameter = call.flatMap(OpenCall::parameter);
        Optional<Property> property = scope.property().filter(any -> call.isEmpty());
        if (call.filter(open -> open.atStart()
                        && !open.inFirst()
                        && !open.function().parameters().isEmpty())
                .isPresent()) {
            offerParameters(call.orElseThrow());
        } else if (parameter.filter(named -> !named.words().isEmpty()).isPresent()) {
            parameter
                    .orElseThrow()
                    .words()
                    .forEach(word -> offers.add(
                            Proposal.Kind.VALUE,
                            word,
                            "",
                            parameter.orElseThrow().meaning()));
        } else if (property.filter(set -> set.measure() == Measure.MARKETS).isPresent()) {
            references.offerMarkets();
        } else if (property.filter(set -> set.measure() == Measure.ZONES).isPresent()) {
            references.offerZones();
        } else if (property.filter(set -> set.measure() == Measure.CHOICE).isPresent()) {
            offerWords(property.orElseThrow());
        } else if (new Texts(cursor, scope, data).offerQuoted(offers)) {
            references.offerLets(value -> value instanceof Value.Text || value instanceof Value.Texts);
        } else {
            parameter.ifPresent(named -> offerExample(named.example(), named.meaning()));
            property.filter(any -> before.size() == scope.assignment() + 1).ifPresent(this::offerChoices);
            offerValues(property);
        }
    }

    private void offerValues(Optional<Property> property) {
        if (property.filter(set -> set.measure() == Measure.DATE).isPresent()) {
            references.offerLets(Value.Date.class::isInstance);
            return;
        }
        if (property.filter(set -> set.measure() == Measure.ROWS).isPresent()) {
            references.offerLets(Value.Rows.class::isInstance);
            offers.add(
                    Proposal.Kind.FUNCTION,
                    Builtin.TABLE.word(),
                    Builtin.TABLE.example(),
                    Builtin.TABLE.meaning(),
                    call(Builtin.TABLE));
            return;
        }
        boolean varies = scope.property().map(Property::varies).orElse(true);
        references.offerValues(property, varies);
        for (Builtin function : Builtin.values()) {
            boolean series = function == Builtin.READ || !function.parameters().isEmpty();
            boolean fits =
                    switch (function) {
                        case TOTAL -> references.takesDecisions();
                        case OPTIMISE -> takesSize();
                        case TABLE -> scope.property().isEmpty() && !references.takesDecisions();
                        case COLUMN -> scope.rows().isPresent();
                        default -> varies || !series;
                    };
            if (fits) {
                offers.add(
                        Proposal.Kind.FUNCTION,
                        function.word(),
                        function.example(),
                        function.meaning(),
                        call(function));
            }
        }
        offers.keyword("if");
        if (Stream.of("if", "when", "and", "or").anyMatch(cursor::follows) || cursor.isIn("let")) {
            offers.keyword("not");
        }
        if (cursor.isIn("let") || cursor.isIn("set")) {
            offerExample("true", "");
        }
    }

    private boolean takesSize() {
        return before.size() == scope.assignment() + 1
                && !isInVariation()
                && scope.property().map(property -> property.has(Trait.SIZE)).orElse(true);
    }

    private boolean isInVariation() {
        return cursor.isInReplacement() && !cursor.isIn("set");
    }

    private void offerWords(Property property) {
        property.words().forEach(word -> offers.add(Proposal.Kind.VALUE, word, "", property.meaning()));
    }

    private void offerChoices(Property property) {
        String example = scope.examples().of(property, scope.block());
        if (isInVariation()) {
            offers.add(
                    Proposal.Kind.TEMPLATE,
                    "[...]",
                    "the values to try",
                    property.meaning(),
                    Snippet.of("[").placeholder(example).text("]"));
            return;
        }
        offerWords(property);
        offerExample(example, property.meaning());
        property.tableKey().filter(key -> !property.has(Trait.ONLY_TABLE)).ifPresent(key -> {
            String keys = key == Measure.SHARE ? "[50 %% -> %1$s, 100 %% -> %1$s]" : "[0.5 C -> %1$s, 1 C -> %1$s]";
            String table = String.format(Locale.ROOT, keys, example);
            offers.add(Proposal.Kind.VALUE, table, "a step table", property.meaning(), Snippet.of(table));
        });
    }

    private void offerExample(String example, String meaning) {
        if (example.equals("true") || example.equals("false")) {
            Stream.of("true", "false").forEach(word -> offers.add(Proposal.Kind.VALUE, word, "", meaning));
        } else {
            offers.add(Proposal.Kind.VALUE, example, "an example", meaning, new Snippet().value(example));
        }
    }

    private void offerParameters(OpenCall call) {
        for (Builtin.Parameter parameter : call.function().parameters()) {
            if (!call.named().contains(parameter.name())) {
                Snippet text = Snippet.of(parameter.name());
                if (!cursor.rest().startsWith("=")) {
                    argument(text.text(" = "), parameter);
                }
                offers.add(Proposal.Kind.PROPERTY, parameter.name(), parameter.example(), parameter.meaning(), text);
            }
        }
    }

    private static void argument(Snippet text, Builtin.Parameter parameter) {
        if (parameter.example().startsWith("\"")) {
            text.text("\"").more().text("\"");
        } else {
            text.value(parameter.example());
        }
    }

    /** A call with the named arguments that its example has. */
    private Snippet call(Builtin function) {
        Snippet text = Snippet.of(function.word());
        if (cursor.rest().startsWith("(")) {
            return text;
        } else if (function.takesFile() || function == Builtin.COLUMN) {
            return text.text("(\"").more().text("\")");
        } else if (function == Builtin.OPTIMISE) {
            String unit = scope.property()
                    .map(Property::measure)
                    .orElse(Measure.ENERGY)
                    .units(Measure.ANY_CURRENCY)
                    .get(0);
            return text.text("(")
                    .placeholder("0")
                    .text(" " + unit + ", ")
                    .placeholder("10")
                    .text(" " + unit + ")");
        }
        text.text("(").more();
        for (Builtin.Parameter parameter : function.parameters()) {
            if (function.example().contains(parameter.name() + " = ")) {
                text.text(", " + parameter.name() + " = " + parameter.example());
            }
        }
        return text.text(")");
    }
}
