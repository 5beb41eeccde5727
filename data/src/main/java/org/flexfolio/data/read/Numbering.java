package org.flexfolio.data.read;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.time.Times;

/**
 * How a file numbers the periods of a day.
 *
 * @param first the number of the period that starts at midnight
 * @param byClock whether a number is a time on the clock, so that one is skipped in spring and repeated in autumn; else
 *     it counts the periods since midnight, up to 23 or 25 hours
 * @param parts the rows in each period, where a second column counts them from {@code firstPart}; else 1
 */
record Numbering(int seconds, int first, boolean byClock, int parts, int firstPart) {
    static final Numbering NONE = new Numbering(0, 0, false, 1, 0);
    private static final Set<String> QUARTERS = Words.set("pte ptu isp quarter viertelstunde kwartier");

    static Numbering of(Job job, RowFilter filter, int column, DateOrder order, ZoneId zone) throws IOException {
        if (!job.frame().time().isNumbered()) {
            return NONE;
        }
        int lowest = Integer.MAX_VALUE;
        int highest = -1;
        Map<Integer, List<Integer>> oddDays = new HashMap<>();
        int day = Stamp.ABSENT;
        boolean odd = false;

        NavigableSet<Integer> parts = new TreeSet<>();
        try (Body body = new Body(job, filter, -1)) {
            while (body.next()) {
                int number = body.time().period();
                lowest = Math.min(lowest, number);
                highest = Math.max(highest, number);
                if (body.time().date().epochDay(order) != day) {
                    day = body.time().date().epochDay(order);

                    odd = day != Stamp.ABSENT && dayLength(day, zone) != Times.DAY;
                }
                parts.add(body.time().part());
                if (odd && body.time().part() == parts.first() && Numbers.isNumber(body.row(), column)) {
                    oddDays.computeIfAbsent(day, key -> new ArrayList<>()).add(number);
                }
            }
        }
        if (highest < 0) {
            return NONE;
        }
        int seconds = seconds(job, highest + (lowest == 0 ? 1 : 0), lowest <= 1);
        int first = first(job, lowest, highest, Times.DAY / seconds);
        if (parts.first() > 1
                || parts.last() - parts.first() >= parts.size()
                || !Set.of(1, 2, 4, 6, 12).contains(parts.size())) {
            throw DataCode.BAD_TIME.error(
                    job.atHeadings(),
                    "the parts of an hour run from " + parts.first() + " to " + parts.last()
                            + ", which does not tell how long one lasts",
                    "give whole hours, or write the time of day like 06:15");
        }
        Numbering numbering = new Numbering(seconds, first, false, 1, 0);
        job.remarks().note("period " + first + " starts at midnight, and each lasts " + Times.duration(seconds));
        return new Numbering(seconds, first, numbering.followsClock(oddDays, zone), parts.size(), parts.first());
    }

    static long midnight(int epochDay, ZoneId zone) {
        return Times.firstInstant(LocalDate.ofEpochDay(epochDay).atStartOfDay(), zone);
    }

    private static long dayLength(int epochDay, ZoneId zone) {
        return midnight(epochDay + 1, zone) - midnight(epochDay, zone);
    }

    private static int seconds(Job job, int count, boolean fromMidnight) {
        String heading = job.heading(job.frame().time().period());
        if ((Words.hasAny(heading, QUARTERS) || job.layout().numbersQuarterHours()) && count <= 100) {
            return 900;
        }
        for (int seconds : new int[] {3600, 1800, 900, 600, 300, 60}) {
            int anHour = Times.HOUR / seconds;
            boolean whole = count == 23 * anHour || count == 24 * anHour || count == 25 * anHour;
            if ((whole && fromMidnight) || (job.frame().time().hourly() && count <= 25)) {
                return seconds;
            }
        }
        throw DataCode.BAD_TIME.error(
                job.atHeadings(),
                Words.quoted(heading) + " counts " + count + " periods a day, which does not tell how long one lasts",
                "give whole days, or write the time of day like 06:15");
    }

    private static int first(Job job, int lowest, int highest, int aDay) {
        if (job.stampsAreEnds()
                || (lowest > 0 && (highest >= aDay || !job.frame().time().hourly()))) {
            return 1;
        }
        if (lowest == 0 || job.options().stamps().isPresent()) {
            return 0;
        }
        if (lowest == 1) {
            return 1;
        }
        throw DataCode.BAD_TIME.error(
                job.atHeadings(),
                "the hours run from " + lowest + " to " + highest + ", which may count from 0 or from 1",
                "give stamps = start if hour 0 is a day's first, or stamps = end if hour 1 is");
    }

    /** Judged by the days on which the clock changes. A number that does not fit the verdict is refused later. */
    private boolean followsClock(Map<Integer, List<Integer>> oddDays, ZoneId zone) {
        boolean byClock = false;
        for (Map.Entry<Integer, List<Integer>> day : oddDays.entrySet()) {
            List<Integer> numbers = day.getValue();
            long reach = (numbers.stream().mapToLong(Integer::longValue).max().orElse(0) - first + 1) * seconds;
            long length = dayLength(day.getKey(), zone);
            if (reach > Times.DAY) {
                return false;
            }
            byClock |= length < Times.DAY
                    ? reach > length
                    : reach == Times.DAY || new HashSet<>(numbers).size() < numbers.size();
        }
        return byClock;
    }
}
