package org.flexfolio.runtime.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.runtime.model.Scenario;

/** The figures of one market, cluster, site or asset: its columns in the time series and its keys in the summary. */
public final class Section {
    /** A column of timeseries.csv. */
    public record Column(String heading, IntToDoubleFunction values) {}

    private final String group;
    private final String name;
    private final Scenario scenario;
    private final List<Column> columns = new ArrayList<>();
    private final JsonObject figures = new JsonObject();

    /** @param group the summary's key under which it stands */
    public Section(String group, String name, Scenario scenario) {
        this.group = group;
        this.name = name;
        this.scenario = scenario;
    }

    public void column(String quantity, String unit, IntToDoubleFunction values) {
        columns.add(new Column(name + "." + quantity + (unit.isEmpty() ? "" : " [" + unit + "]"), values));
    }

    /** What is no finite number is written as null. */
    public void figure(String key, double value) {
        figures.addProperty(key, Double.isFinite(value) ? SummaryJson.tidy(value) : null);
    }

    /** Zero if it has no such figure. */
    public double figure(String key) {
        return figures.get(key) instanceof JsonPrimitive number ? number.getAsDouble() : 0;
    }

    public void text(String key, String text) {
        figures.addProperty(key, text);
    }

    public void figures(String key, double[] values) {
        JsonArray list = new JsonArray();
        Arrays.stream(values).forEach(value -> list.add(SummaryJson.tidy(value)));
        figures.add(key, list);
    }

    /** A column in MW, and its energy over the period. */
    public void power(String quantity, String energyKey, IntToDoubleFunction mw) {
        column(quantity, "MW", mw);
        energy(energyKey, mw);
    }

    public void energy(String key, IntToDoubleFunction mw) {
        figure(
                key,
                steps().mapToDouble(t -> mw.applyAsDouble(t) * scenario.grid().hours(t))
                        .sum());
    }

    /** A column of each step's money, and its sum. */
    public void money(String quantity, IntToDoubleFunction amounts) {
        column(quantity, scenario.currency(), amounts);
        total(quantity, amounts);
    }

    public void total(String key, IntToDoubleFunction amounts) {
        figure(key, steps().mapToDouble(amounts).sum());
    }

    public void peak(String key, IntToDoubleFunction mw) {
        figure(key, steps().mapToDouble(mw).max().orElse(0));
    }

    private IntStream steps() {
        return IntStream.range(0, scenario.grid().steps());
    }

    public String group() {
        return group;
    }

    public String name() {
        return name;
    }

    public List<Column> columns() {
        return columns;
    }

    public JsonObject figures() {
        return figures;
    }
}
