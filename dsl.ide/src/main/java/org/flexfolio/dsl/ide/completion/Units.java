package org.flexfolio.dsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.resolve.ForecastErrors;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.syntax.Token;

/** The units that fit the number before the caret. */
final class Units {
    private static final Set<String> SAME_DIMENSION = Set.of("<", "<=", ">", ">=", "==", "!=", "+", "-");
    private static final int CURRENCY_LETTERS = 3;

    private final Cursor cursor;
    private final Scope scope;
    private final List<Token> tokens;
    private final String currency;

    Units(Cursor cursor, Scope scope) {
        this.cursor = cursor;
        this.scope = scope;
        this.tokens = cursor.before();
        this.currency = scope.examples().currency();
    }

    /** Those of every property. */
    static List<String> usual(String currency) {
        return Stream.of(Measure.values())
                .flatMap(measure -> measure.units(currency).stream())
                .distinct()
                .toList();
    }

    void offer(Offers offers) {
        List<String> units = new ArrayList<>(due().orElseGet(
                        () -> Stream.concat(ofStatement().orElse(List.of()).stream(), usual(currency).stream())
                                .toList()));
        typedCurrencies()
                .forEach(code -> units.addAll(units.stream()
                        .filter(unit -> unit.contains(currency))
                        .map(unit -> unit.replace(currency, code))
                        .toList()));
        String space = tokens.get(tokens.size() - 1).end() == cursor.start() ? " " : "";
        for (String unit : units) {
            String detail = unit.equals("%")
                    ? "a share"
                    : Unit.parse(unit).orElseThrow().dimension().describe();
            offers.add(Proposal.Kind.UNIT, unit, detail, "", Snippet.of(space + unit));
        }
    }

    /** Empty where any unit may be right, as in a product; an empty list where the number has none. */
    Optional<List<String>> due() {
        int before = operandStart() - 1;
        if (before < 0 || cursor.rest().startsWith("*") || cursor.rest().startsWith("/ ")) {
            return Optional.empty();
        }
        Token operator = tokens.get(before);
        Optional<Builtin.Parameter> parameter = OpenCall.at(cursor).flatMap(OpenCall::parameter);
        if (operator.is("*") || operator.is("/")) {
            return Optional.empty();
        } else if (parameter.isPresent()) {
            String example = parameter.get().example();
            return Optional.of(Unit.parse(example.substring(example.indexOf(' ') + 1))
                    .map(unit -> of(unit.dimension()))
                    .orElse(List.of()));
        } else if (SAME_DIMENSION.contains(operator.text())) {
            Optional<List<String>> left = ofOperandBefore(before);
            return left.isPresent() || !(operator.is("+") || operator.is("-")) ? left : ofSum();
        }
        return ofSum();
    }

    /** A factor anywhere before the number may have changed what is due. */
    private Optional<List<String>> ofSum() {
        return tokens.stream().anyMatch(token -> token.is("*") || token.is("/")) ? Optional.empty() : ofStatement();
    }

    private Optional<List<String>> ofStatement() {
        return scope.property()
                .map(property -> property.measure().isDeviation() ? ofDeviation() : ofProperty(property))
                .or(() ->
                        scope.defined().filter(slot -> cursor.isInReplacement()).flatMap(this::of));
    }

    /** In brackets, a number before its arrow may be the key of a step table. */
    private List<String> ofProperty(Property property) {
        Stream<String> own = property.measures().stream().flatMap(measure -> measure.units(currency).stream());
        Optional<Token> mark = tokens.stream()
                .filter(token -> Stream.of("[", "]", ",", "->", "(").anyMatch(token::is))
                .reduce((earlier, later) -> later);
        boolean atKey = mark.filter(token -> token.is("[") || token.is(",")).isPresent()
                && OpenCall.at(cursor).isEmpty()
                && (!cursor.isInReplacement() || cursor.isIn("set"));
        List<String> keys = property.tableKey()
                .filter(key -> atKey)
                .map(key -> key.units(currency))
                .orElse(List.of());
        boolean surely = !keys.isEmpty()
                && (!property.varies()
                        || cursor.rest().startsWith("->")
                        || tokens.stream().anyMatch(token -> token.is("->")));
        return surely ? keys : Stream.concat(own, keys.stream()).toList();
    }

