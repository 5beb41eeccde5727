package org.flexfolio.runtime.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.output.Csv;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.Timeseries;
import org.junit.jupiter.api.Test;

class ExcerptTest {
    @Test
    void packingKeepsSixDigitsOfTheLargestValueAndEveryZeroAndGap() {
        Random random = new Random(8);
        for (int trial = 0; trial < 200; trial++) {
            double size = Math.pow(10, random.nextInt(16) - 6);
            double[] values = new double[1 + random.nextInt(300)];
            for (int i = 0; i < values.length; i++) {
                double[] choices = {0, Double.NaN, values[Math.max(0, i - 1)], size * random.nextGaussian()};
                values[i] = choices[random.nextInt(choices.length)];
            }
            double largest = Arrays.stream(values)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            double[] found = Unpacked.of(new Packed(values, 6).json());
            assertThat(found).hasSameSizeAs(values);
            for (int i = 0; i < values.length; i++) {
                assertThat(found[i]).isCloseTo(values[i], within(values[i] == 0 ? 0 : 5.1e-6 * largest));
            }
        }
    }

    @Test
    void rowsAreSplitWhereverTheWritesEnd() throws IOException {
        List<String> texts = List.of("a,b", "\"", "say \"hi\"", "=1+1", "two\nlines", "", "Größe", "'tis");
        byte[] csv = (texts.stream().map(Csv::text).collect(Collectors.joining(","))
                        + "\n-12.5,1234567.123456789012,-,1.2.3\n")
                .getBytes(UTF_8);
        for (int cut = 0; cut <= csv.length; cut++) {
            List<Object> found = new ArrayList<>();
            CsvRows rows = new CsvRows() {
                @Override
                void row() {
                    found.add(found.isEmpty() ? texts() : List.of(number(0), number(1), number(2), number(3)));
                }
            };
            rows.write(csv, 0, cut);
            rows.write(csv, cut, csv.length - cut);
            assertThat(found).containsExactly(texts, List.of(-12.5, 1234567.123456789012, Double.NaN, Double.NaN));
        }
    }

    @Test
    void seriesThatDoNotFitAreThinnedToTheirMeansAndPeaks() {
        TimeGrid grid = Cases.grid(10_001, Cases.QUARTER);
        double[] values =
                new Random(3).ints(grid.steps(), -999, 1000).asDoubleStream().toArray();
        Timeseries series = new Timeseries(
                grid,
                List.of(
                        new Section.Column("B.charge [MW]", t -> values[t]),
                        new Section.Column("Spot.revenue [EUR]", t -> 0.25)));
        assertThat(Unpacked.of(first(SeriesExcerpt.of(series, "EUR", 100_000), "columns")
                        .get("values")))
                .containsExactly(values);

        JsonObject thinned = SeriesExcerpt.of(series, "EUR", 6000);
        assertThat(thinned.get("columns").toString().length()).isLessThan(6000);
        int stride = thinned.get("stride").getAsInt();
        double[] means = Unpacked.of(first(thinned, "columns").get("values"));
        double[] lows = Unpacked.of(first(thinned, "columns").get("lows"));
        double[] highs = Unpacked.of(first(thinned, "columns").get("highs"));
        assertThat(means).hasSize((values.length + stride - 1) / stride);
        for (int point = 0; point < means.length; point++) {
            var run = Arrays.stream(values, point * stride, Math.min(values.length, (point + 1) * stride))
                    .summaryStatistics();
            assertThat(new double[] {lows[point], means[point], highs[point]})
                    .containsExactly(new double[] {run.getMin(), run.getAverage(), run.getMax()}, within(0.001));
        }
        assertThat(Arrays.stream(Unpacked.of(first(thinned, "money").get("values")))
                        .sum())
                .isEqualTo(0.25 * values.length);
        assertThat(Arrays.stream(Unpacked.of(thinned.get("seconds"))).sum()).isEqualTo(900.0 * values.length);
    }

    private static JsonObject first(JsonObject series, String key) {
        return series.getAsJsonArray(key).get(0).getAsJsonObject();
    }

    @Test
    void aLargeSweepKeepsEveryPointAndAnotherTableItsFirstRows() throws IOException {
        byte[] csv = IntStream.range(0, 6000)
                .mapToObj(row -> row + ",optimal,EUR,7," + 2 * row + ",\n")
                .collect(Collectors.joining("", "size [MW],status,currency,assets.B.cycles,profit,note\n", ""))
                .getBytes(UTF_8);
        TableExcerpt sweep = new TableExcerpt("sweep.csv");
        sweep.write(csv);
        assertThat(sweep.json().get("headings")).hasToString("[\"size [MW]\",\"status\",\"currency\",\"profit\"]");
        var points = sweep.json().getAsJsonArray("rows");
        for (int row : new int[] {1, 5999}) {
            assertThat(points.get(row).getAsJsonArray().get(3).getAsInt()).isEqualTo(2 * row);
        }
        TableExcerpt other = new TableExcerpt("homes.csv");
        other.write(csv);
        assertThat(other.json().getAsJsonArray("rows").size()).isBetween(100, 5999);
        assertThat(other.json().get("total").getAsInt()).isEqualTo(6000);
    }
}
