package org.flexfolio.runtime.limits;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.explain.Condition;
import org.flexfolio.runtime.explain.Measure;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.results.Findings;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.SummaryJson;
import org.flexfolio.runtime.sizing.Choice;
import org.flexfolio.runtime.solve.Method;

/** A result whose summary also says what limits it. */
public final class LimitedResult implements Findings {
    private static final Gain NOT_ASKED = Gain.unknown("Not computed; run with --limits all.");

    private final Findings result;
    private final JsonArray limits = new JsonArray();

    private LimitedResult(Findings result) {
        this.result = result;
    }

    /** Chosen sizes stay as they were chosen. */
    public static LimitedResult of(
            Findings result, Choice choice, Scenario written, Sources sources, Method method, Extent extent) {
        Conclusion first = choice.valuation().conclusion();
        boolean isSized = written.sizing().isPresent();
        Scenario scenario = isSized ? written.sizing().orElseThrow().model().apply(choice.sizes()) : written;
        List<Limit> limits = Limit.of(first, scenario, sources);
        long allowed = Allowance.solves(first, method, extent) - (isSized ? 1 : 0);
        List<Limit> binding =
                limits.stream().filter(limit -> limit.binding().count() > 0).toList();
        List<Limit> solved = limits.size() <= allowed ? limits : binding.size() <= allowed ? binding : List.of();
        // The gap of chosen sizes is a share of the project's worth, which says little of the period's profit.
        Conclusion base = isSized && !solved.isEmpty() ? Clearing.of(scenario, method, share -> {}) : first;
        LimitedResult limited = new LimitedResult(result);
        for (Limit limit : limits) {
            Gain gain = solved.contains(limit)
                    ? Gain.of(base, limit.condition().loosened(scenario, limit.step()), method)
                    : NOT_ASKED;
            limited.limits.add(json(limit, gain, scenario.grid()));
        }
        return limited;
    }

    private static JsonObject json(Limit limit, Gain gain, TimeGrid grid) {
        Condition.Name name = limit.condition().name();
        Measure measure = limit.condition().measure();
        Binding binding = limit.binding();
        JsonObject json = new JsonObject();
        json.addProperty("name", name.text().replaceAll("'(.*)'$", "$1"));
        json.addProperty("kind", limit.kind());
        json.addProperty("at", name.origin().toString());
        json.addProperty("line", name.origin().line());
        json.addProperty("source", name.origin().sourceLine().strip());
        json.add("value", number(limit.value().stream().map(measure::shown).findFirst()));
        json.addProperty("unit", measure.symbol());
        json.addProperty("binding", binding.count());
        json.addProperty("of", binding.of());
        json.addProperty("per", binding.per());
        json.addProperty(
                "first_binding",
                binding.first().isPresent()
                        ? grid.localStart(binding.first().getAsInt())
                                .toOffsetDateTime()
                                .toString()
                        : null);
        json.add("step", number(OptionalDouble.of(measure.shown(limit.step()))));
        json.add("gain", number(gain.money()));
        json.add("gain_error", number(gain.error()));
        String remarks = gain.money().isPresent() ? String.join(" ", limit.remarks()) : "";
        String note = (gain.note() + " " + remarks).strip();
        json.addProperty("note", note.isEmpty() ? null : note);
        return json;
    }

    private static JsonElement number(OptionalDouble value) {
        return value.isPresent() ? new JsonPrimitive(SummaryJson.tidy(value.getAsDouble())) : JsonNull.INSTANCE;
    }

    @Override
    public JsonObject summary() {
        JsonObject summary = result.summary();
        summary.add("limits", limits.deepCopy());
        return summary;
    }

    @Override
    public Scenario scenario() {
        return result.scenario();
    }

    @Override
    public List<Section> sections() {
        return result.sections();
    }

    @Override
    public Map<String, String> tables() {
        return result.tables();
    }

    @Override
    public List<Fault> warnings() {
        return result.warnings();
    }
}
