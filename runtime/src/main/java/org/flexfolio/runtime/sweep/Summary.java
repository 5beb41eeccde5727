package org.flexfolio.runtime.sweep;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexfolio.data.fault.Fault;

/** What summary.json says of one run, which may be that it has no result. */
public record Summary(JsonObject json) {
    public static final String INFEASIBLE = "infeasible";
    /** A value has no meaning. */
    public static final String INVALID = "invalid";
    /** The solver or the machine failed, so another try may end otherwise. */
    public static final String FAILED = "failed";

    private static final int FORMAT = 1;
    private static final MathContext DIGITS = new MathContext(12);

    public static Summary withoutResult(String scenario, String status, Fault cause) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("scenario", scenario);
        json.addProperty("status", status);
        JsonObject error = describe(cause);
        error.addProperty("hint", cause.hint());
        json.add("error", error);
        json.add("warnings", new JsonArray());
        return new Summary(json);
    }

    public static Summary parse(String line) {
        return new Summary(JsonParser.parseString(line).getAsJsonObject());
    }

    /** The JSON without a line break. */
    public String line() {
        return json.toString();
    }

    public String status() {
        return json.get("status").getAsString();
    }

    public boolean hasResult() {
        return !json.has("error");
    }

    /** Why there is no result; empty if there is one. */
    public String error() {
        return hasResult() ? "" : json.getAsJsonObject("error").get("message").getAsString();
    }

    /** The first message of each code. */
    Map<String, String> warnings() {
        Map<String, String> messages = new LinkedHashMap<>();
        for (JsonElement each : json.getAsJsonArray("warnings")) {
            JsonObject warning = each.getAsJsonObject();
            messages.putIfAbsent(
                    warning.get("code").getAsString(), warning.get("message").getAsString());
        }
        return messages;
    }

    /** Its warnings' codes, or why it has no result. */
    String note() {
        return hasResult() ? String.join(" ", warnings().keySet()) : error();
    }

    void add(Fault warning) {
        json.getAsJsonArray("warnings").add(describe(warning));
    }

    /** Puts the warnings of its inputs before its own. They name files as this machine has them. */
    Summary after(List<Fault> earlier) {
        JsonArray all = new JsonArray();
        earlier.forEach(warning -> all.add(describe(warning)));
        all.addAll(json.getAsJsonArray("warnings"));
        json.add("warnings", all);
        return this;
    }

    /** The key of the figure by which runs are compared. */
    String measure() {
        return json.has("finance") ? "finance.npv" : "profit";
    }

    String measureInWords() {
        return json.has("finance") ? "NPV" : "profit";
    }

    /** The NPV, or without finance the profit. */
    OptionalDouble worth() {
        return Optional.ofNullable(
                        json.has("finance") ? json.getAsJsonObject("finance").get("npv") : json.get("profit"))
                .filter(JsonElement::isJsonPrimitive)
                .stream()
                .mapToDouble(JsonElement::getAsDouble)
                .findAny();
    }

    String currency() {
        return hasResult() ? json.get("currency").getAsString() : "";
    }

    /** The shortest decimal that gives this double. */
    static BigDecimal exact(double value) {
        return plain(BigDecimal.valueOf(value));
    }

    /** Without the digits that are only rounding. */
    static BigDecimal tidy(double value) {
        return plain(BigDecimal.valueOf(value).round(DIGITS));
    }

    /** Of two figures, without the noise that subtracting doubles leaves. */
    static BigDecimal difference(double figure, double other) {
        return plain(exact(figure).subtract(exact(other)));
    }

    private static BigDecimal plain(BigDecimal value) {
        return new BigDecimal(value.stripTrailingZeros().toPlainString());
    }

    private static JsonObject describe(Fault fault) {
        JsonObject json = new JsonObject();
        json.addProperty("code", fault.code());
        json.addProperty("at", fault.origin().toString());
        json.addProperty("message", fault.message());
        return json;
    }
}
