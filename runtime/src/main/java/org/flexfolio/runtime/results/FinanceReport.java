package org.flexfolio.runtime.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.output.Csv;

/** An appraisal as the summary's figures and as a table. */
final class FinanceReport {
    private FinanceReport() {}

    static JsonObject figures(Appraisal appraisal) {
        List<Double> rates = appraisal.returns().internalRates();
        JsonObject figures = new JsonObject();
        figures.addProperty("npv", SummaryJson.tidy(appraisal.netPresentValue()));
        add(figures, "irr", rates.size() == 1 ? OptionalDouble.of(rates.get(0)) : OptionalDouble.empty());
        figures.add("irrs", array(rates.stream().mapToDouble(Double::doubleValue)));
        add(figures, "payback_years", appraisal.returns().paybackYears());
        add(figures, "lcos", appraisal.levelisedCost());
        figures.addProperty("scale", SummaryJson.tidy(appraisal.scale()));
        double[] flows = appraisal.returns().flows();
        figures.addProperty("remaining_capacity", SummaryJson.tidy(appraisal.remainingCapacity(flows.length - 1)));
        figures.add("cash_flows", array(Arrays.stream(flows)));
        return figures;
    }

    private static void add(JsonObject figures, String key, OptionalDouble value) {
        figures.addProperty(key, value.isPresent() ? SummaryJson.tidy(value.getAsDouble()) : null);
    }

    private static JsonArray array(DoubleStream values) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(SummaryJson.tidy(value)));
        return array;
    }

    static String table(Appraisal appraisal, String currency) {
        StringBuilder text = new StringBuilder("year");
        Stream.concat(
                        appraisal.lines().stream().map(Appraisal.Line::name),
                        Stream.of("net", "cumulative", "discounted"))
                .forEach(name -> text.append(',').append(Csv.text(name + " [" + currency + "]")));
        text.append(",remaining_capacity [%]\n");
        double[] flows = appraisal.returns().flows();
        for (int each = 0; each < flows.length; each++) {
            int year = each;
            text.append(year);
            DoubleStream.concat(
                            appraisal.lines().stream().mapToDouble(line -> line.amounts()[year]),
                            DoubleStream.of(
                                    flows[year],
                                    Arrays.stream(flows, 0, year + 1).sum(),
                                    flows[year] / Math.pow(1 + appraisal.discountRate(), year),
                                    100 * appraisal.remainingCapacity(year)))
                    .forEach(value ->
                            text.append(',').append(SummaryJson.tidy(value).toPlainString()));
            text.append('\n');
        }
        return text.toString();
    }
}
