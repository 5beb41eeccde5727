package org.flexfolio.runtime.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.runtime.output.Replacement;

/** The folder of one scenario's results. Other files in it are left alone. */
public record ResultFolder(Path path) {
    private static final String SUMMARY = "summary.json";
    private static final String TIMESERIES = "timeseries.csv";

    /** Fails as writing would, without creating anything. */
    public void checkWritable() throws IOException {
        Replacement.checkWritable(path.resolve(SUMMARY));
        Replacement.checkWritable(path.resolve(TIMESERIES));
    }

    /** Replaces both files, or neither. */
    public void write(Result result) throws IOException {
        List<Section> sections = Sections.of(result.replay());
        try (Replacement files = new Replacement()) {
            files.draft(
                    path.resolve(TIMESERIES),
                    out -> TimeseriesCsv.write(result.replay().scenario().grid(), sections, out));
            files.draft(path.resolve(SUMMARY), out -> out.write(SummaryJson.bytes(SummaryJson.of(result, sections))));
            files.commit();
        }
    }
}
