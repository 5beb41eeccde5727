package org.flexfolio.dsl.validation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Sweep;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** A scenario has a portfolio and one currency, and each of its {@code set}s and {@code require}s does something. */
final class ScenarioRules {
    private final ResolvedScenario scenario;
    private final Samples samples;
    private final Report report;

    ScenarioRules(ResolvedScenario scenario, Samples samples, Report report) {
        this.scenario = scenario;
        this.samples = samples;
        this.report = report;
    }

    void check() {
        Scenario block = scenario.scenario();
        if (Blocks.namingPortfolio(block).isEmpty() && Blocks.isWhole(block)) {
            String hint = "write: scenario " + block.getName() + " for Portfolio { ... }";
            report.add(
                    Code.MISSING_PROPERTY,
                    Places.ofName(block),
                    "scenario " + block.getName() + " names no portfolio",
                    hint);
        }
        checkCurrency();
        checkObjective();
        scenario.rules().forEach(this::checkRule);
        Blocks.lineage(block).forEach(this::checkReplacements);
        for (Replacement override : SourceFile.of(block).overrides()) {
            Target target = scenario.evaluator().bindings().targets().get(override);
            if (target instanceof Target.Unknown unknown) {
                unknown.diagnostic().ifPresent(report::add);
            }
        }
    }

    private void checkObjective() {
        Instance settings = scenario.settings();
        boolean own =
                settings.statement("objective_period").flatMap(Blocks::parent).equals(Optional.of(settings.block()));
        if (own && settings.is("objective", "profit")) {
            report.add(
                    Code.NO_EFFECT,
                    settings.place("objective_period"),
                    "objective_period has no effect on the objective 'profit'",
                    "add objective = peak, or objective = levelling");
        }
    }

    private void checkCurrency() {
        String currency = scenario.currency();
        for (Instance instance : scenario.valued()) {
            for (Property property : instance.stated()) {
                instance.terms(property).stream()
                        .map(Term::dimension)
                        .filter(dimension -> !dimension.equals(dimension.withCurrency(currency)))
                        .map(Quantities::currency)
                        .findFirst()
                        .ifPresent(other -> report.add(
                                Code.MIXED_CURRENCIES,
                                instance.place(property.name()),
                                instance.slot(property.name()).label() + " is in " + other
                                        + ", but the scenario's other amounts are in " + currency,
                                "write it in " + currency + ", or multiply it by a rate in " + currency + "/" + other));
            }
        }
    }

    private void checkRule(Rule rule) {
        Optional<Signal> applies =
                rule.when().isPresent() ? samples.of(rule.when().get()) : Optional.of(Signal.of(1));
        for (Term side : List.of(rule.left(), rule.right())) {
            samples.of(side)
                    .ifPresent(signal -> applies.ifPresent(when -> samples.first(
                                    t -> when.holdsAt(t) && !Double.isFinite(signal.at(t)), signal, when)
                            .ifPresent(t -> report.add(
                                    Code.OUT_OF_RANGE,
                                    rule.place(),
                                    "a number in this rule is not finite" + samples.when(t, signal),
                                    "look for a division by 0"))));
        }
        if (applies.filter(when -> samples.first(when::holdsAt, when).isEmpty()).isPresent()) {
            report.add(
                    Code.NO_EFFECT,
                    Places.of(rule.statement().getCondition()),
                    "this condition holds at no step of the period",
                    "hour runs from 0 to 23, weekday from 1 (Monday) to 7, and month from 1 to 12");
        }
    }

    private void checkReplacements(Block level) {
        Map<Slot, Replacement> replaced = new LinkedHashMap<>();
        Map<List<Object>, Replacement> probed = new HashMap<>();
        Map<Block, Map<String, Definition>> byBlock = new LinkedHashMap<>();
        for (Replacement replacement : Blocks.members(level, Replacement.class)) {
            Target target = scenario.evaluator().bindings().targets().get(replacement);
            if (target instanceof Target.Unknown unknown) {
                unknown.diagnostic().ifPresent(report::add);
            } else if (target instanceof Slot slot && VariationKind.probes(replacement)) {
                Optional.ofNullable(probed.putIfAbsent(List.of(slot, replacement.eClass()), replacement))
                        .ifPresent(first -> StructureRules.repeated(slot.label(), first, replacement, report));
            } else if (target instanceof Slot slot) {
                Replacement first = replaced.putIfAbsent(slot, replacement);
                if (first != null) {
                    StructureRules.repeated(slot.label(), first, replacement, report);
                } else if (slot instanceof Slot.OfBlock owned) {
                    byBlock.computeIfAbsent(owned.block(), block -> new HashMap<>())
                            .put(owned.property().name(), replacement);
                }
            }
        }
        byBlock.forEach((block, stated) -> StructureRules.checkConflicts(BlockKind.of(block), stated, report));
        if (level.equals(scenario.scenario())) {
            checkEffect(replaced);
        }
    }

    /** An unused value is still worked out, so that its faults show. */
    private void checkEffect(Map<Slot, Replacement> replaced) {
        boolean sound =
                report.diagnostics().stream().noneMatch(found -> found.fault().isError())
                        && scenario.portfolio().isPresent()
                        && scenario.timing().isPresent();
        replaced.forEach((slot, replacement) -> {
            boolean overridden = SourceFile.of(replacement).overrides().stream()
                    .anyMatch(override -> slot.equals(
                            scenario.evaluator().bindings().targets().get(override)));
            if (sound
                    && !overridden
                    && !(replacement instanceof Sweep)
                    && !scenario.evaluator().hasUsed(replacement)) {
                String message = "this has no effect: scenario " + scenario.name() + " does not use " + slot.label();
                report.add(Code.NO_EFFECT, Places.ofName(replacement), message, "check its portfolio and its markets");
            }
        });
        replaced.keySet().forEach(scenario.evaluator()::value);
    }
}
