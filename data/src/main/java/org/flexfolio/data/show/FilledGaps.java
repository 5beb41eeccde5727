package org.flexfolio.data.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.FileSeries;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.series.Clash;
import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.series.GapLine;
import org.flexfolio.data.series.Series;
import org.flexfolio.data.series.SeriesBuilder;
import org.flexfolio.data.series.Statistics;
import org.flexfolio.data.time.Times;

/** Fills the gaps between a file's values as {@code read} would, but keeps the file's own rows and unit. */
final class FilledGaps {
    private FilledGaps() {}

    static FileSeries in(FileSeries file, Gaps how) {
        if (how == Gaps.ERROR) {
            return file;
        }
        Statistics figures = Statistics.of(file.series());
        if (figures.gaps() == 0) {
            return file;
        }
        List<Fault> warnings = new ArrayList<>(file.warnings());
        warnings.add(DataCode.FILLED_GAP.warning(
                Origin.of(file.series().cursorAt(figures.start()).origin().file()),
                "--gaps " + how.name().toLowerCase(Locale.ROOT) + " filled "
                        + (figures.gaps() == 1 ? "the gap" : figures.gaps() + " gaps") + " of "
                        + Times.span(figures.gapSeconds()),
                ""));
        return new FileSeries(
                filled(file, how),
                file.layout(),
                file.column(),
                file.unit(),
                file.zone(),
                file.zoneSource(),
                file.typicalYear(),
                file.notes(),
                warnings);
    }

    private static Series filled(FileSeries file, Gaps how) {
        boolean amount =
                file.unit().isPresent() && file.unit().get().dimension().isAmount();
        SeriesBuilder builder = new SeriesBuilder();
        Cursor row = file.series().cursor();
        row.nextValue();
        Cursor before = row.copy();
        do {
            Origin at = row.origin();
            GapLine line = new GapLine(before, row);
            for (long time = before.end(); time < row.start(); time = line.rowEnd(time)) {
                // An amount is filled as a rate, since the rows may differ in length.
                double seconds = (double) (line.rowEnd(time) - time);
                double first = before.value() * (amount ? seconds / (double) (before.end() - before.start()) : 1);
                double last = row.value() * (amount ? seconds / (double) (row.end() - row.start()) : 1);
                double value = how == Gaps.ZERO ? 0 : how == Gaps.HOLD ? first : line.value(time, first, last);
                builder.add(at.file(), at.line(), time, line.rowEnd(time), value);
            }
            builder.add(at.file(), at.line(), row.start(), row.end(), row.value());
            before = row.copy();
        } while (row.nextValue());
        try {
            return builder.build();
        } catch (Clash impossible) {
            throw new IllegalStateException("filled rows overlap", impossible);
        }
    }
}
