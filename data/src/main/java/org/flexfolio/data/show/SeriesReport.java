package org.flexfolio.data.show;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.read.FileSeries;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.SeriesReader;
import org.flexfolio.data.read.ZoneSource;
import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.series.Statistics;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;

/** What {@code flexfolio series} prints. Hints name the command's flags where a model's would name arguments. */
public final class SeriesReport {
    private static final int MOST_GAPS = 5;
    private static final Pattern ARGUMENT =
            Pattern.compile("\\b(column|unit|timezone|stamps|where|sheet|date_format|decimal) = ");

    private final FileSeries file;
    private final Statistics figures;

    private SeriesReport(FileSeries file) {
        this.file = file;
        figures = Statistics.of(file.series());
    }

    /** Times of no known zone are read as UTC. Throws a {@link FaultException} if the file cannot be read. */
    public static SeriesReport of(Path path, ReadOptions options) {
        try {
            return new SeriesReport(
                    FilledGaps.in(SeriesReader.read(path, path.toString(), options, ZoneOffset.UTC), options.gaps()));
        } catch (FaultException failed) {
            throw new FaultException(withFlags(failed.fault()));
        }
    }

    public List<Fault> warnings() {
        List<Fault> warnings = new ArrayList<>(file.warnings());
        Spikes.in(file, figures)
                .filter(spike -> file.warnings().stream()
                        .noneMatch(told -> told.origin().equals(spike.origin())
                                && told.message().contains("spike")))
                .ifPresent(warnings::add);
        return warnings.stream().map(SeriesReport::withFlags).toList();
    }

    /** Says that the zone was assumed, for output that has no place for it; or nothing. */
    public Optional<String> zoneNotice() {
        return file.zoneSource() == ZoneSource.ASSUMED
                ? Optional.of("note: the file names no zone, so its times are read as UTC; --timezone changes that")
                : Optional.empty();
    }

    /** A header, then start, end and value of each row that has one, in the file's own unit. */
    public void writeCsv(PrintWriter out) {
        StringBuilder lines = new StringBuilder("start,end,value\n");
        long end = Long.MIN_VALUE;
        String endText = "";
        for (Cursor row = file.series().cursor(); row.nextValue(); ) {
            lines.append(
                    row.start() == end
                            ? endText
                            : Instant.ofEpochSecond(row.start()).toString());
            end = row.end();
            endText = Instant.ofEpochSecond(end).toString();
            lines.append(',')
                    .append(endText)
                    .append(',')
                    .append(Numbers.text(row.value(), 17))
                    .append('\n');
            if (lines.length() > 1 << 16) {
                out.append(lines);
                lines.setLength(0);
            }
        }
        out.append(lines).flush();
    }

    public void writeSummary(PrintWriter out) {
        ZoneId zone = file.zone();
        line(out, "layout", file.layout());
        line(out, "column", file.column());
        line(out, "unit", file.unit().map(SeriesReport::describe).orElse("not stated; read needs unit = \"...\""));
        line(out, "zone", zone());
        line(out, "period", Times.text(figures.start(), zone) + " to " + Times.text(figures.end(), zone));
        line(out, "step", Times.duration(figures.step()) + (isEven() ? "" : " for most rows"));
        line(out, "values", Integer.toString(figures.count()));
        writeGaps(out);
        line(
                out,
                "range",
                Numbers.text(figures.min(), 8) + " to " + Numbers.text(figures.max(), 8) + ", mean "
                        + Numbers.text(figures.mean(), 8));
        line(out, "shape", Sparkline.of(file.series(), figures));
        file.notes().forEach(note -> line(out, "note", note));
        out.flush();
    }

    private String zone() {
        String name = Times.name(file.zone());
        boolean summer = !file.zone().getRules().getTransitionRules().isEmpty();
        return switch (file.zoneSource()) {
            case OFFSETS -> "each time carries its own offset";
            case FILE -> name + (summer ? " (from the file, with summer time)" : " (from the file)");
            case PUBLISHER -> name + " (the publisher's)";
            case ARGUMENT -> name + " (as given)";
            case ASSUMED -> name + " (assumed: the file names no zone)";
        };
    }

    private boolean isEven() {
        for (Cursor row = file.series().cursor(); row.nextValue(); ) {
            if (row.end() - row.start() != figures.step()) {
                return false;
            }
        }
        return true;
    }

    private static String describe(Unit unit) {
        if (!unit.dimension().isAmount()) {
            return unit.symbol();
        }
        String rate = unit.dimension().over(Dimension.TIME).describe();
        return unit.symbol() + " per row; read divides it by the row's hours"
                + (rate.contains("price") ? "" : ", which gives " + rate);
    }

    private void writeGaps(PrintWriter out) {
        line(
                out,
                "gaps",
                figures.gaps() == 0 ? "none" : figures.gaps() + ", " + Times.span(figures.gapSeconds()) + " in all");
        int shown = 0;
        long end = figures.start();
        for (Cursor row = file.series().cursor(); shown < Math.min(figures.gaps(), MOST_GAPS) && row.nextValue(); ) {
            if (row.start() > end) {
                line(
                        out,
                        "",
                        Times.text(end, file.zone()) + " to " + Times.text(row.start(), file.zone()) + ", before line "
                                + row.origin().line());
                shown++;
            }
            end = row.end();
        }
        if (figures.gaps() > MOST_GAPS) {
            line(out, "", "and " + (figures.gaps() - MOST_GAPS) + " more");
        }
        if (file.series().start() < figures.start() || file.series().end() > figures.end()) {
            line(
                    out,
                    "",
                    "with the empty rows at its ends, the file runs from "
                            + Times.text(file.series().start(), file.zone()) + " to "
                            + Times.text(file.series().end(), file.zone()));
        }
    }

    /** Control characters from a file must not steer the terminal. */
    private static void line(PrintWriter out, String label, String text) {
        out.println(label + " ".repeat(8 - label.length()) + text.replaceAll("\\p{Cc}", " "));
    }

    private static Fault withFlags(Fault fault) {
        String hint = ARGUMENT.matcher(fault.hint())
                .replaceAll(
                        found -> Matcher.quoteReplacement("--" + found.group(1).replace('_', '-') + " "));
        return new Fault(fault.severity(), fault.code(), fault.origin(), fault.message(), hint);
    }
}
