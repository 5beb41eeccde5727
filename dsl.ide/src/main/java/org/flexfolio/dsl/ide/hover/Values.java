package org.flexfolio.dsl.ide.hover;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Reading;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.ide.hover.Explanation.Fact;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.ForecastErrors;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.resolve.Shape;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Viewpoint;
import org.flexfolio.dsl.syntax.TextConverters;
import org.flexfolio.dsl.validation.Analysis;

/** Says what values come to, in each scenario that uses them. */
public final class Values {
    private static final int MOST_LINES = 12;
    private static final int MOST_NAMES = 6;
    private static final int MOST_NUMBERS = 9;
    private static final int MOST_FILES = 3;
    private static final String AS_WRITTEN = "as written";

    private final Analysis analysis;
    private final DataFiles data;

    Values(Analysis analysis, DataFiles data) {
        this.analysis = analysis;
        this.data = data;
    }

    /** A value in a few words; empty if it is at fault. */
    public static String brief(Value value, Measure measure) {
        if (value instanceof Term term) {
            if (term.unnamed().form() instanceof Form.Sized size) {
                return "chosen from " + Quantities.range(size);
            } else if (measure.isList() && term.unnamed().form() instanceof Form.Listed list) {
                return list.values().size() > MOST_NUMBERS
                        ? "a list of " + list.values().size()
                        : list.values().stream()
                                .map(each -> Quantities.show(
                                        each.constant(),
                                        each.dimension(),
                                        measure.isDeviation() && !ForecastErrors.isRelative(term)
                                                ? Measure.NUMBER
                                                : measure))
                                .collect(Collectors.joining(", "));
            } else if (measure.isDeviation() && term.dimension().isNone() && term.isConstant()) {
                return Quantities.show(
                        term.constant(),
                        term.dimension(),
                        ForecastErrors.isRelative(term) ? Measure.SHARE : Measure.NUMBER);
            } else if (term.shape() == Shape.ROW && !term.isCondition()) {
                return Quantities.overRows(term, measure) + ", by row";
            } else if (term.group().isPresent()) {
                return term.description() + " that differs by row"
                        + (term.shape() == Shape.ROW ? "" : " and varies in time");
            } else if (!term.isConstant()) {
                return term.description()
                        + (term.shape().isData() ? " that varies in time" : " that depends on decisions");
            }
            return term.isCondition()
                    ? String.valueOf(term.constant() != 0)
                    : shown(term, measure) + (Terms.followsSize(term) ? " at the largest size" : "");
        } else if (value instanceof Value.Table table) {
            Measure key = table.lastKey().dimension().isNone() ? Measure.SHARE : Measure.NUMBER;
            return table.keys().size() > MOST_NUMBERS
                    ? "a step table of " + table.keys().size()
                    : IntStream.range(0, table.keys().size())
                            .mapToObj(i -> shown(table.keys().get(i), key) + " -> "
                                    + shown(table.values().get(i), measure))
                            .collect(Collectors.joining(", "));
        } else if (value instanceof Value.Text text) {
            return TextConverters.quoted(text.text());
        } else if (value instanceof Value.Date date) {
            return date.hasTime()
                    ? date.time().toString()
                    : date.time().toLocalDate().toString();
        } else if (value instanceof Value.Rows rows) {
            return rows.description() + ": "
                    + String.join(
                            ", ",
                            rows.table().headings().stream().limit(MOST_NUMBERS).toList())
                    + (rows.table().headings().size() > MOST_NUMBERS ? ", ..." : "");
        } else if (value instanceof Value.Word word) {
            return word.word();
        } else if (value instanceof Value.Markets listed) {
            return listed.markets().stream().map(Market::getName).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Value.ZoneList listed) {
            return listed.zones().stream().map(Block::getName).collect(Collectors.joining(", ", "[", "]"));
        }
        return value == Value.Missing.FAULTY ? "" : value == Value.Missing.UNSET ? "not set" : value.description();
    }

    /** Money that is given per year or per capacity is shown so. */
    private static String shown(Term term, Measure measure) {
        boolean yearly = measure == Measure.MONEY
                && term.dimension().equals(Measure.MONEY_RATE.dimension(Quantities.currency(term.dimension())));
        return Quantities.show(term.constant(), term.dimension(), yearly ? Measure.MONEY_RATE : measure);
    }

    private String inScenario(Slot slot, Measure measure, ResolvedScenario scenario) {
        Value value = scenario.evaluator().value(slot);
        Bindings bindings = scenario.evaluator().bindings();
        return scenario.variations().stream()
                .filter(variation -> variation.kind() == VariationKind.SWEEP
                        && bindings.statement(slot).equals(Optional.of(variation.statement())))
                .findFirst()
                .map(sweep -> "swept over "
                        + (sweep.values().size() > MOST_NUMBERS
                                ? sweep.values().size() + " values"
                                : sweep.values().stream()
                                        .map(each -> sweep.show(each.constant()))
                                        .collect(Collectors.joining(", "))))
                .orElseGet(() -> sampled(value, measure, scenario).orElseGet(() -> brief(value, measure))
                        + (value instanceof Term term && Terms.followsSweep(term, bindings)
                                ? ", before the sweep varies it"
                                : ""));
    }

    /** A scenario has its own of the finance that it inherits. */
    private static Slot seenFrom(ResolvedScenario scenario, Slot slot) {
        return slot instanceof Slot.OfBlock owned
                        && owned.kind() == BlockKind.FINANCE
                        && Blocks.lineage(scenario.scenario()).contains(owned.block())
                ? new Slot.OfBlock(scenario.scenario(), owned.property())
                : slot;
    }

