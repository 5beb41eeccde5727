package org.flexfolio.dsl.resolve;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.source.Places;

/** The values of the language's functions. */
final class Calls {
    private final Report report;
    private final Typing typing;
    private final Reads reads;

    Calls(Report report, Typing typing, Reads reads) {
        this.report = report;
        this.typing = typing;
        this.reads = reads;
    }

    Value call(Call call, Function<Expression, Value> evaluate) {
        Optional<Builtin> function = Builtin.named(call.getFunction());
        if (function.isEmpty()) {
            List<String> known =
                    Arrays.stream(Builtin.values()).map(Builtin::word).toList();
            report.unknown(
                    Code.UNKNOWN_FUNCTION,
                    Places.of(call, FolioPackage.Literals.CALL__FUNCTION),
                    "unknown function '" + call.getFunction() + "'",
                    call.getFunction(),
                    known,
                    "the functions are " + String.join(", ", known));
            return Value.Missing.FAULTY;
        }
        Arguments arguments = new Arguments(call, function.get(), evaluate, report);
        if (arguments.isFaulty()) {
            return Value.Missing.FAULTY;
        }
        return switch (function.get()) {
            case MIN -> extreme(Operator.MIN, arguments.unnamed(), call);
            case MAX -> extreme(Operator.MAX, arguments.unnamed(), call);
            case ABS -> typing.apply(Operator.ABS, arguments.unnamed(), call);
            case TOTAL -> typing.apply(Operator.TOTAL, arguments.unnamed(), call);
            case READ -> reads.read(call, arguments);
            case HOLD -> hold(call, arguments);
            case REPLAY -> replay(call, arguments);
        };
    }

    private Value extreme(Operator operator, List<Value> values, Call call) {
        if (values.size() > Limits.OPERATORS) {
            return typing.refuse(Code.TOO_LARGE, call, "more than " + Limits.OPERATORS + " arguments", "use a list");
        }
        return values.stream()
                .reduce((left, right) -> typing.apply(operator, List.of(left, right), call))
                .orElseThrow();
    }

    private Value hold(Call call, Arguments arguments) {
        arguments.require("each");
        Optional<Term> each = arguments.constant(
                "each",
                term -> term.dimension().equals(Dimension.TIME)
                        && term.constant() <= Limits.MAGNITUDE
                        && Timing.isWholeSeconds(term.constant()),
                "a duration of one or more whole seconds");
        if (!(arguments.unnamed().get(0) instanceof Term list)
                || !(list.unnamed().form() instanceof Form.Listed listed)
                || listed.each().isPresent()) {
            return arguments.refuse(Code.WRONG_TYPE, Places.of(call), "hold takes a list of numbers");
        }
        return each.isEmpty()
                ? Value.Missing.FAULTY
                : held(list, new Form.Listed(Places.of(call), listed.values(), each));
    }

    /** Keeps the names that the list goes by, since an {@code error} disturbs a {@code let} wherever it is used. */
    private static Term held(Term list, Form.Listed held) {
        return list.as(
                list.form() instanceof Form.Named named
                        ? new Form.Named(named.slot(), held(named.term(), held))
                        : held);
    }

    private Value replay(Call call, Arguments arguments) {
        arguments.require("year");
        Optional<Term> year = arguments.constant(
                "year",
                term -> term.dimension().isNone()
                        && term.constant() == Math.rint(term.constant())
                        && term.constant() >= 1000
                        && term.constant() <= 9999,
                "a year of four digits");
        boolean align = arguments
                .constant("align_weekdays", Term::isCondition, "true or false")
                .filter(term -> term.constant() != 0)
                .isPresent();
        if (arguments.isFaulty()) {
            return Value.Missing.FAULTY;
        }
        Form.Replay replay = new Form.Replay((int) year.orElseThrow().constant(), align);
        if (!(arguments.unnamed().get(0) instanceof Term series) || !isReplayable(series)) {
            String message = "replay takes a series made of read(...), which is not yet replayed and holds no list";
            return arguments.refuse(Code.WRONG_TYPE, Places.of(call), message);
        }
        return replayed(series, replay, new IdentityHashMap<>());
    }

    private static boolean isReplayable(Term series) {
        List<Form> forms = Terms.within(series).stream().map(Term::form).toList();
        return series.shape() == Shape.SERIES
                && forms.stream().anyMatch(Form.Read.class::isInstance)
                && forms.stream()
                        .noneMatch(form -> form instanceof Form.Listed
                                || (form instanceof Form.Read read
                                        && read.replay().isPresent()));
    }

    /** Replays each file that a series is made of. Calendar values keep to the scenario's own dates. */
    private static Term replayed(Term term, Form.Replay replay, Map<Term, Term> done) {
        Term known = term.isConstant() ? term : done.get(term);
        if (known != null) {
            return known;
        }
        Form form = term.form();
        if (form instanceof Form.Read read) {
            form = new Form.Read(read.place(), read.files(), read.options(), read.reading(), Optional.of(replay));
        } else if (form instanceof Form.Named named) {
            form = new Form.Named(named.slot(), replayed(named.term(), replay, done));
        } else if (form instanceof Form.Applied applied) {
            form = new Form.Applied(
                    applied.operator(),
                    applied.parts().stream()
                            .map(part -> replayed(part, replay, done))
                            .toList());
        }
        Term result = term.as(form);
        done.put(term, result);
        return result;
    }
}
