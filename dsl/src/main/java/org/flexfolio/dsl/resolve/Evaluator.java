package org.flexfolio.dsl.resolve;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Fallback;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.folio.Asset;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Broken;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Sweep;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.scoping.Names;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.scoping.Viewpoint;
import org.flexfolio.dsl.source.Places;

/** The values of all slots in one scenario, or as written. Each is worked out once, on demand; not thread-safe. */
public final class Evaluator {
    private final Bindings bindings;
    private final Report report;
    private final Expressions expressions;
    private final Conformance conformance;
    private final Columns columns;
    private final Map<Slot, Value> values = new HashMap<>();
    private final Set<Slot> underway = new LinkedHashSet<>();
    private final Set<Definition> used = new HashSet<>();
    private final Map<Slot, Definition> despiteSweep = new HashMap<>();

    private final Map<Term, String> fixed = new LinkedHashMap<>();
    private final Map<Slot, Double> trial;
    private final Variations variations;

    private Evaluator(
            Bindings bindings, DataFiles files, Optional<ZoneId> givenZone, Map<Slot, Double> trial, Report report) {
        this.trial = trial;
        this.variations = new Variations(
                this,
                report,
                let -> asWritten(zone().orElse(ZoneId.of("UTC")), files, new Report())
                        .value(new Slot.OfLet(let)));
        this.bindings = bindings;
        this.report = report;
        this.conformance = new Conformance(report);
        this.columns = new Columns(this, files, report);
        this.expressions = new Expressions(
                report, new Reads(report, files, () -> givenZone.or(this::zone)), columns, this::reference, fixed);
    }

    public static Evaluator in(Scenario scenario, DataFiles files, Report report) {
        return in(scenario, Map.of(), files, report);
    }

    /** At one point of its sweeps or sizes: with these numbers, in base units, in the place of the stated ones. */
    public static Evaluator in(Scenario scenario, Map<Slot, Double> trial, DataFiles files, Report report) {
        return new Evaluator(Bindings.in(scenario), files, Optional.empty(), trial, report);
    }

    /** With no {@code set} applied. Files that name no zone are read in the given one. */
    public static Evaluator asWritten(ZoneId zone, DataFiles files, Report report) {
        return new Evaluator(Bindings.asWritten(), files, Optional.of(zone), Map.of(), report);
    }

    public Bindings bindings() {
        return bindings;
    }

    /** The scenario's zone, unless it is at fault. */
    public Optional<ZoneId> zone() {
        return bindings.scenario()
                .flatMap(scenario -> value(scenario, "timezone") instanceof Value.Text name
                        ? Times.zone(name.text())
                        : Optional.empty());
    }

    public Value value(Block block, String property) {
        return value(new Slot.OfBlock(
                block, BlockKind.of(block).propertyWithPart(property).orElseThrow()));
    }

    /** What is set, inherited or replaced, or else the default. */
    public Value value(Slot slot) {
        Value known = values.get(slot);
        if (known != null) {
            return known;
        } else if (!underway.add(slot)) {
            return circle(slot);
        }
        Optional<Definition> statement = bindings.statement(slot);
        Value value = statement.isPresent() ? stated(slot, statement.get()) : fallback((Slot.OfBlock) slot);
        Double tried = trial.isEmpty() ? null : trial.get(Numbers.replaced(slot, bindings));
        if (tried != null && value instanceof Term term) {
            value = Term.literal(
                    tried, term.dimension(), term.form() instanceof Form.Literal literal ? literal.written() : "");
        }
        if (value instanceof Term term) {
            value = term.as(new Form.Named(slot, term));
        }
        underway.remove(slot);
        values.put(slot, value);
        return value;
    }

    public Value evaluate(Expression expression, Viewpoint viewpoint) {
        return expressions.evaluate(expression, viewpoint);
    }

    /** The nearest block that has rows: the given one, or one around it. */
    public Optional<Block> groupAround(Block block) {
        return Blocks.outward(block).stream()
                .filter(outer -> BlockKind.of(outer).property(Property.ROWS).isPresent()
                        && bindings.settings(outer).containsKey(Property.ROWS))
                .findFirst();
    }

    /** Whether any value asked for so far depends on this statement. */
    public boolean hasUsed(Definition statement) {
        return used.contains(statement);
    }

    /** From where the statement that defines a slot sees names. */
    public Viewpoint viewpoint(Slot slot, Definition statement) {
        Optional<Block> block = statement instanceof Replacement
                ? bindings.scenario().map(Block.class::cast)
                : slot instanceof Slot.OfBlock owned ? Optional.of(owned.block()) : Optional.empty();
        return new Viewpoint(block, Optional.of(slot));
    }

