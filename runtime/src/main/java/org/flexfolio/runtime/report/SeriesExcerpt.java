package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.time.TimeGrid;

/**
 * What the report keeps of timeseries.csv: each day's sum of the amounts of money, and every step of the other columns.
 * If that is too much, it keeps the mean, the lowest and the highest of each run of steps.
 */
final class SeriesExcerpt extends CsvRows {
    /** With the charting library's megabyte, that leaves 0.7 MB of a 5 MB page to the rest. */
    static final int MOST_CHARACTERS = 3_200_000;

    private static final int DIGITS = 6;
    private static final int EXACT_DIGITS = 12;
    private static final int DATE_LENGTH = "2024-01-01".length();
    /** They divide a day of quarter hours, as do their multiples of 96. */
    private static final int[] STRIDES = {4, 8, 12, 16, 24, 48, 96};

    private final TimeGrid grid;
    private final String moneyUnit;
    private final List<String> days = new ArrayList<>();
    private List<String> headings = List.of();
    /** By cell; empty for {@code start} and for money. */
    private float[][] values = {};
    /** By cell and day; empty unless it is money. */
    private double[][] sums = {};

    private int steps;

    SeriesExcerpt(TimeGrid grid, String currency) {
        this.grid = grid;
        moneyUnit = " [" + currency + "]";
    }

    @Override
    void row() {
        if (headings.isEmpty()) {
            begin();
            return;
        }
        String start = text(0);
        if (days.isEmpty() || !start.startsWith(days.get(days.size() - 1))) {
            days.add(start.substring(0, DATE_LENGTH));
        }
        int day = days.size() - 1;
        for (int cell = 1; cell < values.length; cell++) {
            double value = number(cell);
            if (values[cell].length > 0) {
                values[cell][steps] = (float) value;
            } else if (!Double.isNaN(value)) {
                if (day >= sums[cell].length) {
                    sums[cell] = Arrays.copyOf(sums[cell], 2 * day + 1);
                }
                sums[cell][day] += value;
            }
        }
        steps++;
    }

    private void begin() {
        headings = texts();
        values = new float[cells()][0];
        sums = new double[cells()][0];
        for (int cell = 1; cell < cells(); cell++) {
            if (!headings.get(cell).endsWith(moneyUnit)) {
                values[cell] = new float[grid.steps()];
            }
        }
    }

    JsonObject json(long mostCharacters) {
        JsonObject json = new JsonObject();
        JsonArray dates = new JsonArray();
        days.forEach(dates::add);
        json.add("days", dates);
        JsonArray money = new JsonArray();
        long left = mostCharacters;
        for (int cell = 1; cell < values.length; cell++) {
            // A block's market_value shares the markets' revenue out again, and is in the summary.
            if (values[cell].length == 0 && !headings.get(cell).endsWith(".market_value" + moneyUnit)) {
                Packed daily = new Packed(Arrays.copyOf(sums[cell], days.size()), EXACT_DIGITS);
                left -= daily.characters();
                money.add(column(cell, List.of(daily)));
            }
        }
        json.add("money", money);
        addColumns(json, Math.max(left, mostCharacters / 2));
        return json;
    }

    private void addColumns(JsonObject json, long mostCharacters) {
        for (int stride = 1; ; ) {
            JsonArray columns = new JsonArray();
            long characters = 0;
            for (int cell = 1; cell < values.length; cell++) {
                if (values[cell].length > 0) {
                    List<Packed> packed = pack(values[cell], stride);
                    for (Packed each : packed) {
                        characters += each.characters();
                    }
                    if (characters <= mostCharacters || stride >= steps) {
                        columns.add(column(cell, packed));
                    }
                }
            }
            if (characters <= mostCharacters || stride >= steps) {
                json.add("columns", columns);
                addTimes(json, stride);
                return;
            }
            stride = longer(stride, (double) characters / (double) mostCharacters);
        }
    }

    /** Thinning keeps three values in place of one. */
    private static int longer(int stride, double excess) {
        double wanted = (stride == 1 ? 3 : stride) * excess;
        for (int each : STRIDES) {
            if (each >= wanted && each > stride) {
                return each;
            }
        }
        int day = STRIDES[STRIDES.length - 1];
        return day * (int) Math.min(TimeGrid.MAX_STEPS, Math.ceil(Math.max(wanted, 1.1 * stride) / day));
    }

    private List<Packed> pack(float[] column, int stride) {
        double[] means = new double[points(stride)];
        if (stride == 1) {
            for (int t = 0; t < steps; t++) {
                means[t] = column[t];
            }
            return List.of(new Packed(means, DIGITS));
        }
        double[] lows = new double[means.length];
        double[] highs = new double[means.length];
        for (int point = 0; point < means.length; point++) {
            double sum = 0;
            int count = 0;
            lows[point] = Double.POSITIVE_INFINITY;
            highs[point] = Double.NEGATIVE_INFINITY;
            for (int t = point * stride; t < Math.min(steps, (point + 1L) * stride); t++) {
                if (!Float.isNaN(column[t])) {
                    sum += column[t];
                    count++;
                    lows[point] = Math.min(lows[point], column[t]);
                    highs[point] = Math.max(highs[point], column[t]);
                }
            }
            means[point] = sum / count;
        }
        return List.of(new Packed(means, DIGITS), new Packed(lows, DIGITS), new Packed(highs, DIGITS));
    }

    private int points(int stride) {
        return (steps + stride - 1) / stride;
    }

    private JsonObject column(int cell, List<Packed> packed) {
        JsonObject column = new JsonObject();
        column.addProperty("heading", headings.get(cell));
        List<String> keys = List.of("values", "lows", "highs");
        for (int i = 0; i < packed.size(); i++) {
            column.add(keys.get(i), packed.get(i).json());
        }
        return column;
    }

    /** The zone's offsets travel with the page, as the reader's browser may have other rules. */
    private void addTimes(JsonObject json, int stride) {
        double[] seconds = new double[points(stride)];
        for (int point = 0; point < seconds.length; point++) {
            seconds[point] = (double) (grid.start(Math.min(steps, (point + 1) * stride)) - grid.start(point * stride));
        }
        json.addProperty("stride", stride);
        json.addProperty("points", seconds.length);
        json.add("seconds", new Packed(seconds, EXACT_DIGITS).json());
        ZoneRules rules = grid.zone().getRules();
        JsonArray clock = new JsonArray();
        for (Instant from = Instant.ofEpochSecond(grid.start(0)); from.getEpochSecond() <= grid.start(steps); ) {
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
