package org.flexfolio.dsl.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Table;
import org.flexfolio.dsl.ui.driver.Screen;
import org.flexfolio.dsl.ui.driver.WorkbenchCase;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.junit.jupiter.api.Test;

class ResultsTest extends WorkbenchCase {
    private static final int YEAR = 35_136;
    private static final String SUMMARY = """
            {"format": 1, "scenario": "Base", "currency": "GBP", "steps": 35136, "status": "feasible", "gap": null,
             "revenue": 81234.56, "costs": {"fees": 0.0, "wear": 12.5, "fuel": 3}, "profit": 81222.06,
             "assets": {"Bess": {"charged_mwh": 1234.56, "final_soc": 0.5}},
             "sites": {"Farm": {"market_value": 8}}, "finance": {"irr": 0.0725, "novel": 3}}
            """;

    private ResultsPane show(String summary, String series) throws IOException {
        write("sizes.folio", "let size = 1 MWh\n");
        write("a.folio", "import \"sizes.folio\"\n" + MODEL);
        Path folder = Files.createDirectories(path("out/a/Base"));
        Files.writeString(folder.resolve("summary.json"), summary);
        Files.writeString(folder.resolve("timeseries.csv"), series);
        ModelEditor.open(Screen.page(), path("a.folio"), true);
        Screen.settle();
        return ((ResultsView) Screen.page().findView(ResultsView.ID)).pane();
    }

    private static String year(int peakStep) {
        StringBuilder rows = new StringBuilder(
                "start,Bess.charge [MW],Bess.discharge [MW],Bess.soc [%],Spot.price [EUR/MWh],Spot.revenue [EUR]\n");
        ZonedDateTime first = ZonedDateTime.parse("2024-01-01T00:00+01:00[Europe/Amsterdam]");
        for (int step = 0; step < YEAR; step++) {
            rows.append(first.plusMinutes(15L * step).toOffsetDateTime())
                    .append(",0,1,50,")
                    .append(step == peakStep ? 900 : 40)
                    .append(",0\n");
        }
        return rows.toString();
    }

    @Test
    void aYearOfQuarterHoursIsChartedWithItsOnePeak() throws IOException {
        Chart chart = show(SUMMARY, year(YEAR / 2)).chart;
        assertThat(chart.panels()).extracting(Panel::unit).containsExactly("EUR/MWh", "MW", "%");
        assertThat(chart.visibleSteps()).isEqualTo(7 * 96);
        Screen.mouse(chart, SWT.MouseDoubleClick, 100, 20, 0, 2);
        assertThat(chart.visibleSteps()).isEqualTo(YEAR);

        ImageData picture = Screen.picture(chart, chart::paint);
        int y = picture.height / 7;
        assertThat(IntStream.range(52, picture.width)
                        .filter(x ->
                                picture.palette.getRGB(picture.getPixel(x, y)).getHSB()[1] > 0.3))
                .as("the coloured pixels high in the price panel")
                .singleElement()
                .matches(x -> Math.abs(x - picture.width / 2) < 30);

        Screen.mouse(chart, SWT.MouseVerticalWheel, 100, 20, 0, 3);
        assertThat(chart.visibleSteps()).isLessThan(YEAR);
        Screen.mouse(chart, SWT.MouseDoubleClick, 100, 20, 0, 2);
        assertThat(chart.visibleSteps()).isEqualTo(YEAR);
    }

    @Test
    void anEnvelopeKeepsEveryExtreme() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            float[] values = new float[2 + random.nextInt(5000)];
            int peak = random.nextInt(values.length);
            values[peak] = 7;
            values[(peak + 1) % values.length] = -3;
            Envelope envelope = Envelope.of(values, 0, values.length, 1 + random.nextInt(1500));
            assertThat(List.of(envelope.bottom(), envelope.top())).containsExactly(-3.0, 7.0);
        }
    }

    @Test
    void figuresCarryTheirUnitsAndAnUnprovenGapSaysSo() throws IOException {
        Table table = Screen.all(Table.class, show(SUMMARY, "start\n")).get(0);
        assertThat(table.getItems())
                .extracting(row -> row.getText(0) + ": " + row.getText(1))
                .startsWith("Profit: 81,222 GBP", "Revenue: 81,235 GBP", "Fees: 0.00 GBP", "Wear: 12.50 GBP")
                .contains("Fuel: 3.00 GBP", "Farm: ", "Market value: 8.00 GBP")
                .contains("Gap: not proven", "Charged: 1,235 MWh", "Final soc: 50 %", "IRR: 7.25 %", "Novel: 3");
    }

    @Test
    void aDamagedTimeseriesIsNamedWithItsLine() throws IOException {
        ResultsPane pane = show(SUMMARY, "start,Bess.soc [%]\n2024-01-01T00:00Z,50\n2024-01-01T01:00Z,half\n");
        assertThat(Screen.labels(pane)).contains("line 3 of timeseries.csv");
        assertThat(pane.chart.panels()).isEmpty();
    }

    @Test
    void resultsSayThatAnImportHasChangedSince() throws IOException {
        ResultsPane pane = show(SUMMARY, "start\n");
        assertThat(Screen.labels(pane)).doesNotContain("has changed");
        write("sizes.folio", "let size = 2 MWh\n");
        Screen.eventually(() -> assertThat(Screen.labels(pane)).contains("sizes.folio has changed since"));
    }

    @Test
    void aDamagedSummaryShowsNoFigures() throws IOException {
        ResultsPane pane = show("{\"profit\": ", "start\n");
        assertThat(Screen.labels(pane)).contains("summary.json is no valid JSON");
        assertThat(Screen.all(Table.class, pane).get(0).getItems()).isEmpty();
    }
}