    /** Those of the scenario's sweeps, sensitivities and break-even searches that are not at fault. */
    List<Variation> variations() {
        return bindings.variations().keySet().stream()
                .flatMap(statement -> variations.of(statement).stream())
                .toList();
    }

    /** The terms whose values were used up in working others out, each with what for. */
    Map<Term, String> fixed() {
        return fixed;
    }

    /** Of a swept slot that has been worked out: the statement whose number the scenario's own run takes. */
    Optional<Definition> despiteSweep(Slot slot) {
        return Optional.ofNullable(despiteSweep.get(slot));
    }

    /** The scenario's own run takes the number that a swept slot would have anyway or, if it has none, the sweep's first. */
    private Value swept(Slot slot, Sweep sweep) {
        Optional<Variation> variation = variations.of(sweep);
        if (variation.isPresent()) {
            Term first = variation.get().first();
            Optional<Definition> written = bindings.unswept().statement(slot);
            Value own =
                    written.map(statement -> stated(slot, statement)).orElseGet(() -> fallback((Slot.OfBlock) slot));
            if (own instanceof Term term
                    && term.isConstant()
                    && !Terms.followsSize(term)
                    && term.dimension().equals(first.dimension())) {
                written.ifPresent(statement -> despiteSweep.put(slot, statement));
                return term;
            }
        }
        return variation.<Value>map(Variation::first).orElse(Value.Missing.FAULTY);
    }

    private Value stated(Slot slot, Definition statement) {
        used.add(statement);
        if (statement instanceof Sweep sweep) {
            return swept(slot, sweep);
        } else if (VariationKind.probes(statement)) {
            return fallback((Slot.OfBlock) slot);
        }
        Expression source = statement.getValue();
        if (!(slot instanceof Slot.OfBlock owned)) {
            return evaluate(source, viewpoint(slot, statement));
        }
        Property property = owned.property();
        if (property.measure() == Measure.MARKETS) {
            return MarketLists.of(source, report);
        }
        if (property.measure() == Measure.ZONES) {
            return ZoneLists.of(source, owned, report);
        }
        if (property.measure() == Measure.CHOICE) {
            return choice(property, source, viewpoint(slot, statement));
        }
        if (source instanceof Reference word
                && word.getPath().size() == 1
                && property.words().contains(word.getPath().get(0))
                && Declarations.at(word).let(word.getPath().get(0)).isEmpty()) {
            return new Value.Word(word.getPath().get(0));
        }
        if (source instanceof Reference word && isMisspeltWord(word, property, viewpoint(slot, statement))) {
            return conformance.chosen(new Value.Word(word.getPath().get(0)), property, source);
        }
        return conformance.checked(evaluate(source, viewpoint(slot, statement)), property, source);
    }

    private boolean isMisspeltWord(Reference word, Property property, Viewpoint viewpoint) {
        return word.getPath().size() == 1
                && Spelling.nearest(word.getPath().get(0), property.words()).isPresent()
                && Names.resolve(word, viewpoint, bindings) instanceof Target.Unknown;
    }

    /** No {@code let} can hold a word, so none hides one. A path takes the word of another block. */
    private Value choice(Property property, Expression source, Viewpoint viewpoint) {
        Value value = Value.Missing.UNSET;
        if (source instanceof Reference word && word.getPath().size() == 1) {
            value = new Value.Word(word.getPath().get(0));
        } else if (source instanceof Reference || source instanceof Broken) {
            value = evaluate(source, viewpoint);
        }
        return conformance.chosen(value, property, source);
    }

    private Value fallback(Slot.OfBlock slot) {
        Block block = slot.block();
        Fallback fallback = slot.property().fallback();
        if (fallback instanceof Fallback.Written written) {
            String text = written.description();
            if (slot.property().words().contains(text)) {
                return new Value.Word(text);
            }
            return slot.property().measure().isList()
                    ? Literals.writtenList(text, Places.ofName(block))
                    : Literals.written(text);
        } else if (fallback instanceof Fallback.Depending depending) {
            boolean set = bindings.settings(block).containsKey(depending.property());
            return Literals.written(set ? depending.whileSet() : depending.otherwise());
        } else if (fallback instanceof Fallback.SameAs same) {
            return value(block, same.property());
        } else if (fallback instanceof Fallback.RootOf root) {
            return root(share(block, List.of(root.property())));
        }
        return fallback instanceof Fallback.RoundTrip
                ? share(block, slot.property().standsFor())
                : Value.Missing.UNSET;
    }

