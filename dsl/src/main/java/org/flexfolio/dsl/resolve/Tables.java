package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Step;
import org.flexfolio.dsl.source.Places;

/** The values of step tables. */
final class Tables {
    private final Typing typing;
    private final Literals literals;

    Tables(Typing typing, Literals literals) {
        this.typing = typing;
        this.literals = literals;
    }

    static boolean isTable(ListLiteral list) {
        return list.getElements().stream().anyMatch(Step.class::isInstance);
    }

    /** A unit after the brackets is that of the values. */
    Value table(ListLiteral list, Function<Expression, Value> evaluate) {
        List<Expression> keySources = new ArrayList<>();
        List<Expression> valueSources = new ArrayList<>();
        for (Expression element : list.getElements()) {
            if (!(element instanceof Step step)) {
                return typing.refuse(
                        Code.INVALID_TABLE,
                        element,
                        "this entry of a step table has no key",
                        "write key -> value, as in 0.5 C -> 5250");
            }
            keySources.add(step.getKey());
            valueSources.add(step.getValue());
        }
        Optional<List<Term>> keys =
                literals.numbers(keySources, keySources.stream().map(evaluate).toList(), Optional.empty());
        Optional<List<Term>> values = literals.numbers(
                valueSources, valueSources.stream().map(evaluate).toList(), Optional.of(list));
        return keys.isPresent() && values.isPresent() && rise(keys.get(), keySources)
                ? new Value.Table(keys.get(), values.get())
                : Value.Missing.FAULTY;
    }

    private boolean rise(List<Term> keys, List<Expression> sources) {
        for (int i = 1; i < keys.size(); i++) {
            if (!(keys.get(i).constant() > keys.get(i - 1).constant())) {
                String message = "the keys of a step table must rise, but " + Places.text(Places.of(sources.get(i)))
                        + " follows " + Places.text(Places.of(sources.get(i - 1)));
                typing.refuse(
                        Code.INVALID_TABLE,
                        sources.get(i),
                        message,
                        "it is unsorted: put the entries in ascending order, each key once");
                return false;
            }
        }
        return true;
    }
}
