package org.flexfolio.dsl.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.dsl.ui.results.Figures.Figure;
import org.flexfolio.dsl.ui.workspace.Language;

/**
 * What a run left on the disk for one scenario.
 *
 * @param note when it ran, whether the model, an import or a data file has changed since, and what could not be read
 */
record Result(List<Figure> figures, Optional<Timeseries> series, String note) {
    private static final String SUMMARY = "summary.json";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);

    /** The scenarios of a model that have results written after an instant, by name. */
    static List<String> scenarios(Path model, Instant after) {
        try (Stream<Path> folders = Files.list(ResultsView.folder(model))) {
            return folders.filter(folder -> changed(folder.resolve(SUMMARY)).isAfter(after))
                    .map(folder -> String.valueOf(folder.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The epoch for a file that does not exist. */
    private static Instant changed(Path file) {
        return Instant.ofEpochMilli(file.toFile().lastModified());
    }

    /** {@code started} is when the model's last run began, if that is known: a save during a run is not in its results. */
    static Result read(Path model, String scenario, Optional<Instant> started) {
        Path folder = ResultsView.folder(model).resolve(scenario);
        List<Figure> figures = List.of();
        try {
            figures = Figures.read(folder.resolve(SUMMARY));
            Instant written = changed(folder.resolve(SUMMARY));
            Instant ran = started.filter(written::isAfter).orElse(written);
            String note = "Run of " + TIME.format(ran.atZone(ZoneId.systemDefault()))
                    + Stream.concat(
                                    Stream.of(model),
                                    Language.current().dependencies(model).stream()
                                            .sorted())
                            .filter(input -> changed(input).isAfter(ran))
                            .findFirst()
                            .map(input -> "; " + input.getFileName() + " has changed since")
                            .orElse("");
            return new Result(figures, Optional.of(Timeseries.read(folder.resolve("timeseries.csv"))), note);
        } catch (NoSuchFileException e) {
            return new Result(figures, Optional.empty(), Path.of(e.getFile()).getFileName() + " is missing");
        } catch (IOException e) {
            return new Result(figures, Optional.empty(), "Not all can be shown: " + e.getMessage());
        }
    }
}