    /** The product of those of the given shares that are set; none if one is a step table. */
    private Value share(Block block, List<String> properties) {
        List<Term> shares = new ArrayList<>();
        for (String property : properties) {
            if (bindings.settings(block).containsKey(property)) {
                Value share = value(block, property);
                if (!(share instanceof Term term)) {
                    return share instanceof Value.Table ? Value.Missing.UNSET : Value.Missing.FAULTY;
                }
                shares.add(term);
            }
        }
        return shares.stream()
                .reduce((left, right) -> Terms.applied(Operator.TIMES, List.of(left, right), Dimension.NONE))
                .orElse(Term.literal(1, Dimension.NONE, ""));
    }

    private static Value root(Value share) {
        return share instanceof Term term ? Terms.applied(Operator.ROOT, List.of(term), Dimension.NONE) : share;
    }

    private Value reference(Reference reference, Viewpoint viewpoint) {
        Target target = Names.resolve(reference, viewpoint, bindings);
        if (target instanceof Slot slot) {
            Value value = value(slot);
            return value == Value.Missing.UNSET
                    ? unset(reference, (Slot.OfBlock) slot)
                    : columns.seen(value, reference, viewpoint);
        } else if (target instanceof Target.Calendar calendar) {
            return Term.varying(new Form.Calendar(calendar.value()), Shape.SERIES, Dimension.NONE);
        } else if (target instanceof Target.Chosen chosen) {
            Optional<Block> group = groupAround(chosen.block());
            if (group.isPresent()) {
                return columns.outside(reference, group.get());
            }
            Form form = new Form.Chosen(chosen.block(), chosen.decision());
            return Term.varying(form, Shape.LINEAR, chosen.decision().dimension());
        } else if (target instanceof Target.Unknown unknown && !mayBeAroundHeir(reference, viewpoint)) {
            unknown.diagnostic().ifPresent(report::add);
        }
        return Value.Missing.FAULTY;
    }

    /** An asset that is there to be extended may name what only its heirs will have around them. */
    private boolean mayBeAroundHeir(Reference reference, Viewpoint viewpoint) {
        return bindings.scenario().isEmpty()
                && viewpoint
                        .block()
                        .filter(block ->
                                block instanceof Asset && Blocks.parent(block).isEmpty())
                        .isPresent()
                && (reference.getPath().size() > 1
                        || Stream.of(BlockKind.CLUSTER, BlockKind.ZONE)
                                .anyMatch(kind -> kind.property(
                                                reference.getPath().get(0))
                                        .isPresent()));
    }

    private Value unset(Reference reference, Slot.OfBlock slot) {
        boolean reportedAsMissing = slot.property().isRequired()
                && !bindings.missing(slot.block()).isEmpty()
                && bindings.scenario().flatMap(Blocks::portfolio).equals(Optional.of(Blocks.outermost(slot.block())));
        // As written, a scenario or an heir may yet give the value.
        if (bindings.scenario().isPresent() && !reportedAsMissing) {
            String hint = "set it in "
                    + (slot.kind().isPart()
                            ? slot.kind().keyword()
                            : slot.block().getName()) + ", or name a property that is set";
            report.add(
                    Code.MISSING_PROPERTY,
                    Places.of(reference),
                    slot.label() + " is not set, and has no default",
                    hint);
        }
        return Value.Missing.FAULTY;
    }

    private Value circle(Slot slot) {
        List<Slot> circle = new ArrayList<>(underway);
        circle = circle.subList(circle.indexOf(slot), circle.size());
        // Whichever slot is asked for first, the report starts at the same one.
        Slot first = circle.stream()
                .filter(each -> bindings.statement(each).isPresent())
                .min(Comparator.comparing(Slot::label))
                .orElseThrow();
        Collections.rotate(circle, -circle.indexOf(first));
        String chain = Stream.concat(circle.stream().limit(20), Stream.of(first))
                .map(Slot::label)
                .collect(Collectors.joining(" needs "));
        Definition statement = bindings.statement(first).orElseThrow();
        String hint = statement instanceof Replacement replacement
                ? "'" + VariationKind.keywordOf(replacement)
                        + "' replaces a value, so it cannot build on the old one; give that a 'let'"
                : "give one of them a value that does not depend on the others";
        report.add(Code.CIRCULAR, Places.ofName(statement), first.label() + " is defined by itself: " + chain, hint);
        return Value.Missing.FAULTY;
    }
}
