package org.flexfolio.dsl.validation;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.Trait;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;

/** A storage's step tables cover what it can reach, and its ageing fits itself and its scenario. */
final class AgeingRules {
    private static final double ROUNDING = 1e-9;
    private static final double DAY = 24;

    private final Samples samples;
    private final Report report;

    AgeingRules(Samples samples, Report report) {
        this.samples = samples;
        this.report = report;
    }

    void check(Instance storage) {
        for (Instance holder : storage.withParts().toList()) {
            holder.stated()
                    .forEach(property -> holder.table(property.name())
                            .ifPresent(table -> checkCover(storage, holder, property, table)));
        }
        storage.part().ifPresent(ageing -> {
            checkDepth(ageing);
            checkLifespan(storage, ageing);
            checkEffect(storage, ageing);
        });
    }

    private void checkCover(Instance storage, Instance holder, Property property, Value.Table table) {
        boolean overSoc = property.has(Trait.OVER_SOC);
        Optional<Double> reach =
                overSoc ? highest(storage, "soc_max").or(() -> Optional.of(1.0)) : cRate(storage, property.name());
        Measure key = property.tableKey().orElseThrow();
        Term last = table.lastKey();
        reach.filter(most -> most > last.constant() * (1 + ROUNDING))
                .ifPresent(most -> report.add(
                        Code.SHORT_TABLE,
                        holder.place(property.name()),
                        "the step table of " + holder.slot(property.name()).label() + " ends at "
                                + Quantities.show(last.constant(), last.dimension(), key) + ", and does not cover the "
                                + (overSoc ? "soc" : "C-rate") + " up to "
                                + Quantities.show(most, last.dimension(), key),
                        "add an entry that reaches it, or lower " + (overSoc ? "soc_max" : "the power")));
    }

    /** The highest one in the directions that a property is for. */
    private Optional<Double> cRate(Instance storage, String property) {
        Optional<Double> capacity = storage.constant("capacity").filter(mwh -> mwh > 0);
        return Stream.of("charge", "discharge")
                .filter(way -> property.equals("cycle_life")
                        || property.equals(way + "_efficiency")
                        || (property.equals("efficiency")
                                && storage.statement(way + "_efficiency").isEmpty()))
                .flatMap(way -> highest(storage, way + "_power").stream())
                .max(Comparator.naturalOrder())
                .flatMap(mw -> capacity.map(mwh -> mw / mwh));
    }

    private Optional<Double> highest(Instance storage, String property) {
        return storage.table(property)
                .flatMap(table -> table.values().stream().map(Term::constant).max(Comparator.naturalOrder()))
                .or(() -> samples.of(storage, property)
                        .map(signal -> IntStream.range(0, signal.isConstant() ? 1 : samples.steps())
                                .mapToDouble(signal::at)
                                .max()
                                .orElse(0)));
    }

    private void checkDepth(Instance ageing) {
        ageing.table("depth_cost")
                .map(Value.Table::values)
                .filter(costs -> IntStream.range(1, costs.size())
                        .anyMatch(
                                i -> costs.get(i).constant() > costs.get(i - 1).constant()))
                .ifPresent(costs -> report.add(
                        Code.INVALID_TABLE,
                        ageing.place("depth_cost"),
                        "depth_cost rises with the soc, but a deeper discharge cannot cost less",
                        "its keys are the soc that is left, not the depth: put the dearest first"));
    }

    private void checkLifespan(Instance storage, Instance ageing) {
        double fade = ageing.constant("calendar_fade").orElse(0.0);
        double life = 1 - ageing.constant("end_of_life").orElse(0.0);
        ageing.constant("min_lifespan")
                .filter(hours -> hours * fade > life * (1 + ROUNDING))
                .ifPresent(hours -> report.add(
                        Code.INVALID_AGEING,
                        ageing.place("min_lifespan"),
                        storage.name() + " cannot last " + years(hours) + ": calendar_fade alone ends its life after "
                                + years(life / fade),
                        "lower min_lifespan, calendar_fade or end_of_life"));
    }

    private void checkEffect(Instance storage, Instance ageing) {
        if (!fades(ageing) && Blocks.parts(storage.block()).stream().allMatch(Blocks::isWhole)) {
            Stream.of("replacement_cost", "end_of_life", "fade", "min_lifespan")
                    .filter(property -> ageing.statement(property).isPresent())
                    .filter(property -> !Value.Missing.FAULTY.equals(ageing.value(property)))
                    .findFirst()
                    .ifPresent(property -> report.add(
                            Code.NO_EFFECT,
                            ageing.place(property),
                            property + " has no effect: nothing wears " + storage.name(),
                            "add cycle_life or calendar_fade"));
        }
    }

    static boolean fades(Instance ageing) {
        return ageing.statement("cycle_life").isPresent()
                || ageing.statement("calendar_fade").isPresent();
    }

    /** Fade is applied between days that are optimised one after the other. */
    void checkApplied(ResolvedScenario scenario) {
        scenario.valued().stream()
                .filter(ageing -> ageing.kind() == BlockKind.AGEING && ageing.is("fade", "applied"))
                .findFirst()
                .ifPresent(ageing -> {
                    for (Instance market : scenario.markets()) {
                        obstacle(market)
                                .ifPresent(reason -> report.add(
                                        Code.INVALID_AGEING,
                                        ageing.place("fade"),
                                        "fade cannot be applied day by day: " + reason,
                                        "write fade = reported"));
                    }
                });
    }

    private static Optional<String> obstacle(Instance market) {
        if (market.kind().property("dispatch").isPresent() && market.is("dispatch", "reactive")) {
            return Optional.of(market.name() + " follows its reactive rule, and not an optimiser");
        }
        return Stream.of("block", "product", "period")
                .filter(length -> market.kind().property(length).isPresent()
                        && market.constant(length).orElse(0.0) > DAY)
                .findFirst()
                .map(length -> market.name() + "'s " + length + " is longer than a day");
    }

    private static String years(double hours) {
        return Quantities.show(hours, Dimension.TIME, Measure.YEARS);
    }
}
