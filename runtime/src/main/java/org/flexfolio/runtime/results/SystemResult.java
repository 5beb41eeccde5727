package org.flexfolio.runtime.results;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.model.Scenario;

/**
 * The findings of a system's scenario.
 *
 * @param seconds from reading the inputs to the end of the replay
 * @param inputWarnings what was dropped or filled in the inputs
 */
public record SystemResult(Scenario scenario, SystemAccount account, double seconds, List<Fault> inputWarnings)
        implements Findings {
    @Override
    public JsonObject summary() {
        JsonObject summary = SummaryJson.heading(scenario, account.solver(), seconds, account.status(), account.gap());
        summary.addProperty("revenue", SummaryJson.tidy(account.revenue()));
        summary.addProperty("profit", SummaryJson.tidy(account.profit()));
        child(summary, "system").addProperty("cost", SummaryJson.tidy(account.cost()));
        for (Section section : Totals.of(sections(), scenario)) {
            JsonObject group = child(summary, section.group());
            JsonObject figures = section.name().isEmpty() ? group : child(group, section.name());
            section.figures().asMap().forEach(figures::add);
        }
        summary.add("warnings", SummaryJson.warnings(warnings()));
        return summary;
    }

    private static JsonObject child(JsonObject parent, String key) {
        if (!parent.has(key)) {
            parent.add(key, new JsonObject());
        }
        return parent.getAsJsonObject(key);
    }

    @Override
    public List<Section> sections() {
        return account.sections();
    }

    @Override
    public Map<String, String> tables() {
        return account.tables();
    }

    @Override
    public List<Fault> warnings() {
        return Stream.concat(inputWarnings.stream(), account.warnings().stream())
                .toList();
    }
}
