package org.flexfolio.data.series;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.time.Times;

/**
 * Gives each stamp its interval. A row lasts until its neighbour if that is about a step away; a longer distance is a
 * gap, unless it recurs so often that the file has plainly changed its step.
 */
public final class Spacing {
    private static final int NEW_STEP_AFTER = 12;
    private static final int FEWEST_FOR_A_STEP = 3;

    /** Equal distances in a row, of which the last ends at {@code until}. */
    private record Stretch(long seconds, int count, long until) {}

    private final Series stamps;
    private final ZoneId zone;
    private final boolean ends;
    private final Consumer<Fault> warnings;
    private final List<Stretch> stretches = new ArrayList<>();
    private final Runs runs = new Runs();
    private boolean toldOfChange;
    private boolean toldOfUneven;

    private Spacing(Series stamps, ZoneId zone, boolean ends, Consumer<Fault> warnings) {
        this.stamps = stamps;
        this.zone = zone;
        this.ends = ends;
        this.warnings = warnings;
    }

    /** A lone stamp is taken for a day. */
    public static Series intervals(Series stamps, ZoneId zone, boolean ends, Consumer<Fault> warnings) {
        return new Spacing(stamps, zone, ends, warnings).intervals();
    }

    private Series intervals() {
        measure();
        long usual = usual();
        long step = usual;
        for (int i = stretches.size() - 1; i >= 0; i--) {
            step = setsStep(i, usual) ? stretches.get(i).seconds() : step;
        }
        Cursor row = stamps.cursor();
        if (ends) {
            row.next();
            add(row, nominal(row.start(), step));
        }
        for (int i = 0; i < stretches.size(); i++) {
            long distance = stretches.get(i).seconds();
            for (int k = 0; k < stretches.get(i).count(); k++) {
                row.next();
                if (k == 0 && setsStep(i, usual)) {
                    tellOfChange(row, step, distance);
                    step = distance;
                }
                boolean adjacent = 2 * distance <= 3 * step;
                if (adjacent && distance != step) {
                    tellOfUneven(row, step, distance);
                }
                add(row, adjacent ? distance : nominal(row.start(), step));
            }
        }
        if (!ends) {
            row.next();
            add(row, nominal(row.start(), step));
        }
        return stamps.withRuns(runs);
    }

    private void add(Cursor row, long length) {
        row.addTo(runs, ends ? row.start() - length : row.start(), length);
    }

    private void measure() {
        Cursor row = stamps.cursor();
        row.next();
        long previous = row.start();
        long distance = 0;
        int count = 0;
        while (row.next()) {
            if (count > 0 && row.start() - previous != distance) {
                stretches.add(new Stretch(distance, count, previous));
                count = 0;
            }
            distance = row.start() - previous;
            previous = row.start();
            count++;
        }
        stretches.add(new Stretch(count == 0 ? Times.DAY : distance, count, previous));
    }

    /** The shortest distance that makes up a tenth of all, or else the median. */
    private long usual() {
        Map<Long, Long> counts = new TreeMap<>();
        long total = 0;
        for (Stretch stretch : stretches) {
            counts.put(stretch.seconds(), counts.getOrDefault(stretch.seconds(), 0L) + stretch.count());
            total += stretch.count();
        }
        // A day or block that a clock change makes shorter or longer counts as a usual one.
        for (Stretch stretch : stretches) {
            if (stretch.count() == 1 && stretch.seconds() >= 3 * Times.HOUR) {
                long onClock =
                        stretch.seconds() + offset(stretch.until()) - offset(stretch.until() - stretch.seconds());
                if (counts.containsKey(onClock)) {
                    counts.merge(stretch.seconds(), -1L, Long::sum);
                    counts.merge(onClock, 1L, Long::sum);
                }
            }
        }
        long commonest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        long seen = 0;
        long usual = 0;
        for (Map.Entry<Long, Long> entry : counts.entrySet()) {
            usual = entry.getKey();
            seen += entry.getValue();
            boolean stray =
                    entry.getValue() == 1 && usual < commonest && (usual * 4 < commonest || commonest % usual != 0);
            if (!stray && (entry.getValue() * 10 >= total || seen * 2 > total)) {
                break;
            }
        }
        return usual;
    }

    private int offset(long time) {
        return zone.getRules().getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
    }

    private boolean setsStep(int index, long usual) {
        Stretch stretch = stretches.get(index);
        boolean atAnEnd = index == 0 || index == stretches.size() - 1;
        boolean marketStep = stretch.seconds() == Times.HOUR || stretch.seconds() == Times.HOUR / 2;
        boolean likely = stretch.seconds() < usual || (atAnEnd && marketStep);
        return stretch.seconds() == usual || stretch.count() >= (likely ? FEWEST_FOR_A_STEP : NEW_STEP_AFTER);
    }

    /** A step's length from this stamp on, or back from it; days, months and years follow the calendar. */
    private long nominal(long stamp, long step) {
        long days = Math.round(step / (double) Times.DAY);
        if (days == 0 || Math.abs(step - days * Times.DAY) > Times.HOUR) {
            return step;
        }
        ZonedDateTime time = Instant.ofEpochSecond(stamp).atZone(zone);
        long months = Math.round(days / 30.44);
        boolean monthly = months > 0 && Math.abs((double) days - months * 30.44) < 3 && time.getDayOfMonth() == 1;
        int sign = ends ? -1 : 1;
        ZonedDateTime other = monthly ? time.plusMonths(sign * months) : time.plusDays(sign * days);
        return Math.max(1, Math.abs(other.toEpochSecond() - stamp));
    }

    private void tellOfChange(Cursor row, long step, long distance) {
        if (!toldOfChange && (2 * distance > 3 * step || 2 * step > 3 * distance)) {
            toldOfChange = true;
            warnings.accept(DataCode.DOUBTFUL_DATA.warning(
                    row.origin(),
                    "the step changes from " + Times.duration(step) + " to " + Times.duration(distance) + " at "
                            + Times.text(row.start(), zone),
                    "if rows are missing instead, add them without values"));
        }
    }

    private void tellOfUneven(Cursor row, long step, long distance) {
        boolean clockChange = step > Times.HOUR && Math.abs(distance - step) == Times.HOUR;
        if (!toldOfUneven && !clockChange && step < 28L * Times.DAY) {
            toldOfUneven = true;
            warnings.accept(DataCode.DOUBTFUL_DATA.warning(
                    row.origin(),
                    "the rows are unevenly spaced: the one at " + Times.text(row.start(), zone) + " is taken to last "
                            + Times.duration(distance) + ", where the step is " + Times.duration(step),
                    "check the times"));
        }
    }
}
