package org.flexfolio.runtime.launch;

import static org.flexfolio.runtime.Cases.HERE;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.sweep.Variation;

/** A study of four hours with variations, as the generator writes one. */
record Swept(Function<Inputs, Scenario> build, List<Variation> variations) implements Study {
    /** What a run printed and wrote. */
    record Run(int exitCode, String out, String err, Path folder) {
        JsonObject summary() throws IOException {
            return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                    .getAsJsonObject();
        }

        /** The value at this dotted key in each entry of one of the summary's lists. */
        List<String> each(String list, String key) throws IOException {
            return summary().getAsJsonArray(list).asList().stream()
                    .map(entry -> at(entry, key))
                    .toList();
        }

        List<String> lines(String table) throws IOException {
            return Files.readAllLines(folder.resolve(table));
        }

        private static String at(JsonElement entry, String key) {
            JsonElement found = entry;
            for (String part : key.split("\\.", -1)) {
                found = found == null ? null : found.getAsJsonObject().get(part);
            }
            return found == null ? "" : found.toString().replace("\"", "");
        }
    }

    Swept(Function<Inputs, Scenario> build, Variation... variations) {
        this(build, List.of(variations));
    }

    /** Buys at 10 and 20, sells at {@code peak} and 50, and pays {@code wear} on what it sells. */
    static Scenario trade(Inputs inputs) {
        return Cases.spot(
                Cases.battery()
                        .power(inputs.number("P.B.power", "MW", 1))
                        .capacity(inputs.number("P.B.capacity", "MWh", 2))
                        .wearCost(inputs.number("wear", "EUR/MWh", 0)),
                10,
                20,
                inputs.number("peak", "EUR/MWh", 100),
                50);
    }

    static Variation capacities(double... mwh) {
        return Variation.sweep("P.B.capacity", "B.capacity", "MWh", HERE, mwh);
    }

    @Override
    public String name() {
        return "S";
    }

    @Override
    public TimeGrid grid() {
        return Cases.grid(4, Cases.HOUR);
    }

    @Override
    public Scenario scenario(Inputs inputs) {
        return build.apply(inputs);
    }

    Run run(Path folder, String... options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(Stream.of("--out", folder.toString()), Stream.of(options))
                .toArray(String[]::new);
        int exitCode = Standalone.run(
                args, Swept.class, List.of(this), new PrintWriter(out, true), new PrintWriter(err, true));
        return new Run(exitCode, out.toString(), err.toString(), folder.resolve(name()));
    }
}