    /** Those of the series that the error disturbs, and %. */
    private List<String> ofDeviation() {
        List<String> own = scope.block()
                .flatMap(ForecastErrors::disturbed)
                .flatMap(let -> of(new Slot.OfLet(let)))
                .orElse(List.of());
        return Stream.concat(Stream.of("%"), own.stream()).distinct().toList();
    }

    /** The index of the first token of the number or list, with its sign. */
    private int operandStart() {
        int start = opening(tokens.size() - 1);
        boolean signed = start > 1
                && tokens.get(start - 1).is("-")
                && !tokens.get(start - 2).endsValue();
        return signed ? start - 1 : start;
    }

    /** The index of the bracket that the one at {@code index} closes; any other token's own. */
    private int opening(int index) {
        int depth = 0;
        for (int i = index; i > 0; i--) {
            depth += tokens.get(i).closesBracket() ? 1 : tokens.get(i).opensBracket() ? -1 : 0;
            if (depth <= 0) {
                return i;
            }
        }
        return 0;
    }

    private Optional<List<String>> ofOperandBefore(int end) {
        if (end == 0) {
            return Optional.empty();
        }
        Token last = tokens.get(end - 1);
        List<String> path = scope.pathBefore(end);
        int start = last.closesBracket() ? opening(end - 1) - 1 : end - Math.max(2, 2 * path.size() - 1);
        start = path.size() == 1 ? end - 1 : start;
        if (start > 0 && (tokens.get(start - 1).is("*") || tokens.get(start - 1).is("/"))) {
            return Optional.empty();
        } else if (last.kind() == Token.Kind.UNIT) {
            return Unit.parse(last.text()).map(unit -> last.text().equals("%") ? List.of("%") : of(unit.dimension()));
        } else if (last.is(")") && start >= 0 && tokens.get(start).is(Builtin.TOTAL.word())) {
            return ofOperandBefore(end - 1)
                    .flatMap(units -> units.stream().findFirst())
                    .flatMap(Unit::parse)
                    .map(unit -> of(unit.dimension().times(Dimension.TIME)));
        }
        return scope.resolve(path).flatMap(this::of);
    }

    private Optional<List<String>> of(Target target) {
        if (target instanceof Slot.OfBlock slot) {
            return Optional.of(slot.property().measure().units(currency));
        } else if (target instanceof Target.Chosen chosen) {
            Dimension dimension = chosen.decision().dimension();
            return Optional.of(dimension.isNone() ? Measure.SHARE.units(currency) : of(dimension));
        } else if (target instanceof Slot slot && scope.evaluator().value(slot) instanceof Term term) {
            return Optional.of(term.dimension().isNone() ? Measure.SHARE.units(currency) : of(term.dimension()));
        }
        return target instanceof Target.Calendar ? Optional.of(List.of()) : Optional.empty();
    }

    /** A capacity price has the dimension of an energy price, which is what an unnamed one usually is. */
    private static List<String> of(Dimension dimension) {
        List<String> ofCapacity = Measure.CAPACITY_PRICE.units(Quantities.currency(dimension));
        return Stream.concat(usual(Quantities.currency(dimension)).stream(), Stream.of(dimension.symbol()))
                .filter(symbol -> !ofCapacity.contains(symbol))
                .filter(symbol -> Unit.parse(symbol)
                        .filter(unit -> unit.dimension().equals(dimension))
                        .isPresent())
                .distinct()
                .toList();
    }

    /** Another currency is offered once two of its letters are typed. */
    private List<String> typedCurrencies() {
        String typed = cursor.typed().toUpperCase(Locale.ROOT);
        String head = typed.substring(0, Math.min(CURRENCY_LETTERS, typed.length()));
        return Unit.atoms().stream()
                .filter(atom -> head.length() > 1 && atom.startsWith(head))
                .filter(atom -> Unit.parse(atom)
                        .filter(unit -> unit.dimension().currencies().contains(atom))
                        .isPresent())
                .toList();
    }
}
