package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** What the report keeps of a further table: its first rows or, of a sweep, every point with its main figures. */
final class TableExcerpt extends CsvRows {
    private static final String SWEEP = "sweep.csv";
    private static final int MOST_CELLS = 20_000;
    private static final Pattern MEASURE = Pattern.compile(
            "revenue|profit|finance\\.(npv|irr|payback_years)|system\\.cost|uncertainty\\.expected_profit");

    private final String name;
    private final JsonArray headings = new JsonArray();
    private final List<Integer> kept = new ArrayList<>();
    /** The cells that a sweep keeps once it is too large for all. */
    private final List<Integer> main = new ArrayList<>();

    private final List<JsonArray> rows = new ArrayList<>();
    private long total;

    TableExcerpt(String name) {
        this.name = name;
    }

    @Override
    void row() {
        if (headings.isEmpty()) {
            List<String> texts = texts();
            IntPredicate isMain = cell -> cell <= texts.lastIndexOf("currency")
                    || MEASURE.matcher(texts.get(cell)).matches();
            for (int cell = 0; cell < cells(); cell++) {
                headings.add(texts.get(cell));
                kept.add(cell);
                if (isMain.test(cell)) {
                    main.add(cell);
                }
            }
            return;
        }
        total++;
        if (total * kept.size() > MOST_CELLS && total > 1) {
            if (!name.equals(SWEEP)) {
                return;
            }
            narrow();
        }
        JsonArray row = new JsonArray();
        for (int cell : kept) {
            double number = cell < cells() ? number(cell) : Double.NaN;
            if (Double.isFinite(number)) {
                row.add(number);
            } else {
                row.add(cell < cells() ? text(cell) : "");
            }
        }
        rows.add(row);
    }

    private void narrow() {
        if (kept.size() > main.size()) {
            kept.retainAll(main);
            rows.replaceAll(this::select);
        }
    }

    private JsonArray select(JsonArray whole) {
        JsonArray part = new JsonArray();
        kept.forEach(cell -> part.add(whole.get(cell)));
        return part;
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.add("headings", select(headings));
        JsonArray all = new JsonArray();
        rows.forEach(all::add);
        json.add("rows", all);
        json.addProperty("total", total);
        return json;
    }
}
