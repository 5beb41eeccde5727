package org.flexfolio.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Makes the examples' data. To rewrite it, run this file with {@code java}, giving the data folder. */
public final class SyntheticData {
    private static final double LATITUDE = StrictMath.toRadians(52);
    private static final ZonedDateTime MONDAY = ZonedDateTime.of(2024, 6, 3, 0, 0, 0, 0, ZoneId.of("Europe/Amsterdam"));
    private static final int QUARTERS = 7 * 96;

    /** The first minute of Wednesday's evening, when the frequency sags for long enough to start an alert state. */
    private static final int SAG = (2 * 24 + 19) * 60;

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
        StringBuilder system = new StringBuilder("time,synthetic demand [%],synthetic wind [%]\n");
        Map<ZonedDateTime, Double> dayAhead = new HashMap<>();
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
            dayAhead.put(time, price);
            prices.append(String.format(Locale.ROOT, "%s,%.2f\n", time.toOffsetDateTime(), price));
            solar.append(String.format(Locale.ROOT, "%s,%.1f\n", time.toOffsetDateTime(), 100 * sun));
            double winter = StrictMath.cos(2 * Math.PI * (time.getDayOfYear() - 15) / 366);
            double demand = 72 + 6 * winter + peaks / 4 + 9 * bump(time.getHour(), 13) - weekend / 3 + 0.8 * clouds;
            system.append(String.format(
                    Locale.ROOT,
                    "%s,%.1f,%.1f\n",
                    time.toOffsetDateTime(),
                    demand,
                    100 / (1 + StrictMath.exp(0.7 - 1.6 * wind))));
        }
        double[] surplus = drift(new Random(1), 15 * QUARTERS, 0.96, 120);
        return Map.of(
                "synthetic-day-ahead-2024.csv",
                prices.toString(),
                "synthetic-solar-2024.csv",
                solar.toString(),
                "synthetic-system-2024.csv",
                system.toString(),
                "synthetic-homes.csv",
                SyntheticHomes.table(),
                "synthetic-grid-week.csv",
                grid(surplus),
                "synthetic-balancing-week.csv",
                balancing(surplus, dayAhead));
    }

    /** Noise of this standard deviation, of which each value keeps a share of the one before. */
    private static double[] drift(Random random, int length, double kept, double deviation) {
        double[] values = new double[length];
        double value = 0;
        for (int i = 0; i < length; i++) {
            value = kept * value + deviation * StrictMath.sqrt(1 - kept * kept) * random.nextGaussian();
            values[i] = value;
        }
        return values;
    }

    private static String grid(double[] surplusMw) {
        double[] deviationHz = drift(new Random(2), surplusMw.length, 0.8, 0.019);
        StringBuilder rows = new StringBuilder("time,synthetic frequency [Hz],synthetic system imbalance [MW]\n");
        for (int minute = 0; minute < surplusMw.length; minute++) {
            boolean sags = minute >= SAG && minute < SAG + 20;
            double hz = 50 + (sags ? deviationHz[minute] / 4 - 0.07 : deviationHz[minute]);
            rows.append(String.format(
                    Locale.ROOT,
                    "%s,%.3f,%d\n",
                    MONDAY.plusMinutes(minute).toOffsetDateTime(),
                    hz,
                    Math.round(surplusMw[minute])));
        }
        return rows.toString();
    }

    /** Prices and calls follow each quarter hour's system imbalance. The two prices part where it changed sides. */
    private static String balancing(double[] surplusMw, Map<ZonedDateTime, Double> dayAhead) {
        double[] fcr = drift(new Random(3), QUARTERS / 16, 0.6, 0.3);
        double[] up = drift(new Random(4), QUARTERS / 16, 0.6, 0.4);
        double[] down = drift(new Random(5), QUARTERS / 16, 0.6, 0.4);
        StringBuilder rows = new StringBuilder("time,synthetic long price [EUR/MWh],synthetic short price [EUR/MWh],"
                + "synthetic FCR price [EUR/MW/h],synthetic up capacity [EUR/MW/h],synthetic down capacity [EUR/MW/h],"
                + "synthetic up energy [EUR/MWh],synthetic down energy [EUR/MWh],"
                + "synthetic up activation [%],synthetic down activation [%]\n");
        for (int quarter = 0; quarter < QUARTERS; quarter++) {
            ZonedDateTime time = MONDAY.plusMinutes(15L * quarter);
            double lack = 0;
            double excess = 0;
            for (int minute = 15 * quarter; minute < 15 * (quarter + 1); minute++) {
                lack += Math.max(0, -surplusMw[minute]) / 15;
                excess += Math.max(0, surplusMw[minute]) / 15;
            }
            double spot = dayAhead.getOrDefault(time.withMinute(0), Double.NaN);
            double upPrice = spot + 8 + lack * lack / 400;
            double downPrice = spot - 8 - excess * excess / 400;
            boolean both = Math.min(lack, excess) > 15;
            rows.append(String.format(
                    Locale.ROOT,
                    "%s,%.2f,%.2f,%.2f,%.2f,%.2f,%.2f,%.2f,%.1f,%.1f\n",
                    time.toOffsetDateTime(),
                    both || excess > lack ? downPrice : upPrice,
                    both || excess <= lack ? upPrice : downPrice,
                    18 * StrictMath.exp(fcr[quarter / 16]),
                    10 * StrictMath.exp(up[quarter / 16]),
                    9 * StrictMath.exp(down[quarter / 16]),
                    upPrice,
                    downPrice,
                    Math.min(100, lack / 4),
                    Math.min(100, excess / 4)));
        }
        return rows.toString();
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
