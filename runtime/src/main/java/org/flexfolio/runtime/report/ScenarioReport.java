package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.flexfolio.data.input.Source;
import org.flexfolio.data.input.Usage;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.output.Replacement;
import org.flexfolio.runtime.results.ResultFolder;
import org.flexfolio.runtime.results.Timeseries;

/** One scenario's report.html. It is made from the same summary and tables as the files beside it. */
public final class ScenarioReport implements ResultFolder.Presentation {

    private final Reports run;
    private final String name;
    private Optional<Scenario> scenario = Optional.empty();
    private CompletableFuture<JsonArray> inputs = CompletableFuture.completedFuture(new JsonArray());

    ScenarioReport(Reports run, String name) {
        this.run = run;
        this.name = name;
    }

    /** Notes the scenario as it was built. Its files get their checksums on another thread, while it is solved. */
    public void observe(Scenario built, Usage usage) {
        if (!run.wantsPages()) {
            return;
        }
        scenario = Optional.of(built);
        List<Path> files = new ArrayList<>();
        for (Source source : usage.sources()) {
            for (String file : source.names()) {
                files.add(run.dataFolder().resolve(file));
            }
        }
        inputs = CompletableFuture.supplyAsync(
                () -> run.inputFiles().describe(files.stream().distinct().toList()), task -> {
                    Thread thread = new Thread(task, "flexfolio-checksums");
                    thread.setDaemon(true);
                    thread.start();
                });
    }

    /** Tells the index why nothing was written, so that it does not lead to an earlier report. */
    public void omit(JsonObject summary) {
        run.list(name, entry(summary, false));
    }

    /** Its line in the index. */
    private static JsonObject entry(JsonObject summary, boolean hasReport) {
        JsonObject entry = new JsonObject();
        JsonObject copy = summary.deepCopy();
        dropFolders(copy);
        entry.add("summary", copy);
        entry.addProperty("hasReport", hasReport);
        return entry;
    }

    /** A page is passed on, so it does not say where the model lies. */
    private static void dropFolders(JsonElement json) {
        if (json instanceof JsonArray list) {
            list.forEach(ScenarioReport::dropFolders);
        } else if (json instanceof JsonObject object) {
            if (object.get("at") instanceof JsonPrimitive place) {
                String whole = place.getAsString();
                object.addProperty(
                        "at", whole.substring(1 + Math.max(whole.lastIndexOf('/'), whole.lastIndexOf('\\'))));
            }
            object.asMap().values().forEach(ScenarioReport::dropFolders);
        }
    }

    @Override
    public Map<String, Replacement.Contents> files(Map<String, Replacement.Contents> tables, JsonObject summary) {
        Map<String, Replacement.Contents> files = new LinkedHashMap<>(tables);
        if (run.wantsWorkbook()) {
            files.put(ResultWorkbook.FILE, out -> ResultWorkbook.write(summary, tables, out));
        }
        JsonObject entry = entry(summary, true);
        run.list(name, entry);
        if (!run.wantsPages()) {
            return files;
        }
        files.put(ResultFolder.REPORT, out -> write(entry, tables, out));
        return files;
    }

    private void write(JsonObject entry, Map<String, Replacement.Contents> tables, OutputStream out)
            throws IOException {
        JsonObject summary = entry.getAsJsonObject("summary");
        JsonObject data = run.heading("report");
        data.add("summary", summary);
        scenario.ifPresent(built -> {
            data.add("premises", Premises.of(built));
            data.add("period", period(built.grid()));
            entry.add("period", data.get("period"));
        });
        JsonArray further = new JsonArray();
        for (Map.Entry<String, Replacement.Contents> table : tables.entrySet()) {
            if (table.getValue() instanceof Timeseries series) {
                data.add(
                        "series",
                        SeriesExcerpt.of(series, summary.get("currency").getAsString(), SeriesExcerpt.MOST_CHARACTERS));
            } else {
                TableExcerpt excerpt = new TableExcerpt(table.getKey());
                table.getValue().writeTo(excerpt);
                further.add(excerpt.json());
            }
        }
        data.add("tables", further);
        data.add("inputs", inputs.join());
        data.add("files", run.descriptions().files());
        JsonObject description = run.descriptions().scenario(name);
        data.add("description", description);
        entry.add("documentation", description.get("documentation"));
        Page.write(name, inWords(summary), data, out);
    }

    private static JsonObject period(TimeGrid grid) {
        JsonObject period = new JsonObject();
        period.addProperty("from", grid.localStart(0).toLocalDateTime().toString());
        period.addProperty(
                "until", grid.localStart(grid.steps()).toLocalDateTime().toString());
        period.addProperty("zone", grid.zone().getId());
        period.addProperty("stepSeconds", grid.step().toSeconds());
        period.addProperty("hours", grid.totalHours());
        return period;
    }

    /** The status and the main amounts, a line each. */
    static List<String> inWords(JsonObject summary) {
        List<String> lines = new ArrayList<>();
        lines.add("Status: " + summary.get("status").getAsString());
        Map<String, JsonElement> amounts = new LinkedHashMap<>();
        if (summary.get("system") instanceof JsonObject system) {
            amounts.put("System cost", system.get("cost"));
        }
        amounts.put("Revenue", summary.get("revenue"));
        amounts.put("Profit", summary.get("profit"));
        if (summary.get("finance") instanceof JsonObject finance) {
            amounts.put("Net present value", finance.get("npv"));
        }
        amounts.forEach((label, amount) -> {
            if (amount != null && amount.isJsonPrimitive() && summary.has("currency")) {
                lines.add(label + ": " + amount.getAsBigDecimal().setScale(2, RoundingMode.HALF_UP) + " "
                        + summary.get("currency").getAsString());
            }
        });
        return lines;
    }
}
