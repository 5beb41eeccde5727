package org.flexfolio.dsl.resolve;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.scoping.Viewpoint;
import org.flexfolio.dsl.source.Places;

/** The values of the language's functions. */
final class Calls {
    private final Report report;
    private final Typing typing;
    private final Reads reads;
    private final Columns columns;
    private final Map<Term, String> fixed;

    Calls(Report report, Typing typing, Reads reads, Columns columns, Map<Term, String> fixed) {
        this.columns = columns;
        this.fixed = fixed;
        this.report = report;
        this.typing = typing;
        this.reads = reads;
    }

    Value call(Call call, Viewpoint viewpoint, Function<Expression, Value> evaluate) {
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
            case TABLE -> columns.table(call, arguments);
            case COLUMN -> columns.column(call, arguments, viewpoint);
            case HOLD -> hold(call, arguments);
            case REPLAY -> replay(call, arguments);
            case OPTIMISE -> size(call, arguments);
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

    private Value size(Call call, Arguments arguments) {
        Place place = Places.of(call);
        if (!(call.eContainer() instanceof Definition)) {
            String hint = "name it, as in let size = " + Builtin.OPTIMISE.example() + ", and compute with that name";
            return typing.refuse(
                    Code.INVALID_SIZE, call, "optimise(...) must be the whole value of a property or a 'let'", hint);
        }
        if (!(arguments.unnamed().get(0) instanceof Term low)
                || !(arguments.unnamed().get(1) instanceof Term high)
                || !low.isConstant()
                || !high.isConstant()
                || Terms.followsSize(low)
                || Terms.followsSize(high)) {
            return arguments.refuse(
                    Code.INVALID_SIZE, place, "the bounds of a size are constants that depend on no other size");
        }
        if (!typing.agree(low, high, "optimise", call)) {
            return Value.Missing.FAULTY;
        } else if (!List.of(Dimension.POWER, Dimension.ENERGY).contains(high.dimension())) {
            Code code = high.dimension().isNone() ? Code.MISSING_UNIT : Code.INVALID_SIZE;
            return arguments.refuse(
                    code, place, "a size needs the unit of a power or an energy, but this is " + high.description());
        } else if (!(low.constant() >= 0 && low.constant() <= high.constant() && Double.isFinite(high.constant()))) {
            String range = Quantities.show(low.constant(), low.dimension()) + " to "
                    + Quantities.show(high.constant(), high.dimension());
            return arguments.refuse(
                    Code.INVALID_SIZE, place, "a size runs from 0 or more up to a higher bound, not from " + range);
        }
        return high.as(new Form.Sized(place, low, high));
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
        Optional<Term> aligned = arguments.constant("align_weekdays", Term::isCondition, "true or false");
        boolean align = aligned.filter(term -> term.constant() != 0).isPresent();
        Stream.concat(year.stream(), aligned.stream()).forEach(term -> fixed.put(term, "the year that is replayed"));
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