    /** One line if all scenarios agree, else one for each value. Then the data files behind it. */
    List<Fact> of(Slot slot) {
        Measure measure = measure(slot);
        Map<String, List<String>> byValue = new LinkedHashMap<>();
        Set<Reading> readings = new LinkedHashSet<>();
        List<ResolvedScenario> users = analysis.scenarios().stream()
                .filter(scenario -> uses(scenario, seenFrom(scenario, slot)))
                .toList();
        if (users.stream().allMatch(scenario -> isReplaced(scenario, seenFrom(scenario, slot)))) {
            Value value = analysis.asWritten().value(slot);
            byValue.computeIfAbsent(brief(value, measure), key -> new ArrayList<>())
                    .add(AS_WRITTEN);
            readings.addAll(users.isEmpty() ? readings(value) : List.of());
        }
        for (ResolvedScenario scenario : users) {
            Value value = scenario.evaluator().value(seenFrom(scenario, slot));
            String shown = inScenario(seenFrom(scenario, slot), measure, scenario);
            byValue.computeIfAbsent(shown, key -> new ArrayList<>()).add(scenario.name());
            readings.addAll(readings(value));
        }
        List<Fact> facts = lines(byValue);
        readings.stream().map(Values::describe).distinct().limit(MOST_FILES).forEach(facts::addAll);
        return facts;
    }

    /** The data files behind a call, as the statement around it sees them. */
    List<Fact> ofCall(Call call) {
        Member statement = EcoreUtil2.getContainerOfType(call, Member.class);
        Optional<Block> block = statement instanceof Let ? Optional.empty() : Blocks.parent(statement);
        Evaluator evaluator = analysis.scenarios().stream()
                .filter(scenario -> block.equals(Optional.of(scenario.scenario())))
                .map(ResolvedScenario::evaluator)
                .findFirst()
                .orElse(analysis.asWritten());
        return readings(evaluator.evaluate(call, new Viewpoint(block, Optional.empty()))).stream()
                .limit(MOST_FILES)
                .flatMap(reading -> describe(reading).stream())
                .toList();
    }

    private static List<Fact> lines(Map<String, List<String>> byValue) {
        List<Fact> facts = new ArrayList<>();
        byValue.forEach((value, names) -> {
            if (!value.isEmpty() && facts.size() < MOST_LINES) {
                String where = names.get(0).equals(AS_WRITTEN) ? " " + AS_WRITTEN : " in " + listed(names);
                facts.add(new Fact(byValue.size() == 1 ? "Value" : "Value" + where, value));
            }
        });
        if (byValue.size() > MOST_LINES) {
            facts.add(new Fact("Further values", String.valueOf(byValue.size() - MOST_LINES)));
        }
        return facts;
    }

    private static String listed(List<String> names) {
        String first = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
        return names.size() <= MOST_NAMES ? first : first + " and " + (names.size() - MOST_NAMES) + " more";
    }

    /** How to show a slot's value: a let that is written in % stays in %. */
    public static Measure measure(Slot slot) {
        if (slot instanceof Slot.OfBlock owned) {
            return owned.property().measure();
        }
        boolean share =
                ((Slot.OfLet) slot).let().getValue() instanceof Quantity quantity && "%".equals(quantity.getUnit());
        return share ? Measure.SHARE : Measure.NUMBER;
    }

    private static boolean uses(ResolvedScenario scenario, Slot slot) {
        if (!(slot instanceof Slot.OfBlock owned)) {
            return true;
        }
        return owned.block().equals(scenario.scenario())
                || Stream.concat(
                                scenario.valued().stream(),
                                scenario.uncertainty().stream().flatMap(Instance::tree))
                        .anyMatch(instance -> instance.block().equals(owned.block()))
                || (Blocks.parent(owned.block()).isEmpty() && isReplaced(scenario, slot));
    }

    private static boolean isReplaced(ResolvedScenario scenario, Slot slot) {
        return scenario.evaluator()
                .bindings()
                .statement(slot)
                .filter(Replacement.class::isInstance)
                .isPresent();
    }

    /** The mean is over time, so that a long step counts for more. */
    private Optional<String> sampled(Value value, Measure measure, ResolvedScenario scenario) {
        if (!(value instanceof Term term)
                || term.shape() != Shape.SERIES
                || measure.isList()
                || scenario.timing().isEmpty()) {
            return Optional.empty();
        }
        TimeGrid grid = scenario.timing().get().grid();
        return new Sampler(grid, data, new Report()).sample(term).map(signal -> {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            double sum = 0;
            double hours = 0;
            for (int t = 0; t < grid.steps(); t++) {
                min = Math.min(min, signal.at(t));
                max = Math.max(max, signal.at(t));
                sum += signal.at(t) * grid.hours(t);
                hours += grid.hours(t);
            }
            if (term.isCondition()) {
                return "true " + Quantities.show(sum / hours, Dimension.NONE, Measure.SHARE) + " of the time";
            }
            return "min " + Quantities.show(min, term.dimension(), measure)
                    + ", mean " + Quantities.show(sum / hours, term.dimension(), measure)
                    + ", max " + Quantities.show(max, term.dimension(), measure) + " over the scenario's period";
        });
    }

    private static List<Reading> readings(Value value) {
        return value instanceof Term term
                ? Terms.within(term).stream()
                        .map(Term::form)
                        .filter(Form.Read.class::isInstance)
                        .map(form -> ((Form.Read) form).reading())
                        .distinct()
                        .toList()
                : List.of();
    }

    private static List<Fact> describe(Reading reading) {
        List<String> lines = reading.describe().lines().toList();
        int period = lines.size() - 2;
        return List.of(
                new Fact("Data", String.join(" ", lines.subList(0, period))),
                new Fact("Period", lines.get(period)),
                new Fact("In the file", lines.get(period + 1)));
    }
}
