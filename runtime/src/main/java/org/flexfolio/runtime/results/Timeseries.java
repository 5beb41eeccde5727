package org.flexfolio.runtime.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.output.Replacement;

/** The contents of timeseries.csv, which can also be had without parsing it. */
public record Timeseries(TimeGrid grid, List<Section.Column> columns) implements Replacement.Contents {
    static Timeseries of(TimeGrid grid, List<Section> sections) {
        return new Timeseries(
                grid,
                sections.stream().flatMap(section -> section.columns().stream()).toList());
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        TimeseriesCsv.write(grid, columns, out);
    }
}
