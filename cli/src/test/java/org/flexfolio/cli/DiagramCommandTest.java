package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramCommandTest {
    private static final String MODEL = """
            portfolio Park { cluster Grid { storage Bess { power = 1 MW; capacity = 2 MWh } } }
            market day_ahead Spot { price = 80 EUR/MWh }
            scenario Base for Park { markets = [Spot]; from = 2024-01-01; until = 2024-01-02 }
            scenario Large extends Base { set Bess.capacity = 7 MWh }
            """;

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void drawsBothViewsOfTheFirstScenarioByDefault() throws IOException {
        assertThat(run(MODEL, "diagram", "new/park.svg")).isZero();
        assertThat(folder.resolve("new/park.svg")).content().contains(">Grid<", ">Spot<", ">2 MWh<");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void drawsTheChosenViewAndScenario() throws IOException {
        assertThat(run(MODEL, "diagram", "park.svg", "--view", "topology", "--scenario", "Large"))
                .isZero();
        assertThat(folder.resolve("park.svg")).content().contains(">7 MWh<").doesNotContain(">Spot<");
    }

    @Test
    void aModelWithFaultsIsStillDrawnAndExported() throws IOException {
        String faulty = MODEL.replace("1 MW", "1 MWh");
        assertThat(run(faulty, "diagram", "park.svg")).isEqualTo(1);
        assertThat(err.toString()).contains("park.folio:1:", "power must be a power");
        assertThat(folder.resolve("park.svg")).content().contains(">Bess<", "power must be a power");

        assertThat(run(faulty, "export", "park.xmi")).isEqualTo(1);
        assertThat(folder.resolve("park.xmi")).content().contains("folio:Storage", "power must be a power");
    }

    @Test
    void anExportAsXmiHoldsEveryScenario() throws IOException {
        assertThat(run(MODEL, "export", "park.xmi")).isZero();
        assertThat(folder.resolve("park.xmi")).content().contains("name=\"Base\"", "name=\"Large\"");
    }

    @Test
    void aWrongCallWritesNothing() throws IOException {
        assertThat(run(MODEL, "diagram", "park.svg", "--scenario", "Lrage")).isEqualTo(2);
        assertThat(err.toString()).contains("did you mean 'Large'?");
        assertThat(run(MODEL, "diagram", "park.folio")).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("park.folio");
        assertThat(folder.resolve("park.folio")).hasContent(MODEL);
    }

    private int run(String model, String command, String out, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("park.folio"), model);
        Stream<String> call =
                Stream.of(command, file.toString(), "--out", folder.resolve(out).toString());
        return Flexfolio.execute(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                Stream.concat(call, Stream.of(options)).toArray(String[]::new));
    }
}
