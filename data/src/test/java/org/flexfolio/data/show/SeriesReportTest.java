package org.flexfolio.data.show;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.read.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesReportTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private SeriesReport hours(String heading, String... values) throws IOException {
        StringBuilder table = new StringBuilder("time;" + heading);
        for (int hour = 0; hour < values.length; hour++) {
            table.append("\n2024-01-13 %02d:00;%s".formatted(hour, values[hour]));
        }
        return SeriesReport.of(Files.writeString(folder.resolve("meter.csv"), table), ReadOptions.none());
    }

    @Test
    void theSummarySaysWhatWasFoundAndAssumed() throws IOException {
        hours("use [kWh]", "1", "", "4,5", "8").writeSummary(new PrintWriter(out));
        assertThat(out.toString()).isEqualToNormalizingNewlines("""
                layout  plain table (text separated by semicolons)
                column  use [kWh]
                unit    kWh per row; read divides it by the row's hours, which gives a power
                zone    UTC (assumed: the file names no zone)
                period  2024-01-13 00:00 UTC to 2024-01-13 04:00 UTC
                step    1 h
                values  3
                gaps    1, 1 h in all
                        2024-01-13 01:00 UTC to 2024-01-13 02:00 UTC, before line 4
                range   1 to 8, mean 4.5
                shape   ▁ ▅█
                note    times mark the starts of intervals
                """);
    }

    @Test
    void csvHasTheRowsWithValuesInTheFilesOwnUnit() throws IOException {
        hours("bare", "0,00001", "-", "12000000").writeCsv(new PrintWriter(out));
        assertThat(out).hasToString("""
                start,end,value
                2024-01-13T00:00:00Z,2024-01-13T01:00:00Z,0.00001
                2024-01-13T02:00:00Z,2024-01-13T03:00:00Z,12000000
                """);
    }

    @Test
    void aSpikeIsReportedButAChangeOfLevelIsNot() throws IOException {
        assertThat(hours("p [MW]", "5", "6", "4", "7", "-9999", "6", "5", "7", "8", "6")
                        .warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.render()).contains(":6:", "-9999", "spike"));
        assertThat(hours("p [MW]", "5", "6", "4", "7", "900", "901", "903", "902", "901")
                        .warnings())
                .isEmpty();
    }

    @Test
    void hintsNameFlags() {
        assertThatExceptionOfType(FaultException.class)
                .isThrownBy(() -> hours("a;b", "1;2", "3;4"))
                .satisfies(refused -> assertThat(refused.fault().hint()).contains("--column \"...\""));
    }

    @Test
    void aHeadingCannotSteerTheTerminal() throws IOException {
        hours("a\u001b[2Jb", "1", "2").writeSummary(new PrintWriter(out));
        assertThat(out.toString()).doesNotContain("\u001b").contains("a [2Jb");
    }
}
