package org.flexfolio.data.read;

import java.time.ZoneId;
import java.util.Optional;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.cell.Zones;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;

/**
 * The zone of times without an offset: the one that the file names, else its publisher's, else the argument, else the
 * fallback.
 */
record ZoneChoice(ZoneId zone, ZoneSource source) {

    static ZoneChoice of(Job job, ZoneId fallback) {
        Optional<ZoneId> given = job.options().timezone().flatMap(Times::zone);
        Optional<ZoneId> named = named(job);
        Optional<ZoneId> known = job.layout().zone(named);
        if (known.isEmpty()) {
            return new ZoneChoice(given.orElse(fallback), given.isPresent() ? ZoneSource.ARGUMENT : ZoneSource.ASSUMED);
        }
        if (given.isPresent() && !given.get().normalized().equals(known.get().normalized())) {
            job.remarks().note("the zone " + given.get() + " is not used, as the file has its own");
        }
        return new ZoneChoice(known.get(), named.isEmpty() ? ZoneSource.PUBLISHER : ZoneSource.FILE);
    }

    private static Optional<ZoneId> named(Job job) {
        for (int column : job.frame().time().ofStart()) {
            Optional<ZoneId> zone =
                    Zones.in(job.heading(column) + " " + job.head().units().get(column));
            if (zone.isPresent()) {
                return zone;
            }
        }
        WrittenTime time = new WrittenTime(job);
        for (Row row : job.frame().sample()) {
            if (time.read(row) && time.region().isPresent()) {
                return time.region();
            }
        }
        // A title such as "Exported at 10:00 UTC" says nothing of the data.
        for (String title : job.head().titles()) {
            if (Words.folded(title)
                    .matches(".{0,200}(time ?zone|zeitzone|tijdzone|(times?|zeiten|tijden) (are )?in ).*")) {
                Optional<ZoneId> zone = Zones.in(title.split(", +[a-z_]+ in ", -1)[0]);
                if (zone.isPresent()) {
                    return zone;
                }
            }
        }
        return Optional.empty();
    }
}
