package org.flexfolio.runtime.launch;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexfolio.runtime.results.Caveat;
import org.flexfolio.runtime.results.Findings;

/** The short table with which a run ends. */
final class ResultTable {
    private static final List<String> HEADINGS =
            List.of("Scenario", "Status", "Revenue", "Costs", "Profit", "Gap", "Seconds", "System cost");
    private static final int TEXT_COLUMNS = 2;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean anyResult;
    private boolean anySystem;

    /** In a system, revenue, costs and profit are those of its project. */
    void add(Findings result) {
        JsonObject summary = result.summary();
        String currency = result.scenario().currency();
        String status = summary.get("status").getAsString();
        double revenue = summary.get("revenue").getAsDouble();
        double profit = summary.get("profit").getAsDouble();
        JsonElement gap = summary.get("gap");
        anyResult = true;
        anySystem |= summary.has("system");
        rows.add(List.of(
                result.scenario().name(),
                status,
                money(revenue, currency),
                money(revenue - profit, currency),
                money(profit, currency),
                status.equals("simulated")
                        ? "-"
                        : Caveat.percent(
                                gap.isJsonNull() ? OptionalDouble.empty() : OptionalDouble.of(gap.getAsDouble())),
                String.format(Locale.ROOT, "%.1f", summary.get("seconds").getAsDouble()),
                summary.has("system")
                        ? money(summary.getAsJsonObject("system").get("cost").getAsDouble(), currency)
                        : ""));
    }

    void add(String scenario, Failure failure) {
        rows.add(List.of(scenario, failure.exitCode() == ExitCode.INFEASIBLE ? "infeasible" : "failed"));
    }

    /** What a scenario's variations have shown. */
    void note(String scenario, List<String> findings) {
        anyResult = true;
        findings.forEach(finding -> notes.add(scenario + ": " + finding));
    }

    private static String money(double amount, String currency) {
        return String.format(Locale.ROOT, "%,.2f %s", Math.abs(amount) < 0.005 ? 0 : amount, currency);
    }

    /** Prints nothing if no scenario has a result: the faults have said it all. */
    void print(PrintWriter out, Path folder) {
        if (!anyResult) {
            return;
        }
        List<List<String>> all = Stream.concat(
                        Stream.of(anySystem ? HEADINGS : HEADINGS.subList(0, HEADINGS.size() - 1)), rows.stream())
                .toList();
        int[] widths = new int[HEADINGS.size()];
        for (List<String> row : all) {
            for (int c = 0; c < row.size(); c++) {
                widths[c] = Math.max(widths[c], row.get(c).length());
            }
        }
        for (List<String> row : all) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < row.size(); c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append(c < TEXT_COLUMNS ? row.get(c) + padding : padding + row.get(c))
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
        notes.forEach(out::println);
        out.println("Results are in " + folder);
        out.flush();
    }
}
