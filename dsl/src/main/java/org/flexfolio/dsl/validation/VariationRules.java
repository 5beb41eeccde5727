package org.flexfolio.dsl.validation;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Severity;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Numbers;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.resolve.Variation;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;

/** What a scenario varies or sizes is a number that its results follow, and the model holds at the values that it takes. */
final class VariationRules {
    /** Of a longer list, the lowest and the highest value are tried; a run still checks each of its own. */
    private static final int MOST_TRIED = 32;

    /** A share of a range that lies on no round number. */
    private static final double ODD_SHARE = 0.381966;

    private final ResolvedScenario scenario;
    private final Numbers numbers;
    private final Report report;
    private final Function<Map<Slot, Double>, List<Diagnostic>> faultsAt;

    /** {@code faultsAt} validates the scenario with some numbers replaced. */
    VariationRules(ResolvedScenario scenario, Report report, Function<Map<Slot, Double>, List<Diagnostic>> faultsAt) {
        this.scenario = scenario;
        this.numbers = new Numbers(scenario);
        this.report = report;
        this.faultsAt = faultsAt;
    }

    void check() {
        boolean sound = isSound() && scenario.portfolio().isPresent();
        checkPoints();
        scenario.variations().forEach(variation -> checkTarget(variation, sound));
        numbers.sizes().forEach(size -> checkSize(size, sound));
        if (isSound()) {
            scenario.variations().forEach(this::checkValues);
            numbers.sizes().forEach(this::checkLowest);
        }
    }

    private boolean isSound() {
        return report.diagnostics().stream().noneMatch(found -> found.fault().isError());
    }

    private void checkPoints() {
        double grid = 0;
        double single = 0;
        for (Variation variation : scenario.variations()) {
            int count = variation.values().size();
            grid = variation.kind() == VariationKind.SWEEP ? Math.max(1, grid) * count : grid;
            single += variation.kind() == VariationKind.SENSITIVITY ? count : 0;
            if (grid + single > Limits.POINTS) {
                report.add(
                        Code.TOO_MANY_POINTS,
                        Places.ofName(variation.statement()),
                        String.format(
                                Locale.ROOT,
                                "with this the grid has %.0f points; the limit is %d",
                                grid + single,
                                Limits.POINTS),
                        "take fewer values, or vary one number at a time with 'sensitivity'");
                return;
            }
        }
    }

    private void checkTarget(Variation variation, boolean sound) {
        Slot slot = variation.target();
        Value own = scenario.evaluator().value(slot);
        String keyword = variation.kind().keyword();
        Optional<String> fixed = numbers.fixedFor(slot);
        if (fixed.isPresent()) {
            refuse(
                    variation,
                    slot.label() + " cannot be varied: it settles " + fixed.get(),
                    "write a scenario for each value");
        } else if (variation.kind() == VariationKind.SWEEP || own == Value.Missing.FAULTY) {
            checkUsed(variation, sound);
        } else if (!(own instanceof Term term)
                || !term.isConstant()
                || term.unnamed().form() instanceof Form.Sized) {
            String is = own == Value.Missing.UNSET
                    ? "is not set"
                    : own instanceof Term term
                            ? term.isConstant()
                                    ? "is optimised"
                                    : term.group().isPresent() ? "comes from a table" : "varies in time"
                            : "is " + own.description();
            refuse(
                    variation,
                    "a " + keyword + " starts from a single number, and " + slot.label() + " " + is,
                    "set it to one; or multiply it by a 'let scale = 100 %', and vary that");
        } else if (!term.dimension().equals(variation.values().get(0).dimension())) {
            report.add(
                    Code.WRONG_DIMENSION,
                    Places.of(variation.statement().getValue()),
                    slot.label() + " is " + term.description() + ", but each of these values is "
                            + variation.values().get(0).description(),
                    "write them in its unit");
        } else if (slot instanceof Slot.OfBlock owned && isGivenByParts(owned)) {
            refuse(
                    variation,
                    slot.label() + " is given by "
                            + String.join(" and ", owned.property().standsFor()),
                    "vary one of those");
        } else {
            checkUsed(variation, sound);
        }
    }

