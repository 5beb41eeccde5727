package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.flexfolio.runtime.output.Replacement;
import org.flexfolio.runtime.results.Timeseries;

/** The summary and each table on a sheet. A cell holds a number, a time or text, and never a formula. */
final class ResultWorkbook extends CsvRows {
    static final String FILE = "results.xlsx";

    private static final int LONGEST_TEXT = 32_767;
    private static final int FLUSH_AT = 1000;

    private final Workbook book;
    private final String name;
    private final int mostRows;
    /** Excel's times have no zone, so {@code start} becomes the local time and its offset. */
    private final boolean isTimeseries;

    private final List<String> headings = new ArrayList<>();
    private Worksheet sheet;
    private int sheets = 1;
    private int row;

    private ResultWorkbook(Workbook book, String file, boolean isTimeseries, int mostRows) {
        this.book = book;
        this.mostRows = mostRows;
        name = file.replaceFirst("\\.csv$", "");
        this.isTimeseries = isTimeseries;
        sheet = book.newWorksheet(name);
    }

    static void write(JsonObject summary, Map<String, Replacement.Contents> tables, OutputStream out)
            throws IOException {
        write(summary, tables, Worksheet.MAX_ROWS, out);
    }

    /** A table of more than {@code mostRows} goes on in further sheets. */
    static void write(JsonObject summary, Map<String, Replacement.Contents> tables, int mostRows, OutputStream out)
            throws IOException {
        Workbook book = new Workbook(out, "Flexfolio", null);
        writeSummary(summary, book.newWorksheet("summary"));
        for (Map.Entry<String, Replacement.Contents> table : tables.entrySet()) {
            ResultWorkbook rows =
                    new ResultWorkbook(book, table.getKey(), table.getValue() instanceof Timeseries, mostRows);
            table.getValue().writeTo(rows);
            rows.sheet.finish();
        }
        book.finish();
    }

    private static void writeSummary(JsonObject summary, Worksheet sheet) throws IOException {
        Map<String, JsonElement> figures = new LinkedHashMap<>();
        summary.asMap().forEach((key, value) -> flatten(key, value, figures));
        head(sheet, List.of("key", "value"));
        sheet.width(0, 48);
        sheet.width(1, 24);
        int row = 1;
        for (Map.Entry<String, JsonElement> figure : figures.entrySet()) {
            text(sheet, row, 0, figure.getKey());
            if (figure.getValue() instanceof JsonPrimitive value && value.isNumber()) {
                sheet.value(row, 1, value.getAsDouble());
            } else if (figure.getValue() instanceof JsonPrimitive value) {
                text(sheet, row, 1, value.getAsString());
            }
            row++;
        }
        sheet.finish();
    }

    private static void flatten(String key, JsonElement value, Map<String, JsonElement> figures) {
        if (value instanceof JsonObject object) {
            object.asMap().forEach((inner, child) -> flatten(key + "." + inner, child, figures));
        } else if (value instanceof JsonArray list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(key + "." + i, list.get(i), figures);
            }
        } else {
            figures.put(key, value);
        }
    }

    @Override
    void row() throws IOException {
        if (headings.isEmpty()) {
            headings.addAll(texts());
            if (isTimeseries) {
                headings.add(1, "utc_offset [h]");
            }
            begin();
            return;
        }
        if (headings.size() > Worksheet.MAX_COLS) {
            return;
        }
        if (row == mostRows) {
            sheet.finish();
            sheet = book.newWorksheet(name + " " + ++sheets);
            begin();
        }
        int shift = isTimeseries ? 1 : 0;
        if (isTimeseries) {
            OffsetDateTime start = OffsetDateTime.parse(text(0));
            sheet.value(row, 0, start.toLocalDateTime());
            sheet.style(row, 0).format("yyyy-mm-dd hh:mm:ss").set();
            sheet.value(row, 1, start.getOffset().getTotalSeconds() / 3600.0);
        }
        for (int cell = shift; cell < cells(); cell++) {
            double number = number(cell);
            if (Double.isFinite(number)) {
                sheet.value(row, cell + shift, number);
            } else {
                text(sheet, row, cell + shift, text(cell));
            }
        }
        if (++row % FLUSH_AT == 0) {
            sheet.flush();
        }
    }

    private void begin() {
        head(
                sheet,
                headings.size() > Worksheet.MAX_COLS
                        ? List.of("A sheet cannot hold the " + headings.size() + " columns of " + name + ".csv")
                        : headings);
        row = 1;
    }

    private static void head(Worksheet sheet, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            text(sheet, 0, column, headings.get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.min(60, Math.max(20, headings.get(column).length() + 2)));
        }
        sheet.freezePane(1, 1);
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
    }
}
