package org.flexfolio.dsl.validation;

import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;

/** A {@code finance} is complete, counts in whole years, and pays nothing after its lifetime. */
final class FinanceRules {
    private static final double HOURS_A_YEAR = 365 * 24;
    private static final double ROUNDING = 1e-9;

    private final ResolvedScenario scenario;
    private final Instance finance;
    private final Report report;

    FinanceRules(ResolvedScenario scenario, Instance finance, Report report) {
        this.scenario = scenario;
        this.finance = finance;
        this.report = report;
    }

    void check() {
        CompletenessRules.checkPart(finance, scenario.scenario(), report);
        Optional<Double> lifetime = whole(finance, "lifetime", HOURS_A_YEAR);
        lifetime.filter(years -> years > Limits.PROJECT_YEARS)
                .ifPresent(years -> refuse(
                        finance.place("lifetime"),
                        "lifetime is " + Quantities.number(years) + " years; the limit is " + Limits.PROJECT_YEARS,
                        "as in lifetime = 15 year"));
        for (Instance flow : finance.children()) {
            CompletenessRules.check(flow.block(), scenario.evaluator().bindings(), Code.MISSING_PROPERTY, report);
            checkYear(flow, "in_year", lifetime);
            boolean yearly = flow.term("amount")
                    .filter(amount ->
                            flow.slot("amount").property().measureOf(amount.dimension()) == Measure.MONEY_RATE)
                    .isPresent();
            if (whole(flow, "every", HOURS_A_YEAR).isPresent() && yearly) {
                refuse(
                        flow.place("every"),
                        flow.name() + "'s amount is per year, so it falls each year already",
                        "remove every, or give a single amount");
            }
        }
        checkRenewal(lifetime);
    }

    private void checkRenewal(Optional<Double> lifetime) {
        if (finance.is("renewal", "upgrade")) {
            checkYear(finance, "upgrade_year", lifetime);
            if (finance.is("years", "simulated")) {
                refuse(
                        finance.place("years"),
                        "an upgrade keeps the capacity, so there are no faded years to simulate",
                        "write years = scaled, or choose another renewal");
            }
        } else if (finance.value("renewal") instanceof Value.Word && isOwn("upgrade_year")) {
            report.add(
                    Code.NO_EFFECT,
                    finance.place("upgrade_year"),
                    "upgrade_year has no effect without an upgrade",
                    "add renewal = upgrade");
        }
        if ((finance.is("renewal", "upgrade") || finance.is("renewal", "replace"))
                && isOwn("renewal")
                && scenario.portfolio().isPresent()
                && scenario.valued().stream()
                        .noneMatch(each -> each.kind() == BlockKind.AGEING && AgeingRules.fades(each))) {
            report.add(
                    Code.NO_EFFECT,
                    finance.place("renewal"),
                    "renewal has no effect: no storage fades",
                    "give one an ageing { ... } with cycle_life or calendar_fade");
        }
    }

    private boolean isOwn(String property) {
        return finance.statement(property)
                .flatMap(Blocks::parent)
                .map(Blocks::owner)
                .equals(Optional.of(scenario.scenario()));
    }

    private void checkYear(Instance instance, String property, Optional<Double> lifetime) {
        whole(instance, property, 1)
                .filter(year -> year > lifetime.orElse(year))
                .ifPresent(year -> refuse(
                        instance.place(property),
                        instance.slot(property).label() + " is " + Quantities.number(year) + ", after the lifetime of "
                                + Quantities.number(lifetime.orElseThrow()) + " years",
                        "take an earlier year, or a longer lifetime"));
    }

    /** In years; empty if it is not set, or at fault. */
    private Optional<Double> whole(Instance instance, String property, double perYear) {
        Optional<Double> years = instance.constant(property).map(value -> value / perYear);
        Optional<Double> broken =
                years.filter(count -> Math.abs(count - Math.rint(count)) > ROUNDING * Math.min(1, count));
        broken.ifPresent(count -> refuse(
                instance.place(property),
                property + " must be a whole number of years, but is " + Quantities.number(count),
                "as in " + property + " = " + instance.slot(property).property().example()));
        return broken.isPresent() ? Optional.empty() : years.map(Math::rint);
    }

    private void refuse(Place place, String message, String hint) {
        report.add(Code.INVALID_FINANCE, place, message, hint);
    }
}