    private boolean isGivenByParts(Slot.OfBlock slot) {
        Map<String, Definition> stated = scenario.evaluator().bindings().settings(slot.block());
        return slot.property().standsFor().stream().anyMatch(stated::containsKey)
                && Optional.ofNullable(stated.get(slot.property().name()))
                        .filter(VariationKind::probes)
                        .isPresent();
    }

    private void checkUsed(Variation variation, boolean sound) {
        if (sound && !numbers.isUsed(variation.target())) {
            refuse(
                    variation,
                    "scenario " + scenario.name() + " does not use "
                            + variation.target().label() + ", so every run would be the same",
                    "check its portfolio and its markets, and name the asset itself and not what it extends");
        }
    }

    private void checkValues(Variation variation) {
        List<Double> values =
                variation.values().stream().map(Term::constant).distinct().toList();
        if (variation.kind() == VariationKind.BREAK_EVEN && variation.stride().isEmpty()) {
            values = List.of(values.get(0), values.get(1), values.get(0) + ODD_SHARE * (values.get(1) - values.get(0)));
        } else if (values.size() > MOST_TRIED) {
            values = List.of(Collections.min(values), Collections.max(values));
        }
        for (double value : values) {
            List<Diagnostic> faults = faultsAt.apply(Map.of(variation.target(), value));
            Place place = Places.of(variation.statement().getValue());
            faults.forEach(found ->
                    report.add(moved(found, Severity.ERROR, variation.label() + " = " + variation.show(value)), place));
            if (!faults.isEmpty()) {
                return;
            }
        }
    }

    private void checkSize(Numbers.Size size, boolean sound) {
        Place place = size.range().place();
        String label = size.slot().label();
        Optional<String> fixed = numbers.fixedFor(size.slot());
        if (scenario.finance().isEmpty() && Blocks.isWhole(scenario.scenario())) {
            report.add(
                    Code.INVALID_SIZE,
                    place,
                    label + " is optimised for the highest NPV, which needs a finance block in the scenario",
                    "add finance { lifetime = 15 year; discount_rate = 5 % }, or set " + label + " to a number");
        } else if (fixed.isPresent()) {
            report.add(
                    Code.INVALID_SIZE,
                    place,
                    label + " cannot be optimised: it settles " + fixed.get(),
                    "give that a number of its own");
        } else if (sound && !Terms.within(costs()).contains(size.term())) {
            report.add(
                    Code.FREE_SIZE,
                    place,
                    "no capex, opex or cash flow depends on " + label + ", so more of it is free",
                    "price it, as in capex = 300 EUR/kWh * capacity");
        }
    }

    private List<Term> costs() {
        return scenario.valued().stream()
                .flatMap(instance -> instance.stated().stream()
                        .filter(property -> List.of("capex", "opex", "amount").contains(property.name()))
                        .flatMap(property -> instance.terms(property).stream()))
                .toList();
    }

    /** A small capacity has a C-rate beyond any table, whose last value then holds. */
    private void checkLowest(Numbers.Size size) {
        Term low = size.range().low();
        double small = Math.max(low.constant(), size.term().constant() / 100);
        for (double value : List.of(low.constant(), small)) {
            List<Diagnostic> faults = faultsAt.apply(Map.of(size.slot(), value));
            for (Diagnostic found : faults) {
                String with = size.slot().label() + " = " + Quantities.show(value, low.dimension());
                Severity severity = found.is(Code.SHORT_TABLE) ? Severity.WARNING : Severity.ERROR;
                report.add(moved(found, severity, with), size.range().place());
            }
            if (!faults.isEmpty()) {
                return;
            }
        }
    }

    private static Fault moved(Diagnostic found, Severity severity, String with) {
        Fault fault = found.fault();
        return new Fault(severity, fault.code(), fault.origin(), "with " + with + ", " + fault.message(), fault.hint());
    }

    private void refuse(Variation variation, String message, String hint) {
        report.add(Code.INVALID_SWEEP, Places.ofName(variation.statement()), message, hint);
    }
}
