package org.flexfolio.dsl.resolve;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.syntax.TextConverters;

/** Time zones by name. */
final class Zones {
    /** A name this short is a letter away from zones on other continents. */
    private static final int ABBREVIATION = 4;

    private Zones() {}

    /** Reports a name that is no zone. */
    static Optional<ZoneId> named(String name, Place place, Report report) {
        Optional<ZoneId> zone = Times.zone(name);
        if (zone.isEmpty()) {
            List<String> known = ZoneId.getAvailableZoneIds().stream().sorted().toList();
            String city = "/" + name.toLowerCase(Locale.ROOT).replace(' ', '_');
            Optional<String> meant = known.stream()
                    .filter(id -> id.toLowerCase(Locale.ROOT).endsWith(city))
                    .findFirst()
                    .or(() -> Spelling.nearest(name, known).filter(near -> name.length() > ABBREVIATION));
            report.add(
                    Code.UNKNOWN_TIMEZONE,
                    place,
                    "unknown time zone \"" + name + "\"",
                    meant.map(Spelling::question)
                            .orElse("write one such as \"Europe/Amsterdam\", \"UTC\" or \"+10:00\""),
                    meant.map(TextConverters::quoted).stream().toList());
        }
        return zone;
    }
}
