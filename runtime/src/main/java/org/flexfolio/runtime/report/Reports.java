package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.flexfolio.runtime.output.Replacement;
import org.flexfolio.runtime.results.ResultFolder;

/** The reports of one run, and the index.html that compares its scenarios. */
public final class Reports {
    private static final String INDEX = "index.html";

    private final Descriptions descriptions;
    private final Path dataFolder;
    private final List<String> sets;
    private final boolean pages;
    private final boolean workbook;
    private final InputFiles inputFiles = new InputFiles();
    private final Map<String, JsonObject> entries = new LinkedHashMap<>();

    /**
     * Nothing is written yet.
     *
     * @param sets what the call has changed in the model, as it was typed
     * @param pages whether reports are wanted; if not, those of an earlier run go
     * @param workbook whether each scenario's tables also go into results.xlsx
     */
    public Reports(Descriptions descriptions, Path dataFolder, List<String> sets, boolean pages, boolean workbook) {
        this.descriptions = descriptions;
        this.dataFolder = dataFolder;
        this.sets = sets;
        this.pages = pages;
        this.workbook = workbook;
    }

    public ScenarioReport of(String scenario) {
        return new ScenarioReport(this, scenario);
    }

    /**
     * Writes the index, unless no scenario has a report.
     *
     * @return the page to open first: the only scenario's report, or else the index
     * @throws IOException with a message for the user, also if the folder has an index.html of their own
     */
    public Optional<Path> writeIndex(Path folder) throws IOException {
        JsonArray scenarios = new JsonArray();
        List<String> plain = new ArrayList<>();
        boolean anyReport = false;
        for (Map.Entry<String, JsonObject> entry : entries.entrySet()) {
            scenarios.add(entry.getValue());
            anyReport |= entry.getValue().get("hasReport").getAsBoolean();
            plain.add(entry.getKey() + ". "
                    + String.join("; ", ScenarioReport.inWords(entry.getValue().getAsJsonObject("summary"))));
        }
        if (!anyReport) {
            return Optional.empty();
        }
        Path index = folder.resolve(INDEX);
        boolean isOwn = Files.isRegularFile(index) && Page.isOwn(index);
        if (!pages) {
            if (isOwn) {
                Files.delete(index);
            }
            return Optional.empty();
        }
        if (!isOwn && Files.exists(index, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(index + " is not Flexfolio's, and was left as it is");
        }
        JsonObject data = heading("index");
        data.add("scenarios", scenarios);
        data.add("files", descriptions.files());
        try (Replacement file = new Replacement()) {
            file.draft(index, out -> Page.write("Scenarios", plain, data, out));
            file.commit();
        }
        return Optional.of(
                entries.size() > 1
                        ? index
                        : folder.resolve(entries.keySet().iterator().next()).resolve(ResultFolder.REPORT));
    }

    void list(String scenario, JsonObject entry) {
        entries.put(scenario, entry);
    }

    JsonObject heading(String kind) {
        JsonObject data = new JsonObject();
        data.addProperty("kind", kind);
        data.addProperty("written", System.currentTimeMillis());
        data.addProperty("version", Objects.toString(Reports.class.getPackage().getImplementationVersion(), ""));
        JsonArray changes = new JsonArray();
        sets.forEach(changes::add);
        data.add("sets", changes);
        return data;
    }

    Descriptions descriptions() {
        return descriptions;
    }

    Path dataFolder() {
        return dataFolder;
    }

    InputFiles inputFiles() {
        return inputFiles;
    }

    boolean wantsPages() {
        return pages;
    }

    boolean wantsWorkbook() {
        return workbook;
    }
}
