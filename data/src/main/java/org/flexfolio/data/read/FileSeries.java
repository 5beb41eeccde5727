package org.flexfolio.data.read;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.series.Series;
import org.flexfolio.data.units.Unit;

/**
 * One column of one file, and how it was understood.
 *
 * @param series has at least one value
 * @param unit absent if neither the file nor an argument states it
 * @param zone the clock that the file's times follow, as far as it is known
 * @param typicalYear whether the rows stand for any year
 * @param notes what was assumed or left out, as short sentences
 */
public record FileSeries(
        Series series,
        String layout,
        String column,
        Optional<Unit> unit,
        ZoneId zone,
        ZoneSource zoneSource,
        boolean typicalYear,
        List<String> notes,
        List<Fault> warnings) {}
