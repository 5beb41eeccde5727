package org.flexfolio.dsl.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.dsl.ui.results.Figures.Figure;

/**
 * What a run left on the disk for one scenario.
 *
 * @param note when it ran, whether the model has changed since, and what could not be read
 */
record Result(List<Figure> figures, Optional<Timeseries> series, String note) {
    private static final String SUMMARY = "summary.json";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);

    /** The scenarios of a model that have results, by name. */
    static List<String> scenarios(Path model) {
        try (Stream<Path> folders = Files.list(ResultsView.folder(model))) {
            return folders.filter(folder -> Files.isRegularFile(folder.resolve(SUMMARY)))
                    .map(folder -> String.valueOf(folder.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    static Result read(Path model, String scenario) {
        Path folder = ResultsView.folder(model).resolve(scenario);
        List<Figure> figures = List.of();
        try {
            figures = Figures.read(folder.resolve(SUMMARY));
            FileTime ran = Files.getLastModifiedTime(folder.resolve(SUMMARY));
            String note = "Run of " + TIME.format(ran.toInstant().atZone(ZoneId.systemDefault()))
                    + (Files.getLastModifiedTime(model).compareTo(ran) > 0 ? "; the model has changed since" : "");
            return new Result(figures, Optional.of(Timeseries.read(folder.resolve("timeseries.csv"))), note);
        } catch (NoSuchFileException e) {
            return new Result(figures, Optional.empty(), Path.of(e.getFile()).getFileName() + " is missing");
        } catch (IOException e) {
            return new Result(figures, Optional.empty(), "Not all can be shown: " + e.getMessage());
        }
    }
}
