package org.flexfolio.examples;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Random;

/** Makes a country's demand and its calls for aFRR. Run with {@code java} and a number of days, it prints them. */
public final class SyntheticReserve {
    private static final ZonedDateTime MONDAY = ZonedDateTime.of(2024, 6, 3, 0, 0, 0, 0, ZoneId.of("Europe/Amsterdam"));

    private SyntheticReserve() {}

    public static void main(String[] arguments) {
        System.out.print(days(Integer.parseInt(arguments[0])));
    }

    /** By the quarter hour. The calls follow an imbalance that drifts, up to 150 MW either way. */
    static String days(int days) {
        Random random = new Random(2022);
        StringBuilder rows =
                new StringBuilder("time,synthetic demand [MW],synthetic up call [MW],synthetic down call [MW]\n");
        double weather = 0;
        double lack = 0;
        for (ZonedDateTime time = MONDAY; time.isBefore(MONDAY.plusDays(days)); time = time.plusMinutes(15)) {
            weather = 0.995 * weather + 0.1 * random.nextGaussian();
            lack = 0.7 * lack + 35 * random.nextGaussian();
            double hour = time.getHour() + time.getMinute() / 60.0;
            double work = time.getDayOfWeek().getValue() > 5 ? 0.75 : 1;
            double peaks = 1500 * bump(hour, 9.5, 12) + 600 * bump(hour, 14, 10) + 1900 * bump(hour, 19, 10);
            rows.append(String.format(
                    Locale.ROOT,
                    "%s,%d,%d,%d\n",
                    time.toOffsetDateTime(),
                    Math.round(2150 + work * peaks + 110 * weather),
                    Math.round(Math.min(150, Math.max(0, lack))),
                    Math.round(Math.min(150, Math.max(0, -lack)))));
        }
        return rows.toString();
    }

    private static double bump(double hour, double centre, double width) {
        double distance = Math.min(Math.abs(hour - centre), 24 - Math.abs(hour - centre));
        return StrictMath.exp(-distance * distance / width);
    }
}
