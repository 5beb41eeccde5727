package org.flexfolio.dsl.validation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Conformance;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Interval;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.RowSampler;
import org.flexfolio.dsl.resolve.Shape;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;

/** What {@link AssetRules} asks of a block holds for each row of a table. A fault stands at its cell. */
final class RowRules {
    private static final int MOST_FAULTS = 10;
    private static final double FEW = 0.1;

    /** The values that one rule may look at in series, where bounds do not clear a row. The run checks the rest. */
    private static final int MOST_SAMPLED = 5_000_000;

    private final Instance group;
    private final UnitTable table;
    private final Samples samples;
    private final Report report;
    private long sampled;

    private RowRules(Instance group, UnitTable table, Samples samples, Report report) {
        this.group = group;
        this.table = table;
        this.samples = samples;
        this.report = report;
    }

    /** Of a block that has rows, with all inside it. */
    static void check(Instance group, Samples samples, Report report) {
        group.rows().ifPresent(rows -> new RowRules(group, rows.table(), samples, report).check());
    }

    /** Blocks that share out a file by {@code where} and take nearly all its rows were probably meant to take them all. */
    static void checkShares(ResolvedScenario scenario, Report report) {
        scenario.instances().stream()
                .flatMap(instance -> instance.rows().stream())
                .collect(Collectors.groupingBy(
                        rows -> List.of(rows.file(), rows.options().sheet()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(shares -> shares.size() > 1)
                .forEach(shares -> checkShares(shares, report));
    }

    private static void checkShares(List<Value.Rows> shares, Report report) {
        Value.Rows first = shares.get(0);
        Set<Origin> untaken = new LinkedHashSet<>(first.table().leftOut());
        shares.forEach(share -> untaken.retainAll(Set.copyOf(share.table().leftOut())));
        if (untaken.size() <= Math.max(1, first.table().fileRows() * FEW)) {
            untaken.stream()
                    .limit(MOST_FAULTS)
                    .forEach(row -> report.addInTable(
                            DataCode.DROPPED_ROWS.warning(
                                    row,
                                    "no block takes this row, though they take nearly all others",
                                    "check its spelling against each where = \"...\", or remove it"),
                            first.place()));
        }
    }

    private void check() {
        List<Instance> nested =
                group.tree().skip(1).filter(inner -> inner.rows().isPresent()).toList();
        nested.forEach(inner -> report.add(
                Code.MISPLACED_COLUMN,
                inner.place(Property.ROWS),
                inner.name() + " has rows, but stands in " + Blocks.title(group.block()) + ", which has rows too",
                "give the rows to one of them"));
        if (table.size() > UnitTable.MOST_SEPARATE_ROWS && !HomeRules.isOneHome(group)) {
            report.add(
                    Code.TOO_LARGE,
                    group.place(Property.ROWS),
                    String.format(
                            Locale.ROOT,
                            "%s has %,d rows, but only homes may have more than %,d",
                            group.name(),
                            table.size(),
                            UnitTable.MOST_SEPARATE_ROWS),
                    "merge units that are alike; a home is a site or a cluster whose storage has control = self_consumption");
        } else if (nested.isEmpty()) {
            group.withParts().forEach(this::check);
        }
    }

    private void check(Instance instance) {
        boolean inRange = true;
        for (Property property : instance.stated()) {
            inRange &= instance.term(property.name())
                    .filter(term -> term.group().isPresent())
                    .map(term ->
                            holds(List.of(term), instance.place(property.name()), row -> range(property, term, row)))
                    .orElse(true);
        }
        if (inRange && instance.kind() == BlockKind.STORAGE && isOrdered(instance, "soc_min", "soc_max")) {
            Stream.of("soc_initial", "soc_final")
                    .filter(state -> state.equals("soc_initial")
                            || instance.statement(state).isPresent())
                    .forEach(state -> checkInBand(instance, "soc_min", state, "soc_max"));
        } else if (inRange && (instance.kind() == BlockKind.GENERATOR || instance.kind() == BlockKind.HYDRO)) {
            checkPlant(instance);
        }
    }

    private void checkPlant(Instance plant) {
        if (isSteady(plant, "capacity")) {
            isOrdered(plant, "min_output", "capacity");
            isOrdered(plant, "schedule", "capacity");
        }
        isOrdered(plant, "down_price", "up_price");
        if (plant.kind() == BlockKind.HYDRO && isOrdered(plant, "volume_min", "volume_max")) {
            checkInBand(plant, "volume_min", "volume_initial", "volume_max");
        }
    }

    /** A band that varies binds at the ends of steps, so the start may lie outside it. */
    private void checkInBand(Instance instance, String least, String state, String most) {
        if (isSteady(instance, least)) {
            isOrdered(instance, least, state);
        }
        if (isSteady(instance, most)) {
            isOrdered(instance, state, most);
        }
    }

    private static boolean isSteady(Instance instance, String property) {
        return instance.term(property)
                .filter(term -> term.shape() != Shape.SERIES)
                .isPresent();
    }

    private record Finding(Code code, String message, String hint) {}

    private boolean holds(List<Term> terms, Place place, Function<RowSampler, Optional<Finding>> rule) {
        Form.Column column = Terms.column(terms.stream()
                .filter(term -> term.group().isPresent())
                .findFirst()
                .orElseThrow());
        int found = 0;
        sampled = 0;
        for (int row = 0; row < table.size() && found < MOST_FAULTS; row++) {
            Optional<Finding> finding = rule.apply(samples.inRow(row));
            if (finding.isPresent()) {
                Origin cell = table.origin(row, column.values());
                String more = ++found == MOST_FAULTS ? "; later rows were not looked at" : "";
                Finding fault = finding.get();
                report.addInTable(Fault.error(fault.code().code(), cell, fault.message(), fault.hint() + more), place);
            }
        }
        return found == 0;
    }

    private Optional<Signal> sample(Term term, RowSampler row) {
        sampled += term.shape() == Shape.SERIES ? samples.steps() : 0;
        return term.shape() == Shape.SERIES && sampled > MOST_SAMPLED ? Optional.empty() : row.sample(term);
    }

    private Optional<Finding> range(Property property, Term term, RowSampler row) {
        if (row.bound(term)
                .map(values -> Conformance.admits(values.low(), term.dimension(), property)
                        && Conformance.admits(values.high(), term.dimension(), property))
                .orElse(true)) {
            return Optional.empty();
        }
        Signal values = sample(term, row).orElse(null);
        OptionalInt step = values == null
                ? OptionalInt.empty()
                : samples.first(t -> !Conformance.admits(values.at(t), term.dimension(), property), values);
        if (values == null || step.isEmpty()) {
            return Optional.empty();
        }
        double value = values.at(step.getAsInt());
        String when = samples.when(step.getAsInt(), values);
        if (!Double.isFinite(value)) {
            return Optional.of(new Finding(
                    Code.OUT_OF_RANGE,
                    property.name() + " is " + Quantities.number(value) + when,
                    "look for a division by 0"));
        }
        String is = property.name() + " is " + shown(value, term, property) + when;
        return Optional.of(
                property.range().contains(value)
                        ? new Finding(Code.TOO_LARGE, is + ", which is beyond any real size", "check its unit")
                        : new Finding(
                                Code.OUT_OF_RANGE,
                                is + ", but must be " + property.range().description(),
                                "mend the cell, or the column's unit"));
    }

    private boolean isOrdered(Instance instance, String lower, String upper) {
        List<Term> terms = Stream.of(lower, upper)
                .flatMap(property -> instance.term(property).stream())
                .toList();
        if (terms.size() < 2 || terms.stream().allMatch(term -> term.group().isEmpty())) {
            return true;
        }
        Place place = instance.place(terms.get(0).group().isPresent() ? lower : upper);
        return holds(terms, place, row -> crossing(instance, List.of(lower, upper), terms, row));
    }

    private Optional<Finding> crossing(Instance instance, List<String> names, List<Term> terms, RowSampler row) {
        Optional<Interval> most = row.bound(terms.get(1));
        Optional<Interval> least = row.bound(terms.get(0));
        // A generator without capacity is not there, whatever its minimum.
        if (most.isEmpty()
                || least.isEmpty()
                || least.get().isAtMost(most.get())
                || (names.get(1).equals("capacity") && most.get().high() == 0)) {
            return Optional.empty();
        }
        List<Signal> values =
                terms.stream().flatMap(term -> sample(term, row).stream()).toList();
        if (values.size() < 2) {
            return Optional.empty();
        }
        Signal crossed = values.get(0).greaterThan(values.get(1));
        return samples.first(crossed::holdsAt, crossed).stream()
                .mapToObj(t -> {
                    List<String> sides = Stream.of(0, 1)
                            .map(side -> names.get(side) + " ("
                                    + shown(
                                            values.get(side).at(t),
                                            terms.get(side),
                                            instance.kind()
                                                    .property(names.get(side))
                                                    .orElseThrow())
                                    + ")")
                            .toList();
                    return new Finding(
                            Code.INCONSISTENT_LIMITS,
                            "in " + instance.name() + ", " + String.join(" is above ", sides)
                                    + samples.when(t, crossed),
                            "lower " + names.get(0) + ", or raise " + names.get(1));
                })
                .findFirst();
    }

    private static String shown(double value, Term term, Property property) {
        return Quantities.show(value, term.dimension(), property.measureOf(term.dimension()));
    }
}
