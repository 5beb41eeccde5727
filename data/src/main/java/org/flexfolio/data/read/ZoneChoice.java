package org.flexfolio.data.read;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.cell.Zones;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.frame.HeadingWords;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;

/**
 * The zone of times without an offset: the one that the file names, else its publisher's, else the argument, else the
 * fallback.
 */
record ZoneChoice(ZoneId zone, ZoneSource source) {
    static final String GIVE_ZONE = "give it as in timezone = \"America/New_York\" if the clock keeps summer time, or"
            + " timezone = \"-05:00\" if it does not";

    /** A title such as "Exported at 10:00 UTC" says nothing of the data. */
    private static final Pattern ABOUT_TIMES = Pattern.compile(".{0,200}(time ?zone|zeitzone|tijdzone|fuseau"
            + "|(times?|time ?stamps?|zeiten|zeitangaben|zeitstempel|tijden) (are |is |sind |zijn )?(given |shown )?in "
            + "|(times|time ?stamps) are |dates.* through .* in ).*");

    static ZoneChoice of(Job job, ZoneId fallback) {
        Optional<ZoneId> given = job.options().timezone().flatMap(Times::zone);
        Optional<ZoneId> named = named(job, given);
        Optional<ZoneId> known = job.layout().zone(job.head(), named);
        if (known.isEmpty()) {
            return new ZoneChoice(given.orElse(fallback), given.isPresent() ? ZoneSource.ARGUMENT : ZoneSource.ASSUMED);
        }
        if (given.isPresent() && !given.get().normalized().equals(known.get().normalized())) {
            job.remarks().note("the zone " + given.get() + " is not used, as the file has its own");
        }
        return new ZoneChoice(known.get(), named.isEmpty() ? ZoneSource.PUBLISHER : ZoneSource.FILE);
    }

    /** The zone that a remark such as "All times are in UTC" names. */
    static Optional<ZoneId> inRemark(String text) {
        return ABOUT_TIMES.matcher(Words.folded(text)).matches() ? Zones.in(text) : Optional.empty();
    }

    private static Optional<ZoneId> named(Job job, Optional<ZoneId> given) {
        List<String> headings = job.frame().time().ofStart().stream()
                .filter(column -> column != job.frame().time().qualifiers().zone())
                .map(column -> (job.heading(column) + " " + job.head().units().get(column)).strip())
                .toList();
        return inTexts(job, headings, given).or(() -> inRows(job, given)).or(() -> inTexts(job, titles(job), given));
    }

    private static Optional<ZoneId> inTexts(Job job, List<String> texts, Optional<ZoneId> given) {
        for (String text : texts) {
            Optional<ZoneId> zone = Zones.in(text);
            if (zone.isEmpty() && given.isEmpty() && Zones.isUnclear(text) && !rowsTellZone(job)) {
                throw DataCode.BAD_TIME.error(
                        job.atHeadings(), Words.quoted(text) + " does not tell the zone for certain", GIVE_ZONE);
            }
            if (zone.isPresent()) {
                // Some meters do keep to CET all year.
                boolean winterAllYear =
                        !job.layout().isPublisher() && given.isPresent() && given.equals(Zones.winterOnly(text));
                return winterAllYear ? given : zone;
            }
        }
        return Optional.empty();
    }

    private static boolean rowsTellZone(Job job) {
        WrittenTime time = new WrittenTime(job);
        return time.read(job.frame().sample().get(0))
                && (time.offset() != Stamp.ABSENT || time.region().isPresent());
    }

    private static Optional<ZoneId> inRows(Job job, Optional<ZoneId> given) {
        WrittenTime time = new WrittenTime(job);
        for (Row row : job.frame().sample()) {
            if (!time.read(row)) {
                continue;
            }
            if (time.region().isPresent()) {
                return time.region();
            }
            if (time.isNumbered() && time.offset() != Stamp.ABSENT && given.isEmpty()) {
                return Optional.of(ZoneOffset.ofTotalSeconds(time.offset()));
            }
        }
        return Optional.empty();
    }

    /** What the titles say of the times, the most specific first. */
    private static List<String> titles(Job job) {
        List<String> texts = new ArrayList<>();
        Pattern ofColumn = Pattern.compile(
                "(?<!\\w)" + Pattern.quote(job.heading(job.frame().time().date())) + " in ([^,]+)");
        for (String title : job.head().titles()) {
            Matcher matcher = ofColumn.matcher(title);
            if (matcher.find()) {
                texts.add(matcher.group(1));
            }
        }
        texts.addAll(belowTheirNames(job));
        for (String title : job.head().titles()) {
            if (ABOUT_TIMES.matcher(Words.folded(title)).matches()) {
                texts.add(title.split(", +[a-z_]+ in ", -1)[0]);
            }
        }
        return texts;
    }

    /** Weather services put a row of names and a row of their values above the table. */
    private static List<String> belowTheirNames(Job job) {
        List<Row> titles = job.frame().above().subList(0, job.head().titles().size());
        List<String> texts = new ArrayList<>();
        Stamp zone = new Stamp();
        for (int i = 1; i < titles.size(); i++) {
            Row names = titles.get(i - 1);
            for (int column = 0; names.filled() > 2 && column < names.size(); column++) {
                if (HeadingWords.isZone(names.text(column))
                        && Zones.read(titles.get(i).text(column), zone)) {
                    texts.add(zone.region()
                            .orElseGet(() -> ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds(zone.offset())))
                            .getId());
                }
            }
        }
        return texts;
    }
}
