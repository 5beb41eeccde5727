package org.flexfolio.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexfolio.cli.Flexfolio;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private static final Path ROOT = Path.of("..");

    /** With -Dmanual.update, this rewrites the tables instead of failing. */
    @Test
    void theTablesAreThoseOfTheCatalogue() throws IOException {
        List<String> found = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            String current = text;
            for (Map.Entry<String, String> table : Reference.tables().entrySet()) {
                String marker = "<!-- table: " + table.getKey() + " -->\n";
                int start = current.indexOf(marker);
                if (start >= 0) {
                    found.add(table.getKey());
                    current = current.substring(0, start)
                            + marker
                            + table.getValue()
                            + current.substring(current.indexOf("<!-- end -->", start));
                }
            }
            if (Boolean.getBoolean("manual.update")) {
                Files.writeString(page, current);
            }
            assertThat(page).as("run this test with -Dmanual.update").hasContent(current);
        }
        assertThat(found).containsExactlyInAnyOrderElementsOf(Reference.tables().keySet());
    }

    /** A page's {@code folio} blocks add up to one model, and each figure in EUR that the page prints is its result. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/language.md",
                "docs/finance.md",
                "docs/sweeps.md",
                "docs/fleets.md",
                "docs/systems.md"
            })
    void theModelOfAPageRunsAndGivesItsFigures(String name, @TempDir Path folder) throws IOException {
        String page = Files.readString(ROOT.resolve(name));
        Example.BUSINESS_PARK.copyTo(folder);
        Example.MOISL.copyTo(folder);
        Path model =
                Files.writeString(folder.resolve("page.folio"), String.join("\n", all("(?s)```folio\n(.*?)```", page)));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Flexfolio.execute(
                new PrintWriter(out), new PrintWriter(err), "run", model.toString(), "--out", folder.toString());
        assertThat(err.toString()).isEmpty();
        assertThat(exitCode).isZero();
        List<String> results = rows(out.toString());
        for (String printed : rows(page)) {
            assertThat(results).as(printed).anyMatch(result -> agrees(result, printed));
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (String link : all("\\]\\((?!https?:)([^)#]+)[^)]*\\)", Files.readString(page))) {
                assertThat(page.resolveSibling(link)).as(page.toString()).exists();
            }
        }
    }

    private static List<String> rows(String text) {
        return all("(?m)^(\\w+ +optimal .*)$", text);
    }

    /** Two proven results may differ by the gap. */
    private static boolean agrees(String result, String printed) {
        return result.split(" ")[0].equals(printed.split(" ")[0])
                && Math.abs(profit(result) / profit(printed) - 1) <= 1e-4;
    }

    private static double profit(String row) {
        return Double.parseDouble(all("(-?[\\d,.]+) EUR", row).get(2).replace(",", ""));
    }

    private static List<String> all(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.results().map(result -> result.group(1)).toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }
}
