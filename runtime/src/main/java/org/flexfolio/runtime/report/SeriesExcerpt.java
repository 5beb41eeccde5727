package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.Timeseries;

/**
 * What the report keeps of the time series: each day's sum of the amounts of money, and every step of the other columns.
 * If that is too much, it keeps the mean, the lowest and the highest of each run of steps.
 */
final class SeriesExcerpt {
    /** With the charting library's megabyte, that leaves 0.7 MB of a 5 MB page to the rest. */
    static final int MOST_CHARACTERS = 3_200_000;

    private static final int DIGITS = 6;
    private static final int EXACT_DIGITS = 12;
    /** They divide a day of quarter hours, as do the multiples of 96. */
    private static final int[] STRIDES = {4, 8, 12, 16, 24, 48, 96};

    private static final List<String> PARTS = List.of("values", "lows", "highs");

    private final TimeGrid grid;
    private final List<Section.Column> money = new ArrayList<>();
    private final List<Section.Column> others = new ArrayList<>();
    private final JsonObject json = new JsonObject();

    private SeriesExcerpt(Timeseries series, String currency) {
        grid = series.grid();
        String unit = " [" + currency + "]";
        for (Section.Column column : series.columns()) {
            if (!column.heading().endsWith(unit)) {
                others.add(column);
            } else if (!column.heading().endsWith(".market_value" + unit)) {
                // A block's market value shares the markets' revenue out again, and is in the summary.
                money.add(column);
            }
        }
    }

    static JsonObject of(Timeseries series, String currency, long mostCharacters) {
        SeriesExcerpt excerpt = new SeriesExcerpt(series, currency);
        long left = mostCharacters - excerpt.addMoney();
        excerpt.addTimes(excerpt.addColumns(Math.max(left, mostCharacters / 2)));
        return excerpt.json;
    }

    /** A step counts for the local day on which it starts. Returns the characters that were added. */
    private long addMoney() {
        JsonArray days = new JsonArray();
        List<Integer> ends = new ArrayList<>();
        for (int t = 0; t < grid.steps(); ) {
            LocalDate day = grid.localStart(t).toLocalDate();
            long midnight = day.plusDays(1).atStartOfDay(grid.zone()).toEpochSecond();
            do {
                t++;
            } while (t < grid.steps() && grid.start(t) < midnight);
            days.add(day.toString());
            ends.add(t);
        }
        json.add("days", days);
        JsonArray columns = new JsonArray();
        long characters = 0;
        for (Section.Column column : money) {
            double[] sums = new double[ends.size()];
            for (int day = 0; day < sums.length; day++) {
                sums[day] = sum(column.values(), day == 0 ? 0 : ends.get(day - 1), ends.get(day));
            }
            Packed daily = new Packed(sums, EXACT_DIGITS);
            characters += daily.characters();
            columns.add(column(column, List.of(daily)));
        }
        json.add("money", columns);
        return characters;
    }

    private static double sum(IntToDoubleFunction amounts, int from, int until) {
        double sum = 0;
        for (int t = from; t < until; t++) {
            double amount = amounts.applyAsDouble(t);
            sum += Double.isNaN(amount) ? 0 : amount;
        }
        return sum;
    }

    /** Returns the number of steps that each point stands for. */
    private int addColumns(long mostCharacters) {
        for (int stride = 1; ; ) {
            JsonArray columns = new JsonArray();
            long characters = 0;
            for (Section.Column column : others) {
                List<Packed> packed = stride == 1 ? whole(column.values()) : thinned(column.values(), stride);
                for (Packed each : packed) {
                    characters += each.characters();
                }
                if (characters <= mostCharacters || stride >= grid.steps()) {
                    columns.add(column(column, packed));
                }
            }
            if (columns.size() == others.size()) {
                json.add("columns", columns);
                return stride;
            }
            stride = Math.min(grid.steps(), longer(stride, (double) characters / (double) mostCharacters));
        }
    }

    /** Thinning keeps three values in place of one. */
    private static int longer(int stride, double excess) {
        double wanted = (stride == 1 ? PARTS.size() : stride) * excess;
        for (int each : STRIDES) {
            if (each >= wanted && each > stride) {
                return each;
            }
        }
        int day = STRIDES[STRIDES.length - 1];
        return day * (int) Math.min(TimeGrid.MAX_STEPS, Math.ceil(Math.max(wanted, 1.1 * stride) / day));
    }

    private List<Packed> whole(IntToDoubleFunction column) {
        double[] values = new double[grid.steps()];
        for (int t = 0; t < values.length; t++) {
            values[t] = column.applyAsDouble(t);
        }
        return List.of(new Packed(values, DIGITS));
    }

    private List<Packed> thinned(IntToDoubleFunction column, int stride) {
        double[] means = new double[points(stride)];
        double[] lows = new double[means.length];
        double[] highs = new double[means.length];
        for (int point = 0; point < means.length; point++) {
            double sum = 0;
            int count = 0;
            lows[point] = Double.POSITIVE_INFINITY;
            highs[point] = Double.NEGATIVE_INFINITY;
            for (int t = point * stride; t < end(point, stride); t++) {
                double value = column.applyAsDouble(t);
                if (!Double.isNaN(value)) {
                    sum += value;
                    count++;
                    lows[point] = Math.min(lows[point], value);
                    highs[point] = Math.max(highs[point], value);
                }
            }
            means[point] = sum / count;
        }
        return List.of(new Packed(means, DIGITS), new Packed(lows, DIGITS), new Packed(highs, DIGITS));
    }

    private int points(int stride) {
        return (grid.steps() + stride - 1) / stride;
    }

    private int end(int point, int stride) {
        return Math.min(grid.steps(), (point + 1) * stride);
    }

    private static JsonObject column(Section.Column column, List<Packed> packed) {
        JsonObject entry = new JsonObject();
        entry.addProperty("heading", column.heading());
        for (int i = 0; i < packed.size(); i++) {
            entry.add(PARTS.get(i), packed.get(i).json());
        }
        return entry;
    }

    /** The zone's offsets travel with the page, as the reader's browser may have other rules. */
    private void addTimes(int stride) {
        json.addProperty("stride", stride);
        json.addProperty("points", points(stride));
        double[] seconds = new double[points(stride)];
        for (int point = 0; point < seconds.length; point++) {
            seconds[point] = (double) (grid.start(end(point, stride)) - grid.start(point * stride));
        }
        json.add("seconds", new Packed(seconds, EXACT_DIGITS).json());
        ZoneRules rules = grid.zone().getRules();
        JsonArray clock = new JsonArray();
        long end = grid.start(grid.steps());
        for (Instant from = Instant.ofEpochSecond(grid.start(0)); from.getEpochSecond() <= end; ) {
            JsonObject stretch = new JsonObject();
            stretch.addProperty("from", from.getEpochSecond());
            stretch.addProperty("offset", rules.getOffset(from).getTotalSeconds());
            clock.add(stretch);
            ZoneOffsetTransition next = rules.nextTransition(from);
            from = next == null ? Instant.MAX : next.getInstant();
        }
        json.add("clock", clock);
    }
}
