package org.flexfolio.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.cli.Flexfolio;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual prints. Its Java program needs an installation, so {@link DistributionTest} runs that. */
class SnippetsTest {
    private static final Path DOCS = Manual.ROOT.resolve("docs");
    private static final Path VALIDATION = DOCS.resolve("validation.md");

    @TempDir
    Path folder;

    private record Outcome(int exitCode, String out, String err) {}

    static List<Path> pagesWithAModel() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : Manual.pages()) {
            if (!page.equals(VALIDATION) && !Manual.snippets(page, "folio").isEmpty()) {
                pages.add(page);
            }
        }
        return pages;
    }

    /** Each figure in EUR that a page prints is its model's result. */
    @ParameterizedTest
    @MethodSource("pagesWithAModel")
    void theModelsOfAPageRunAndGiveItsFigures(Path page) throws IOException {
        Example.BUSINESS_PARK.copyTo(folder);
        Example.MOISL.copyTo(folder);
        List<String> results = new ArrayList<>();
        for (String model : models(page)) {
            Outcome outcome = run("page.folio", model);
            assertThat(outcome.err()).doesNotContain("warning", "error");
            assertThat(outcome.exitCode()).isZero();
            results.addAll(rows(outcome.out()));
        }
        for (String printed : rows(Files.readString(page))) {
            assertThat(results).as(printed).anyMatch(result -> agrees(result, printed));
        }
    }

    /** The public data are not in the project, so files of the same names and headings stand in, for a day. */
    @Test
    void theModelsThatCheckTheStudiesRun() throws IOException {
        Example.GARROOD.copyTo(folder);
        Example.VAN_ECK.copyTo(folder);
        standIn("NL_CORE.csv", "Price");
        standIn("generation-be-2020.csv", "Solar [MW]");
        standIn("fcr-2020.csv", "NL_SETTLEMENT [EUR/MW/h]");
        Files.writeString(
                folder.resolve("france_2019_05.csv"),
                IntStream.range(0, 24 * 60)
                        .mapToObj(minute ->
                                "2019-05-13 %02d:%02d:00,%d\n".formatted(minute / 60, minute % 60, minute % 21 - 10))
                        .collect(Collectors.joining("", "time,deviation\n", "")));
        for (String model : Manual.snippets(VALIDATION, "folio")) {
            Outcome outcome = run(
                    "page.folio",
                    model.replaceAll("from = (\\d{4})-01-01; until = \\d{4}-01-01", "from = $1-01-01; until = $1-01-02")
                            .replace("until = 2019-06-01", "until = 2019-05-14"));
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            assertThat(Manual.all("(?m)^(\\w+) +(?:optimal|simulated) ", outcome.out()))
                    .isEqualTo(Manual.all("(?m)^scenario (\\w+)", model));
        }
    }

    @Test
    void theTutorialsSlipGivesItsMessage() throws IOException {
        Example.SOLAR_PARK.copyTo(folder);
        Path page = DOCS.resolve("tutorial.md");
        String slip = Manual.snippets(page, "folio").get(0).replace("2 MWh", "2 MW");
        assertThat(run("mine.folio", slip).err())
                .contains(Manual.snippets(page, "text").get(0));
    }

    @Test
    void aConflictIsExplainedInTheManualsWords() throws IOException {
        Outcome outcome = run("plant.folio", """
                portfolio Works {
                  cluster Grid {
                    import_limit = 1 MW
                    load Plant { demand = if month == 7 and weekday == 3 and hour == 14 then 3 MW else 0.5 MW }
                    storage Bess { power = 1 MW; capacity = 4 MWh }
                  }
                }
                market day_ahead Spot { price = 50 EUR/MWh }
                scenario Year for Works { markets = [Spot]; from = 2024-01-01; until = 2025-01-01 }
                """);
        String quoted = Manual.snippets(DOCS.resolve("explanations.md"), "text").get(0);
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(3);
        assertThat(outcome.err()).containsIgnoringWhitespaces(quoted.split("hint:"));
    }

    @Test
    void theTableOfUnitsGivesItsGenerator() throws IOException {
        List<String> snippets = Manual.snippets(DOCS.resolve("fleets.md"), "text");
        Files.writeString(folder.resolve("units.csv"), snippets.get(1));
        Outcome outcome = run(
                "units.folio",
                "let gas = 30 EUR/MWh\nsystem S {\n" + snippets.get(0).replaceFirst("\\{", "{ demand = 200 MW")
                        + "}\nscenario Hour for S { from = 2024-01-01T00:00; until = 2024-01-01T01:00 }");
        assertThat(outcome.out()).as(outcome.err()).contains("12,000.00 EUR");
    }

    @Test
    void everyCallHasACommandAndOptionsThatExist() throws IOException {
        List<String> calls = new ArrayList<>();
        for (Path page : Manual.pages()) {
            for (String script : Manual.snippets(page, "sh")) {
                calls.addAll(Manual.all("(?m)(?:^|&& )(?:\\./)?flexfolio (?!workbench)([^#&\n]+)", script));
            }
        }
        assertThat(calls).isNotEmpty();
        for (String call : calls) {
            String command = call.split(" ")[0];
            Outcome help = execute(command, "--help");
            assertThat(help.out()).as(call).contains("flexfolio " + command);
            Manual.all("(--[\\w-]+)", call).forEach(assertThat(help.out()).as(call)::contains);
        }
    }

    /** A page's snippets add up to one model, until one declares a name again. */
    private static List<String> models(Path page) throws IOException {
        List<String> models = new ArrayList<>();
        String model = "";
        for (String snippet : Manual.snippets(page, "folio")) {
            if (declared(snippet).stream().anyMatch(declared(model)::contains)) {
                models.add(model);
                model = "";
            }
            model += snippet + "\n";
        }
        models.add(model);
        return models;
    }

    private static List<String> declared(String model) {
        return Manual.all("(?m)^(?:portfolio|system|scenario|market \\w+) (\\w+)", model);
    }

    private void standIn(String name, String heading) throws IOException {
        Instant start = Instant.parse("2019-12-31T00:00:00Z");
        Files.writeString(
                folder.resolve(name),
                IntStream.range(0, 72)
                        .mapToObj(hour -> start.plusSeconds(3600L * hour) + "," + (20 + hour / 24 + hour % 24) + "\n")
                        .collect(Collectors.joining("", "time," + heading + "\n", "")));
    }

    private Outcome run(String name, String model) throws IOException {
        Path file = Files.writeString(folder.resolve(name), model);
        return execute("run", file.toString(), "--out", folder.resolve("out").toString());
    }

    private Outcome execute(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Flexfolio.execute(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(exitCode, out.toString(), err.toString().replace(folder + File.separator, ""));
    }

    private static List<String> rows(String text) {
        return Manual.all("(?m)^(\\w+ +optimal .*)$", text);
    }

    /** Two proven results may differ by the gap. */
    private static boolean agrees(String result, String printed) {
        return result.split(" ")[0].equals(printed.split(" ")[0])
                && Math.abs(profit(result) - profit(printed)) <= 1e-4 * Math.abs(profit(printed));
    }

    private static double profit(String row) {
        return Double.parseDouble(Manual.all("(-?[\\d,.]+) EUR", row).get(2).replace(",", ""));
    }
}
