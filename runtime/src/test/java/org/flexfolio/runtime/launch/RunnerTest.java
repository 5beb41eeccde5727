package org.flexfolio.runtime.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.spot;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FixedPriceMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Site;
import org.flexfolio.runtime.model.Solar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private record Given(String name, TimeGrid grid, Function<Inputs, Scenario> build) implements Study {
        Given(String name, Scenario scenario) {
            this(name, scenario.grid(), inputs -> scenario);
        }

        @Override
        public Scenario scenario(Inputs inputs) {
            return build.apply(inputs);
        }
    }

    private int run(List<String> options, Study... studies) {
        String[] args = options.toArray(String[]::new);
        return Standalone.run(
                args, RunnerTest.class, List.of(studies), new PrintWriter(out, true), new PrintWriter(err, true));
    }

    private int run(Study... studies) {
        return run(List.of("--out", folder.toString()), studies);
    }

    private JsonObject summary() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("S/summary.json")))
                .getAsJsonObject();
    }

    private double figure(String... keys) throws IOException {
        JsonElement found = summary();
        for (String key : keys) {
            found = found.getAsJsonObject().get(key);
        }
        return found.getAsDouble();
    }

    @Test
    void writesARowAStepAndASummary() throws IOException {
        assertThat(run(new Given("S", spot(battery().power(0.003).capacity(0.009), 100, 200.5))))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("S/timeseries.csv")))
                .containsExactly(
                        "start,Spot.price [EUR/MWh],Spot.position [MW],Spot.revenue [EUR],B.charge [MW],B.discharge [MW],B.soc [%],B.market_value [EUR]",
                        "2024-01-01T00:00:00+00:00,100,-0.003,-0.3,0.003,0,33.333333333,-0.3",
                        "2024-01-01T01:00:00+00:00,200.5,0.003,0.6015,0,0.003,0,0.6015");
        assertThat(figure("profit")).isEqualTo(0.3015);
        assertThat(summary().get("status").getAsString()).isEqualTo("optimal");
        assertThat(summary().get("solver").getAsString()).isEqualTo("dynamic");
        assertThat(out.toString()).contains("optimal", "0.30 EUR");
    }

    @Test
    void theRepeatedHourHasTwoOffsets() throws IOException {
        run(new Given(
                "S",
                scenario(
                        TimeGrid.of("2024-10-27T01:00", "2024-10-27T03:00", "Europe/Amsterdam", Duration.ofHours(1)))));
        assertThat(Files.readAllLines(folder.resolve("S/timeseries.csv")))
                .containsExactly(
                        "start", "2024-10-27T01:00:00+02:00", "2024-10-27T02:00:00+02:00", "2024-10-27T02:00:00+01:00");
    }

    @Test
    void marketValuesAddUpUnderAContract() throws IOException {
        Site north = Site.named("North")
                .add(Solar.named("Unit")
                        .available(each(1, 3))
                        .subsidy(10)
                        .capex(500)
                        .opex(1));
        Site south = Site.named("South").add(Load.named("Unit").demand(2));
        Scenario scenario = scenario(
                grid(2, Duration.ofHours(1)),
                Cluster.named("G").importFee(7).add(north).add(south));
        run(new Given(
                "S", scenario.add(FixedPriceMarket.named("Retail").buyPrice(300).sellPrice(50))));
        assertThat(figure("assets", "North.Unit", "market_value")).isEqualTo(450);
        assertThat(figure("sites", "South", "market_value")).isEqualTo(-700);
        assertThat(figure("clusters", "G", "market_value")).isEqualTo(-250);
        assertThat(figure("revenue")).isEqualTo(-210);
        assertThat(figure("profit")).isEqualTo(-217);
        assertThat(figure("capex")).isEqualTo(500);
        assertThat(figure("opex_per_year")).isEqualTo(8760);
    }

    @Test
    void aNameStaysText() throws IOException {
        run(new Given("S", spot(Load.named("=a,\"b\"").demand(1), 1)));
        assertThat(Files.readString(folder.resolve("S/timeseries.csv"))).contains(",\"'=a,\"\"b\"\".demand [MW]\",");
        assertThat(figure("assets", "=a,\"b\"", "consumed_mwh")).isEqualTo(1);
    }

    @Test
    void whatWasFilledIsInTheSummary() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.csv"),
                "time,price [EUR/MWh]\n2024-01-01T00:00Z,1\n2024-01-01T01:00Z,\n2024-01-01T02:00Z,3\n");
        run(new Given(
                "S",
                grid(3, Duration.ofHours(1)),
                inputs -> scenario(inputs.grid(), battery())
                        .add(DayAheadMarket.named("Spot")
                                .price(inputs.read(
                                        Cases.HERE, ReadOptions.none().gaps(Gaps.HOLD), file.toString())))));
        assertThat(summary().getAsJsonArray("warnings")).hasSize(1);
        assertThat(err.toString()).contains("case.folio:7:1: warning");
    }

    @Test
    void anInfeasibleScenarioKeepsItsOldResultsAndStopsNoOther() throws IOException {
        run(new Given("S", spot(battery(), 100, 200)));
        Path notes = Files.writeString(folder.resolve("S/notes.txt"), "mine");
        Study unreachable = new Given("S", spot(battery().capacity(10).socFinal(1), 10, 20));
        assertThat(run(unreachable, new Given("T", spot(battery(), 1, 2)))).isEqualTo(ExitCode.INFEASIBLE);
        assertThat(err.toString()).contains("case.folio:7:1: error[infeasible]", "no feasible schedule", "soc_final");
        assertThat(figure("profit")).isEqualTo(100);
        assertThat(folder.resolve("T/summary.json")).exists();
        run(new Given("S", spot(battery(), 100, 300)));
        assertThat(figure("profit")).isEqualTo(200);
        assertThat(notes).hasContent("mine");
        assertThat(folder.resolve("S").toFile().list()).hasSize(4);
    }

    @Test
    void aWrongCallIsRefusedBeforeAnythingIsRead() throws IOException {
        Study untouched = new Given("S", grid(1, Duration.ofHours(1)), inputs -> {
            throw new AssertionError("the scenario was built");
        });
        Path file = Files.createFile(folder.resolve("taken"));
        assertThat(run(List.of("--out", file.toString()), untouched)).isEqualTo(ExitCode.WRONG_CALL);
        assertThat(run(List.of("--scenario", "X"), untouched)).isEqualTo(ExitCode.WRONG_CALL);
        assertThat(run(List.of("--threads", "0"), untouched)).isEqualTo(ExitCode.WRONG_CALL);
        assertThat(run(List.of("--solver", "cplex"), untouched)).isEqualTo(ExitCode.WRONG_CALL);
        assertThat(err.toString())
                .contains(
                        "is not a folder",
                        "no scenario X; the model has S",
                        "from 1 to",
                        "not auto, lp_solve or highs");
    }

    @Test
    void everyOtherFailureIsAFaultWithoutATrace() {
        Study hungry = new Given("S", grid(1, Duration.ofHours(1)), inputs -> {
            throw new OutOfMemoryError();
        });
        assertThat(run(hungry)).isEqualTo(ExitCode.FAILED);
        assertThat(run(new Given("S", spot(battery().power(each(1, -1)), 1, 2))))
                .isEqualTo(ExitCode.FAULT);
        assertThat(run(new Given("S", spot(battery(), 1, 2).timeLimit(1e-13)))).isEqualTo(ExitCode.FAILED);
        assertThat(err.toString())
                .contains("[out-of-memory]", "[invalid-model]", "[out-of-time]")
                .doesNotContain("\tat ");
        assertThat(folder).isEmptyDirectory();
    }
}
