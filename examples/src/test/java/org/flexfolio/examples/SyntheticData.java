package org.flexfolio.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Makes the examples' data. To rewrite it, run this file with {@code java}, giving the data folder. */
public final class SyntheticData {
    private static final double LATITUDE = StrictMath.toRadians(52);

    private SyntheticData() {}

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, String> file : files().entrySet()) {
            Files.writeString(Path.of(arguments[0], file.getKey()), file.getValue());
        }
    }

    static Map<String, String> files() {
        Random random = new Random(2024);
        StringBuilder prices = new StringBuilder("time,synthetic price [EUR/MWh]\n");
        StringBuilder solar = new StringBuilder("time,synthetic output [%]\n");
        double clouds = 0;
        double wind = 0;
        ZonedDateTime time = ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Amsterdam"));
        for (; time.getYear() == 2024; time = time.plusHours(1)) {
            clouds = 0.95 * clouds + 0.31 * random.nextGaussian();
            wind = 0.98 * wind + 0.2 * random.nextGaussian();
            double sun = clearSky(time) * (0.2 + 0.8 / (1 + StrictMath.exp(1.4 * clouds - 0.3)));
            double peaks = 28 * bump(time.getHour(), 8) + 48 * bump(time.getHour(), 19) - 12 * bump(time.getHour(), 3);
            double weekend = time.getDayOfWeek().getValue() > 5 ? 18 : 0;
            double price = 88 + peaks - weekend - 125 * sun - 20 * wind + 6 * random.nextGaussian();
            prices.append(String.format(Locale.ROOT, "%s,%.2f\n", time.toOffsetDateTime(), price));
            solar.append(String.format(Locale.ROOT, "%s,%.1f\n", time.toOffsetDateTime(), 100 * sun));
        }
        return Map.of("synthetic-day-ahead-2024.csv", prices.toString(), "synthetic-solar-2024.csv", solar.toString());
    }

    /** The sine of the sun's height in the middle of the hour, where noon is at 11:40 UTC. */
    private static double clearSky(ZonedDateTime time) {
        double declination =
                StrictMath.toRadians(23.4) * StrictMath.sin(2 * Math.PI * (time.getDayOfYear() - 81) / 366);
        double angle = (time.toEpochSecond() % 86_400 / 3600.0 + 0.5 - 11.67) * Math.PI / 12;
        return Math.max(
                0,
                StrictMath.sin(LATITUDE) * StrictMath.sin(declination)
                        + StrictMath.cos(LATITUDE) * StrictMath.cos(declination) * StrictMath.cos(angle));
    }

    private static double bump(int hour, int centre) {
        return StrictMath.exp(-(hour - centre) * (hour - centre) / 5.0);
    }
}
