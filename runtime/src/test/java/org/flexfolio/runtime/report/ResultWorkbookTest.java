package org.flexfolio.runtime.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.output.Csv;
import org.flexfolio.runtime.output.Replacement;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.Timeseries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ResultWorkbookTest {
    private static final String FORMULA = "=SUM(1,\"<b>\")";

    /** The clocks go back in its first step. */
    private static final TimeGrid GRID =
            TimeGrid.of("2024-10-27T00:00", "2024-10-27T18:00", "Europe/Amsterdam", Duration.ofHours(6));

    @TempDir
    private Path folder;

    @Test
    void numbersAreNumbersTextIsNoFormulaAndALongTableGoesOnInAnotherSheet() throws Exception {
        Map<String, Replacement.Contents> tables = new LinkedHashMap<>();
        double[] values = {1.5, -2, 3};
        tables.put("timeseries.csv", new Timeseries(GRID, List.of(new Section.Column(FORMULA, t -> values[t]))));
        tables.put("units.csv", text("name,mw\n" + Csv.text(FORMULA) + ",4\n"));
        Path file = folder.resolve("results.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            var summary = JsonParser.parseString("{\"scenario\": \"@S\", \"finance\": {\"cash_flows\": [-5]}}");
            ResultWorkbook.write(summary.getAsJsonObject(), tables, 3, out);
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(cells(zip, 1)).containsExactly("key", "value", "scenario", "@S", "finance.cash_flows.0", -5.0);
            // Excel counts days from the end of 1899.
            assertThat(cells(zip, 2))
                    .containsExactly("start", "utc_offset [h]", FORMULA, 45592.0, 2.0, 1.5, 45592.25, 1.0, -2.0);
            assertThat(cells(zip, 3)).containsExactly("start", "utc_offset [h]", FORMULA, 45592.5, 1.0, 3.0);
            assertThat(cells(zip, 4)).containsExactly("name", "mw", FORMULA, 4.0);
        }
    }

    private static Replacement.Contents text(String csv) {
        return out -> out.write(csv.getBytes(UTF_8));
    }

    private static List<Object> cells(ZipFile zip, int sheet) throws Exception {
        NodeList strings = parse(zip, "xl/sharedStrings.xml").getElementsByTagName("si");
        Document document = parse(zip, "xl/worksheets/sheet" + sheet + ".xml");
        assertThat(document.getElementsByTagName("f").getLength()).isZero();
        NodeList cells = document.getElementsByTagName("c");
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < cells.getLength(); i++) {
            Element cell = (Element) cells.item(i);
            values.add(
                    cell.getAttribute("t").equals("s")
                            ? strings.item(Integer.parseInt(cell.getTextContent()))
                                    .getTextContent()
                            : Double.valueOf(cell.getTextContent()));
        }
        return values;
    }

    private static Document parse(ZipFile zip, String name) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(zip.getInputStream(zip.getEntry(name)));
    }
}
