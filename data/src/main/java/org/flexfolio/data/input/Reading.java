package org.flexfolio.data.input;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.FileSeries;
import org.flexfolio.data.series.Clash;
import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.series.Series;
import org.flexfolio.data.series.SeriesBuilder;
import org.flexfolio.data.series.Statistics;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;
import org.jspecify.annotations.Nullable;

/** What one {@code read} gives, before it is laid on a grid. */
public final class Reading {
    private final FileSeries first;
    private final Series series;
    private final Unit unit;
    private final boolean amount;
    private final List<Fault> warnings;
    private volatile @Nullable Statistics statistics;

    private Reading(FileSeries first, Series series, Unit unit, List<Fault> warnings) {
        this.first = first;
        this.series = series;
        this.unit = unit;
        this.warnings = warnings;
        amount = unit.dimension().isAmount();
    }

    static Reading of(FileSeries file, String name) {
        Unit unit = file.unit()
                .orElseThrow(() -> DataCode.WHICH_UNIT.error(
                        Origin.of(name),
                        "the file does not state the unit of " + Words.quoted(file.column()),
                        "give it as in unit = \"EUR/MWh\"; kW and EUR/MW/h are rates, kWh and EUR/MW are amounts per row,"
                                + " and 1 is a plain number"));
        return new Reading(file, file.series(), unit, file.warnings());
    }

    /** The files may overlap where they agree. The result is in base units, as rates. */
    static Reading joined(List<Reading> parts) {
        Reading head = parts.get(0);
        SeriesBuilder builder = new SeriesBuilder();
        List<Fault> warnings = new ArrayList<>();
        for (Reading part : parts) {
            if (!part.dimension().equals(head.dimension())) {
                throw DataCode.WHICH_UNIT.error(
                        Origin.of(part.file()),
                        "the values are in " + part.unit.symbol() + ", but those of " + head.file() + " in "
                                + head.unit.symbol(),
                        "join only files of the same quantity");
            }
            for (Cursor row = part.series.cursor(); row.next(); ) {
                builder.add(part.file(), row.origin().line(), row.start(), row.end(), part.rate(row));
            }
            warnings.addAll(part.warnings);
        }
        try {
            Unit base = new Unit(head.dimension().toString(), 1, head.dimension());
            return new Reading(head.first, builder.build(), base, warnings);
        } catch (Clash clash) {
            Origin other = clash.first().origin();
            throw DataCode.TWO_VALUES.error(
                    clash.second().origin(),
                    Times.text(clash.second().start(), head.zone()) + " has another value or step on line "
                            + other.line() + " of " + other.file(),
                    "joined files may overlap only where they agree; cut the overlap from one of them");
        }
    }

    /** After an amount per row has become a rate: kWh gives a power, and EUR/MW gives EUR/MW/h. */
    public Dimension dimension() {
        return amount ? unit.dimension().over(Dimension.TIME) : unit.dimension();
    }

    public String layout() {
        return first.layout();
    }

    public String column() {
        return first.column();
    }

    /** The unit of {@link #statistics}: the file's own, or the base unit if several files are joined. */
    public Unit unit() {
        return unit;
    }

    public Statistics statistics() {
        Statistics known = statistics;
        if (known == null) {
            known = Statistics.of(series);
            statistics = known;
        }
        return known;
    }

    /** Start and end in turn, in epoch seconds, of each unbroken stretch that has values. */
    public long[] covered() {
        long[] edges = new long[2 * (statistics().gaps() + 1)];
        int size = 0;
        for (Cursor row = series.cursor(); row.nextValue(); ) {
            if (size == 0 || row.start() > edges[size - 1]) {
                edges[size] = row.start();
                size += 2;
            }
            edges[size - 1] = row.end();
        }
        return edges;
    }

    /** Three lines of plain text, for a hover. */
    public String describe() {
        Statistics figures = statistics();
        return layout() + ", column " + Words.quoted(column()) + "\n"
                + Times.text(figures.start(), zone()) + " to " + Times.text(figures.end(), zone()) + ", step "
                + Times.duration(figures.step()) + "\n"
                + "min " + Numbers.text(figures.min(), 6) + ", mean " + Numbers.text(figures.mean(), 6) + ", max "
                + Numbers.text(figures.max(), 6) + " " + unit.symbol();
    }

    Series series() {
        return series;
    }

    ZoneId zone() {
        return first.zone();
    }

    boolean isTypicalYear() {
        return first.typicalYear();
    }

    List<Fault> warnings() {
        return warnings;
    }

    /** The row's value in base units. */
    double rate(Cursor row) {
        double value = unit.toBase(row.value());
        return amount ? value / ((double) (row.end() - row.start()) / Times.HOUR) : value;
    }

    private String file() {
        return series.cursorAt(series.start()).origin().file();
    }
}
