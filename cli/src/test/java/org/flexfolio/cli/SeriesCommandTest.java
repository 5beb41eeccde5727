package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesCommandTest {
    private static final String METERS = """
            time;meter;use;fed in
            03/04/2024 01:00;A;1.000;0
            03/04/2024 01:00;B;7;0
            03/04/2024 02:00;A;;0
            03/04/2024 03:00;A;3.000;0
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int series(String content, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("meter.csv"), content);
        List<String> arguments = new ArrayList<>(List.of("series", file.toString()));
        arguments.addAll(List.of(options.split(" ")));
        return Flexfolio.execute(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
    }

    @Test
    void everyOptionReachesTheReader() throws IOException {
        String options = "--column use --unit kWh --timezone -05:00 --stamps end --where meter=A"
                + " --date-format dd/MM/yyyy --decimal , --gaps interpolate --csv";
        assertThat(series(METERS, options)).isZero();
        assertThat(out).hasToString("""
                start,end,value
                2024-04-03T05:00:00Z,2024-04-03T06:00:00Z,1000
                2024-04-03T06:00:00Z,2024-04-03T07:00:00Z,2000
                2024-04-03T07:00:00Z,2024-04-03T08:00:00Z,3000
                """);
        assertThat(err.toString()).contains("filled the gap").doesNotContain("read as UTC");
    }

    @Test
    void aRefusalNamesTheFlagThatSettlesIt() throws IOException {
        assertThat(series(METERS, "--csv")).isEqualTo(1);
        assertThat(err.toString()).contains("meter.csv:1:1: error[which-column]", "--column");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void bothOutputsSayThatUtcIsAssumed() throws IOException {
        assertThat(series("day,v\n2024-01-13,1", "--unit kW")).isZero();
        assertThat(out.toString()).contains("UTC (assumed");
        assertThat(series("day,v\n2024-01-13,1", "--csv")).isZero();
        assertThat(err.toString()).contains("read as UTC");
    }
}
