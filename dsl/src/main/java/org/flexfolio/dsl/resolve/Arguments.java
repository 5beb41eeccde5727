package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Builtin.Parameter;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Argument;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.source.Places;

/** The arguments of one call, checked against what its function takes. */
final class Arguments {
    private final Call call;
    private final Builtin function;
    private final Report report;
    private final List<Value> unnamed = new ArrayList<>();
    private final Map<String, Value> named = new HashMap<>();
    private final Map<String, Expression> sources = new HashMap<>();
    private boolean faulty;

    Arguments(Call call, Builtin function, Function<Expression, Value> evaluate, Report report) {
        this.call = call;
        this.function = function;
        this.report = report;
        for (Argument argument : call.getArguments()) {
            if (argument.getName() == null) {
                unnamed.add(evaluate.apply(argument.getValue()));
            } else {
                takeNamed(argument, evaluate);
            }
        }
        faulty |= unnamed.contains(Value.Missing.FAULTY) || named.containsValue(Value.Missing.FAULTY);
        boolean several = function == Builtin.MIN || function == Builtin.MAX;
        boolean bounds = function == Builtin.OPTIMISE;
        if (several ? unnamed.size() < 2 : unnamed.size() != (bounds ? 2 : 1)) {
            String count =
                    several ? "two or more values" : bounds ? "a lower and an upper bound" : "one value without a name";
            refuse(Code.WRONG_ARGUMENTS, Places.of(call), function.word() + " takes " + count);
        }
    }

    private void takeNamed(Argument argument, Function<Expression, Value> evaluate) {
        String name = argument.getName();
        Optional<Parameter> parameter = function.parameter(name);
        if (parameter.isEmpty()) {
            List<String> known =
                    function.parameters().stream().map(Parameter::name).toList();
            String hint = known.isEmpty() ? "write " + function.example() : "it takes " + String.join(", ", known);
            String message = function.word() + " has no argument '" + name + "'";
            report.unknown(Code.WRONG_ARGUMENTS, Places.ofName(argument), message, name, known, hint);
            faulty = true;
        } else if (sources.putIfAbsent(name, argument.getValue()) != null) {
            refuse(Code.WRONG_ARGUMENTS, Places.ofName(argument), "'" + name + "' is given twice");
        } else {
            List<String> words = parameter.get().words();
            named.put(name, words.isEmpty() ? evaluate.apply(argument.getValue()) : word(argument, words));
        }
    }

    private Value word(Argument argument, List<String> words) {
        Place place = Places.of(argument.getValue());
        String written = Places.text(place);
        if (words.contains(written)) {
            return new Value.Word(written);
        }
        String message = "'" + argument.getName() + "' is one of " + String.join(", ", words);
        report.unknown(Code.WRONG_ARGUMENTS, place, message, written, words, "write the word without quotes");
        return Value.Missing.FAULTY;
    }

    boolean isFaulty() {
        return faulty;
    }

    List<Value> unnamed() {
        return unnamed;
    }

    Place place(String name) {
        return Places.of(sources.getOrDefault(name, call));
    }

    Optional<String> word(String name) {
        return Optional.ofNullable((Value.Word) named.get(name)).map(Value.Word::word);
    }

    Optional<String> text(String name) {
        return checked(name, Value.Text.class::isInstance, "a text in quotes").map(text -> ((Value.Text) text).text());
    }

    Optional<Term> constant(String name, Predicate<Term> fits, String wanted) {
        return checked(name, value -> value instanceof Term term && term.isConstant() && fits.test(term), wanted)
                .map(Term.class::cast);
    }

    void require(String name) {
        if (!named.containsKey(name)) {
            refuse(Code.WRONG_ARGUMENTS, Places.of(call), function.word() + " needs the argument '" + name + "'");
        }
    }

    private Optional<Value> checked(String name, Predicate<Value> fits, String wanted) {
        Value value = named.get(name);
        if (value != null && !fits.test(value)) {
            String example = function.parameter(name).orElseThrow().example();
            report.add(Code.WRONG_TYPE, place(name), "'" + name + "' is " + wanted, "as in " + name + " = " + example);
            faulty = true;
            return Optional.empty();
        }
        return Optional.ofNullable(value);
    }

    Value refuse(Code code, Place place, String message) {
        report.add(code, place, message, "as in " + function.example());
        faulty = true;
        return Value.Missing.FAULTY;
    }
}
