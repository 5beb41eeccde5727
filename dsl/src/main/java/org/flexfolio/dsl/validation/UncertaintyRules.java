package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.resolve.ForecastErrors;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;

/** An {@code uncertainty} describes outcomes that exist, of series that its scenario uses. */
final class UncertaintyRules {
    private final ResolvedScenario scenario;
    private final Instance uncertainty;
    private final Report report;

    UncertaintyRules(ResolvedScenario scenario, Instance uncertainty, Report report) {
        this.scenario = scenario;
        this.uncertainty = uncertainty;
        this.report = report;
    }

    void check() {
        // Judged first, since the faults of this block hide nothing that the scenario uses.
        boolean sound =
                report.diagnostics().stream().noneMatch(found -> found.fault().isError())
                        && scenario.portfolio().isPresent();
        checkQuantiles();
        checkWeights();
        checkMethod();
        uncertainty
                .constant("seed")
                .filter(seed -> seed != Math.rint(seed))
                .ifPresent(seed -> refuse(
                        uncertainty.place("seed"),
                        "seed is " + Quantities.number(seed) + ", but must be a whole number",
                        "as in seed = 7"));
        Set<Let> used = scenario.usedLets();
        for (Instance error : uncertainty.children()) {
            checkDistribution(error);
            Optional<Let> let = let(error);
            Optional<Term> series = let.flatMap(found -> series(error, found));
            series.ifPresent(term -> checkDimensions(error, term));
            if (sound && series.isPresent() && !used.contains(let.orElseThrow())) {
                String message = "this has no effect: scenario " + scenario.name() + " does not use " + error.name();
                report.add(
                        Code.NO_EFFECT, Places.ofName(error.block()), message, "check its portfolio and its markets");
            }
        }
    }

    private void checkQuantiles() {
        List<Double> quantiles = uncertainty.numbers("quantiles");
        Place place = uncertainty.place("quantiles");
        if (quantiles.size() > Limits.QUANTILES) {
            refuse(
                    place,
                    "these are " + quantiles.size() + " quantiles; the limit is " + Limits.QUANTILES,
                    "each is a run of its own; a few with weights do as well");
        }
        if (quantiles.stream().anyMatch(quantile -> quantile <= 0 || quantile >= 1)) {
            uncertainty.children().stream()
                    .filter(error -> error.is("distribution", "normal"))
                    .findFirst()
                    .ifPresent(error -> refuse(
                            place,
                            "the normal error of " + error.name() + " has no quantile at 0 or 100 %",
                            "keep between them, as in [1, 50, 99] %"));
        }
    }

    private void checkWeights() {
        List<Double> weights = uncertainty.numbers("weights");
        int quantiles = uncertainty.numbers("quantiles").size();
        if (!weights.isEmpty() && quantiles > 0 && weights.size() != quantiles) {
            refuse(
                    uncertainty.place("weights"),
                    "the number of weights (" + weights.size() + ") is not that of the quantiles (" + quantiles + ")",
                    "give one weight for each quantile");
        } else if (!weights.isEmpty() && weights.stream().allMatch(weight -> weight == 0)) {
            refuse(uncertainty.place("weights"), "all weights are 0", "give at least one quantile a weight above 0");
        }
    }

    private void checkMethod() {
        if (!uncertainty.is("method", "two_stage")) {
            return;
        }
        Instance settings = scenario.settings();
        List<String> missing = Stream.of(BlockKind.DAY_AHEAD, BlockKind.IMBALANCE)
                .filter(kind -> scenario.markets(kind).isEmpty())
                .map(BlockKind::keyword)
                .toList();
        if (!missing.isEmpty() && settings.value("markets") != Value.Missing.FAULTY) {
            refuse(
                    uncertainty.place("method"),
                    "two_stage weighs a day-ahead bid against its imbalance, and the scenario has no "
                            + String.join(" and no ", missing) + " market",
                    "list both in 'markets', or write method = averaged");
        }
        if (settings.value("objective") instanceof Value.Word objective
                && !objective.word().equals("profit")) {
            refuse(
                    uncertainty.place("method"),
                    "two_stage seeks the highest expected profit, but the objective is '" + objective.word() + "'",
                    "write method = averaged");
        }
    }

    private void checkDistribution(Instance error) {
        if (error.statement("samples").isPresent() && error.is("distribution", "normal")) {
            refuse(
                    error.place("samples"),
                    "a normal distribution takes sigma, not samples",
                    "add distribution = empirical");
        } else if (error.statement("samples").isPresent()
                && error.statement("sigma").isPresent()) {
            refuse(
                    error.place("sigma"),
                    "the samples give the spread, so sigma cannot stand beside them",
                    "remove one of the two");
        }
    }

    private Optional<Let> let(Instance error) {
        Optional<Let> let = ForecastErrors.disturbed(error.block());
        Declarations declarations = Declarations.at(error.block());
        if (let.isEmpty() && !declarations.mayHide(error.name())) {
            List<String> known = declarations.lets().stream().map(Let::getName).toList();
            String hint = "name the series with 'let', use that name in the model, and write it here";
            report.unknown(
                    Code.UNKNOWN_NAME,
                    Places.ofName(error.block()),
                    "there is no 'let " + error.name() + "' to have an error",
                    error.name(),
                    known,
                    hint);
        }
        return let;
    }

    private Optional<Term> series(Instance error, Let let) {
        Value value = scenario.evaluator().value(new Slot.OfLet(let));
        if (ForecastErrors.isSeries(value)) {
            return Optional.of((Term) value);
        } else if (value != Value.Missing.FAULTY) {
            String is = value instanceof Term term && term.isConstant() && !term.isCondition()
                    ? "a constant"
                    : value.description();
            refuse(
                    Places.ofName(error.block()),
                    "only a series of numbers can have an error, and " + error.name() + " is " + is,
                    "name a 'let' that is a list, or is read from a file");
        }
        return Optional.empty();
    }

    private void checkDimensions(Instance error, Term series) {
        for (Property property : error.stated()) {
            error.term(property.name())
                    .filter(size -> !size.dimension().equals(series.dimension()) && !ForecastErrors.isRelative(size))
                    .filter(size -> !size.dimension().isNone() || !size.isConstant() || size.constant() != 0)
                    .ifPresent(size -> report.add(
                            size.dimension().isNone() ? Code.MISSING_UNIT : Code.WRONG_DIMENSION,
                            error.place(property.name()),
                            property.name() + " is " + size.description() + ", but " + error.name() + " is "
                                    + series.description(),
                            "write it "
                                    + (series.dimension().isNone()
                                            ? "as a plain number"
                                            : "in " + series.dimension().symbol())
                                    + ", or in % of the series"));
        }
    }

    private void refuse(Place place, String message, String hint) {
        report.add(Code.INVALID_UNCERTAINTY, place, message, hint);
    }
}
