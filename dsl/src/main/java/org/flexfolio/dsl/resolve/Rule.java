package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flexfolio.data.time.Period;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Requirement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Viewpoint;
import org.flexfolio.dsl.source.Places;

/**
 * One comparison of a {@code require}; {@code and} joins several.
 *
 * @param shape {@link Shape#LINEAR} for a rule at each step, {@link Shape#TOTAL} for one on sums
 */
public record Rule(
        Requirement statement,
        Shape shape,
        Term left,
        Operator relation,
        Term right,
        Optional<Term> when,
        Optional<Period> per) {

    public static List<String> periods() {
        return Arrays.stream(Period.values())
                .map(period -> period.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    public Place place() {
        return Places.of(statement);
    }

    /** Empty if the statement is at fault. */
    static List<Rule> of(Requirement statement, Scenario scenario, Evaluator evaluator, Report report) {
        Value stated = evaluator.evaluate(statement.getRule(), Viewpoint.of(scenario));
        Optional<Value> when = Optional.ofNullable(statement.getCondition())
                .map(condition -> evaluator.evaluate(condition, Viewpoint.of(scenario)));
        Optional<String> period = Optional.ofNullable(statement.getPeriod());
        boolean sound = when.map(condition -> isDataCondition(condition, statement, report))
                .orElse(true);
        Place periodPlace = Places.of(statement, FolioPackage.Literals.REQUIREMENT__PERIOD);
        if (period.isPresent() && !periods().contains(period.get())) {
            String hint = "write one of " + String.join(", ", periods());
            report.unknown(
                    Code.INVALID_REQUIREMENT,
                    periodPlace,
                    "unknown period '" + period.get() + "'",
                    period.get(),
                    periods(),
                    hint);
            sound = false;
        }
        if (!constrainsPortfolio(stated, statement, scenario, evaluator.value(scenario, "markets"), report) || !sound) {
            return List.of();
        }
        List<Rule> rules = new ArrayList<>();
        for (Term term : Terms.within((Term) stated)) {
            if (!term.shape().isData()
                    && term.form() instanceof Form.Applied comparison
                    && comparison.operator().isComparison()) {
                if (period.isPresent() && term.shape() != Shape.TOTAL) {
                    String hint = "sum with total(...), as in require total(Bess.discharge) <= 3 MWh per day";
                    report.add(Code.INVALID_REQUIREMENT, periodPlace, "'per' needs a total to compare", hint);
                    return List.of();
                }
                rules.add(new Rule(
                        statement,
                        term.shape(),
                        comparison.parts().get(0),
                        comparison.operator(),
                        comparison.parts().get(1),
                        when.map(Term.class::cast),
                        period.map(word -> Period.valueOf(word.toUpperCase(Locale.ROOT)))));
            }
        }
        return rules;
    }

    static void refuseWhenOnDecision(Requirement statement, Report report) {
        report.add(
                Code.NOT_LINEAR,
                Places.of(statement.getCondition()),
                "'when' on a decision is not linear",
                "test the calendar or data only; to tie one decision to another, compare them,"
                        + " as in require Bess.discharge <= Bess.soc * 1 MW");
    }

    private static boolean isDataCondition(Value when, Requirement statement, Report report) {
        if (when instanceof Term term && term.isCondition() && term.shape().isData()) {
            return true;
        }
        Place place = Places.of(statement.getCondition());
        if (when instanceof Term term && term.isCondition()) {
            refuseWhenOnDecision(statement, report);
        } else if (when != Value.Missing.FAULTY) {
            report.add(
                    Code.WRONG_TYPE,
                    place,
                    "'when' needs a condition, but this is " + when.description(),
                    "as in when hour >= 16");
        }
        return false;
    }

    private static boolean constrainsPortfolio(
            Value stated, Requirement statement, Scenario scenario, Value markets, Report report) {
        if (stated == Value.Missing.FAULTY) {
            return false;
        }
        Place place = Places.of(statement.getRule());
        String example = "as in require Bess.soc >= 20 %";
        if (!(stated instanceof Term term) || !term.isCondition()) {
            report.add(
                    Code.WRONG_TYPE, place, "require needs a comparison, but this is " + stated.description(), example);
            return false;
        }
        List<Form.Chosen> decisions = Terms.within(term).stream()
                .map(Term::form)
                .filter(Form.Chosen.class::isInstance)
                .map(Form.Chosen.class::cast)
                .toList();
        if (decisions.isEmpty()) {
            String message = "this constrains no decision: no soc, charge, discharge, output, import, export or bid";
            report.add(Code.INVALID_REQUIREMENT, place, message, example);
            return false;
        }
        for (Form.Chosen decision : decisions) {
            if (decision.block() instanceof Market market) {
                if (markets instanceof Value.Markets listed && listed.markets().contains(market)) {
                    continue;
                } else if (markets != Value.Missing.FAULTY) {
                    report.add(
                            Code.INVALID_REQUIREMENT,
                            place,
                            market.getName() + " is not among the scenario's markets",
                            "list it in 'markets'");
                }
                return false;
            }
            Optional<String> other = Blocks.portfolio(scenario)
                    .filter(portfolio -> !portfolio.equals(Blocks.outermost(decision.block())))
                    .map(portfolio -> decision.block().getName() + " is no part of portfolio " + portfolio.getName());
            if (other.isPresent()) {
                report.add(
                        Code.INVALID_REQUIREMENT, place, other.get(), "name an asset or a cluster of that portfolio");
                return false;
            }
        }
        return true;
    }
}
