package org.flexfolio.runtime.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.clearing.Status;
import org.flexfolio.runtime.forecast.Sample;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Replay;

/** Writes summary.json. */
public final class SummaryJson {
    private static final int FORMAT = 1;

    private static final MathContext DIGITS = new MathContext(12);
    private static final int DECIMALS = 9;

    private SummaryJson() {}

    static JsonObject of(Result result, List<Section> sections) {
        Replay replay = result.replay();
        Scenario scenario = replay.scenario();
        JsonObject summary = heading(
                scenario,
                result.outcome().solver(),
                result.seconds(),
                result.outcome().status(),
                result.outcome().gap());
        summary.addProperty("revenue", tidy(replay.revenue()));
        summary.addProperty("subsidies", tidy(replay.subsidies()));
        JsonObject costs = child(summary, "costs");
        costs.addProperty("fees", tidy(replay.fees()));
        costs.addProperty("wear", tidy(replay.wear()));
        costs.addProperty("generation", tidy(replay.generation()));
        summary.addProperty("profit", tidy(replay.profit()));
        List<Member> members =
                scenario.portfolio().everything().stream().map(Placed::member).toList();
        summary.addProperty(
                "capex", tidy(members.stream().mapToDouble(Member::capex).sum()));
        summary.addProperty(
                "opex_per_year", tidy(members.stream().mapToDouble(Member::opex).sum() * Finance.HOURS_A_YEAR));
        List.of("markets", "clusters", "sites", "assets").forEach(group -> child(summary, group));
        for (Section section : sections) {
            summary.getAsJsonObject(section.group()).add(section.name(), section.figures());
        }
        result.appraisal().ifPresent(appraisal -> summary.add("finance", FinanceReport.figures(appraisal)));
        if (!result.choice().sizes().isEmpty()) {
            JsonObject sizes = child(summary, "sizes");
            result.choice().sizes().forEach((name, size) -> sizes.addProperty(name, tidy(size)));
        }
        DailyRevenue.of(replay).ifPresent(daily -> daily(daily, child(summary, "daily_revenue_per_mw")));
        result.outcome()
                .perfectProfit()
                .ifPresent(perfect -> foresight(replay.profit(), perfect, child(summary, "foresight")));
        if (!result.outcome().outcomes().isEmpty()) {
            spread(result.outcome().outcomes(), child(summary, "uncertainty"));
        }
        summary.add("warnings", warnings(result.warnings()));
        return summary;
    }

    static JsonArray warnings(List<Fault> faults) {
        JsonArray warnings = new JsonArray();
        faults.forEach(fault -> warnings.add(warning(fault)));
        return warnings;
    }

    static JsonObject heading(Scenario scenario, String solver, double seconds, Status status, OptionalDouble gap) {
        JsonObject summary = new JsonObject();
        summary.addProperty("format", FORMAT);
        summary.addProperty("scenario", scenario.name());
        summary.addProperty("currency", scenario.currency());
        summary.addProperty("steps", scenario.grid().steps());
        summary.addProperty("solver", solver);
        summary.addProperty("seconds", tidy(Math.rint(seconds * 1000) / 1000));
        summary.addProperty("status", status.name().toLowerCase(Locale.ROOT));
        summary.addProperty("gap", gap.isPresent() ? gap.getAsDouble() : null);
        return summary;
    }

    private static void daily(DailyRevenue daily, JsonObject figures) {
        Sample sample = daily.perMw();
        figures.addProperty("mw", tidy(daily.mw()));
        figures.addProperty("days", daily.days());
        figures.addProperty("mean", tidy(sample.mean()));
        figures.addProperty("standard_deviation", tidy(sample.standardDeviation()));
        figures.addProperty("min", tidy(sample.quantile(0)));
        IntStream.of(10, 25, 50, 75, 90)
                .forEach(percent -> figures.addProperty("p" + percent, tidy(sample.quantile(percent / 100.0))));
        figures.addProperty("max", tidy(sample.quantile(1)));
        figures.addProperty("representative_day", daily.representative().toString());
    }

    private static void foresight(double profit, double perfect, JsonObject figures) {
        figures.addProperty("perfect_profit", tidy(perfect));
        figures.addProperty("captured", tidy(perfect).signum() > 0 ? tidy(profit / perfect) : null);
    }

    private static void spread(List<Conclusion.QuantileProfit> outcomes, JsonObject figures) {
        double mean = outcomes.stream()
                .mapToDouble(each -> each.weight() * each.profit())
                .sum();
        double variance = outcomes.stream()
                .mapToDouble(each -> each.weight() * Math.pow(each.profit() - mean, 2))
                .sum();
        Sample profits = new Sample(outcomes.stream().mapToDouble(Conclusion.QuantileProfit::profit));
        figures.addProperty("expected_profit", tidy(mean));
        figures.addProperty("standard_deviation", tidy(Math.sqrt(variance)));
        figures.addProperty("min_profit", tidy(profits.quantile(0)));
        figures.addProperty("max_profit", tidy(profits.quantile(1)));
        JsonArray list = new JsonArray();
        for (Conclusion.QuantileProfit each : outcomes) {
            JsonObject outcome = new JsonObject();
            outcome.addProperty("quantile", tidy(each.quantile()));
            outcome.addProperty("weight", tidy(each.weight()));
            outcome.addProperty("profit", tidy(each.profit()));
            list.add(outcome);
        }
        figures.add("outcomes", list);
    }

    private static JsonObject warning(Fault fault) {
        JsonObject warning = new JsonObject();
        warning.addProperty("code", fault.code());
        warning.addProperty("at", fault.origin().toString());
        warning.addProperty("message", fault.message());
        return warning;
    }

    private static JsonObject child(JsonObject parent, String key) {
        JsonObject child = new JsonObject();
        parent.add(key, child);
        return child;
    }

    /** Without the digits that are only rounding. */
    public static BigDecimal tidy(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(DIGITS)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
    }
}
