package org.flexfolio.runtime.sweep;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexfolio.data.input.Usage;
import org.flexfolio.runtime.output.Csv;

/** How far each input alone moves the NPV or the profit, the widest swing first. */
final class Tornado {
    private record Tried(double value, String status, OptionalDouble worth, String note) {}

    private final List<Variation> inputs;
    private final IdentityHashMap<Variation, List<Tried>> tried = new IdentityHashMap<>();
    private final OptionalDouble base;
    private final Map<String, Usage.Quantity> stated;
    private String measure;

    /** @param stated the numbers of the scenario as written */
    Tornado(List<Variation> inputs, Summary own, Map<String, Usage.Quantity> stated) {
        this.inputs = inputs;
        this.stated = stated;
        base = own.worth();
        measure = own.measure();
    }

    List<Point> points(int firstNumber) {
        List<Point> points = new ArrayList<>();
        for (Variation input : inputs) {
            input.values().forEach(value -> points.add(Point.of(firstNumber + points.size(), input, value)));
        }
        return points;
    }

    void add(Point point, Summary summary) {
        Point.Choice choice = point.choices().get(0);
        tried.computeIfAbsent(choice.variation(), first -> new ArrayList<>())
                .add(new Tried(choice.value(), summary.status(), summary.worth(), summary.note()));
        if (summary.hasResult()) {
            measure = summary.measure();
        }
    }

    /** In words; empty if nothing has a result. */
    Optional<String> widest() {
        return sorted().stream()
                .filter(input -> swing(input).isPresent())
                .findFirst()
                .map(input -> "the widest swing is that of " + input.label());
    }

    JsonArray json() {
        JsonArray bars = new JsonArray();
        for (Variation input : sorted()) {
            JsonObject bar = new JsonObject();
            bar.addProperty("input", input.label());
            bar.addProperty("unit", input.unit());
            bar.addProperty("stated", stated(input).orElse(null));
            bar.addProperty("measure", measure);
            bar.addProperty("base", figure(base).orElse(null));
            bar.addProperty(
                    "lowest",
                    range(input).map(range -> Summary.exact(range.getMin())).orElse(null));
            bar.addProperty(
                    "highest",
                    range(input).map(range -> Summary.exact(range.getMax())).orElse(null));
            bar.addProperty("swing", swing(input).orElse(null));
            JsonArray points = new JsonArray();
            tried(input).forEach(each -> points.add(json(each)));
            bar.add("points", points);
            bars.add(bar);
        }
        return bars;
    }

    private JsonObject json(Tried each) {
        JsonObject point = new JsonObject();
        point.addProperty("value", Summary.exact(each.value()));
        point.addProperty("status", each.status());
        point.addProperty("result", figure(each.worth()).orElse(null));
        point.addProperty("change", change(each).orElse(null));
        return point;
    }

    void writeCsv(OutputStream out) throws IOException {
        Csv.row(List.of("input", "unit", "stated", "value", "status", measure, "change", "swing", "note"), out);
        for (Variation input : sorted()) {
            String swing = cell(swing(input));
            for (Tried each : tried(input)) {
                Csv.row(
                        List.of(
                                Csv.text(input.label()),
                                Csv.text(input.unit()),
                                cell(stated(input)),
                                Summary.exact(each.value()).toPlainString(),
                                each.status(),
                                cell(figure(each.worth())),
                                cell(change(each)),
                                swing,
                                Csv.text(each.note())),
                        out);
            }
        }
    }

    private List<Variation> sorted() {
        return inputs.stream()
                .sorted(Comparator.comparing(
                        input -> swing(input).map(BigDecimal::negate).orElse(BigDecimal.ONE)))
                .toList();
    }

    private List<Tried> tried(Variation input) {
        return tried.getOrDefault(input, List.of());
    }

    /** A bar starts at the scenario's own figure, also if all the values lie on one side of it. */
    private Optional<DoubleSummaryStatistics> range(Variation input) {
        DoubleSummaryStatistics range = tried(input).stream()
                .flatMapToDouble(each -> each.worth().stream())
                .summaryStatistics();
        if (range.getCount() == 0) {
            return Optional.empty();
        }
        base.ifPresent(range);
        return Optional.of(range);
    }

    private Optional<BigDecimal> swing(Variation input) {
        return range(input).map(range -> Summary.difference(range.getMax(), range.getMin()));
    }

    private Optional<BigDecimal> change(Tried each) {
        return each.worth().isPresent() && base.isPresent()
                ? Optional.of(Summary.difference(each.worth().getAsDouble(), base.getAsDouble()))
                : Optional.empty();
    }

    private Optional<BigDecimal> stated(Variation input) {
        return Optional.ofNullable(stated.get(input.name()))
                .filter(number -> Double.isFinite(number.value()))
                .map(number -> Summary.tidy(input.fromBase(number.value())));
    }

    private static Optional<BigDecimal> figure(OptionalDouble worth) {
        return worth.stream().mapToObj(Summary::exact).findAny();
    }

    private static String cell(Optional<BigDecimal> number) {
        return number.map(BigDecimal::toPlainString).orElse("");
    }
}
