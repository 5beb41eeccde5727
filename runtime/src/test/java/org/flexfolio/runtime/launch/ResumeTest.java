package org.flexfolio.runtime.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.HERE;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.launch.Swept.capacities;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.launch.Swept.Run;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    private static final String PRICES = """
        time,price [EUR/MWh]
        2024-01-01T00:00Z,10
        2024-01-01T01:00Z,20
        2024-01-01T02:00Z,100
        2024-01-01T03:00Z,50
        """;

    @TempDir
    Path folder;

    private Path prices;
    private final Swept study = new Swept(this::fromFile, capacities(0.5, 1, 2));

    @BeforeEach
    void writePrices() throws IOException {
        prices = Files.writeString(folder.resolve("prices.csv"), PRICES);
    }

    private Scenario fromFile(Inputs inputs) {
        return Cases.scenario(
                        inputs.grid(),
                        battery()
                                .power(inputs.number("power", "MW", 1))
                                .capacity(inputs.number("P.B.capacity", "MWh", 2)))
                .add(DayAheadMarket.named("Spot")
                        .price(inputs.read(HERE, ReadOptions.none().gaps(Gaps.HOLD), prices.toString())));
    }

    private Path point(int number) {
        return folder.resolve("S/.points/" + number + ".point");
    }

    @Test
    void onlyWhatIsMissingOrTornIsSolvedAgain() throws IOException {
        List<String> first = study.run(folder).lines("sweep.csv");
        assertThat(study.run(folder, "--threads", "1").out()).contains("3 from an earlier run");
        Files.delete(point(0));
        Files.writeString(point(1), Files.readString(point(1)).replace("\"profit\":90", "\"profit\":99"));
        Run again = study.run(folder);
        assertThat(again.out()).contains("1 from an earlier run");
        assertThat(again.lines("sweep.csv")).isEqualTo(first);
    }

    @Test
    void aPointThatFailedIsTriedAgain() throws IOException {
        AtomicBoolean starved = new AtomicBoolean(true);
        Swept flaky = new Swept(
                inputs -> {
                    if (inputs.number("P.B.capacity", "MWh", 2) == 1 && starved.getAndSet(false)) {
                        throw new OutOfMemoryError();
                    }
                    return fromFile(inputs);
                },
                study.variations());
        Run first = flaky.run(folder);
        assertThat(first.exitCode()).isEqualTo(ExitCode.FAILED);
        assertThat(first.each("sweep", "status")).containsExactly("optimal", "failed", "optimal");
        Run second = flaky.run(folder);
        assertThat(second.out()).contains("2 from an earlier run");
        assertThat(second.each("sweep", "profit")).containsExactly("45", "90", "120");
    }

    @Test
    void changedDataAreNoticedThoughSizeAndTimeAreTheSame() throws IOException {
        study.run(folder);
        var time = Files.getLastModifiedTime(prices);
        Files.setLastModifiedTime(Files.writeString(prices, PRICES.replace(",100", ",110")), time);
        assertThat(study.run(folder).each("sweep", "profit")).containsExactly("50", "100", "130");
    }

    @Test
    void changedOptionsOrValuesAreNoticed() throws IOException {
        for (List<String> options :
                List.of(List.of("--one-piece"), List.of("--solver", "lp_solve"), List.of("--set", "power=0.5 MW"))) {
            study.run(folder);
            assertThat(study.run(folder, options.toArray(String[]::new)).out())
                    .contains("3 points")
                    .doesNotContain("earlier run");
        }
        study.run(folder);
        assertThat(new Swept(this::fromFile, capacities(2, 0.5)).run(folder).each("sweep", "profit"))
                .containsExactly("120", "45");
        assertThat(point(2)).doesNotExist();
    }

    @Test
    void aPointOfAnotherFormatIsSolvedAgain() throws IOException {
        study.run(folder);
        assertThat(point(0))
                .content()
                .matches("flexfolio-point 1 \\p{XDigit}{64} \\p{XDigit}{64}\n\\{\"format\":1,.*}\n");
        Files.writeString(point(0), Files.readString(point(0)).replace("point 1", "point 2"));
        Files.write(point(1), new byte[] {-1, 0, -2});
        assertThat(study.run(folder).out()).contains("1 from an earlier run");
    }

    @Test
    void aFileIsReadOnceForTheWholeSweep() throws IOException {
        Swept vanishing = new Swept(
                inputs -> {
                    Scenario scenario = fromFile(inputs);
                    prices.toFile().delete();
                    return scenario;
                },
                study.variations());
        assertThat(vanishing.run(folder).each("sweep", "profit")).containsExactly("45", "90", "120");
    }

    @Test
    void aReusedPointStillSaysOnceWhatWasFilled() throws IOException {
        Files.writeString(prices, PRICES.replace(",20\n", ",\n"));
        study.run(folder);
        Run again = study.run(folder);
        assertThat(again.out()).contains("3 from an earlier run");
        assertThat(again.each("sweep", "warnings"))
                .hasSize(3)
                .allSatisfy(warnings -> assertThat(warnings).containsOnlyOnce("filled-gap"));
    }

    @Test
    void theDraftsOfAKilledRunAreRemoved() throws IOException {
        Path results = Files.createDirectories(folder.resolve("S"));
        List<Path> left = List.of(
                results.resolve(".timeseries.csv.1f2e.tmp"),
                results.resolve(".cash_flows.csv.3.tmp"),
                results.resolve(".summary.json.a.tmp"));
        for (Path file : left) {
            Files.createFile(file);
        }
        Path other = Files.createFile(results.resolve(".notes.txt.1.tmp"));
        study.run(folder);
        assertThat(left).noneMatch(Files::exists);
        assertThat(other).exists();
    }
}
