package org.flexfolio.data.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    private static final String AMSTERDAM = "Europe/Amsterdam";
    private static final Origin AT = Origin.of("park.folio");

    @TempDir
    Path folder;

    /** Each hour's value is its own local month, day and hour: 22813 is 28 February, 13:00. */
    private void writeYear(int year, String zone, boolean offsets) throws IOException {
        StringBuilder table = new StringBuilder(offsets ? "time,p [MW]" : "time (" + zone + "),p [MW]");
        ZonedDateTime time = LocalDate.of(year, 1, 1).atStartOfDay(ZoneId.of(zone));
        for (; time.getYear() == year; time = time.plusHours(1)) {
            table.append('\n').append(offsets ? time.toOffsetDateTime() : time.toLocalDateTime());
            table.append(',').append(time.getMonthValue() * 10_000 + time.getDayOfMonth() * 100 + time.getHour());
        }
        Files.writeString(folder.resolve("year.csv"), table);
    }

    private int[] replay(String from, String until, String zone, int year, boolean align) {
        TimeGrid grid = TimeGrid.of(from, until, zone, Duration.ofHours(1));
        Signal signal = new Inputs(grid, folder, new DataFiles(), warning -> {})
                .replay(AT, year, align, ReadOptions.none(), "year.csv");
        return IntStream.range(0, grid.steps()).map(t -> (int) signal.at(t)).toArray();
    }

    @Test
    void theTwentyEighthOfFebruaryStandsInForTheTwentyNinth() throws IOException {
        writeYear(2019, "UTC", false);
        assertThat(replay("2024-02-28T23:00", "2024-03-01T01:00", "UTC", 2019, false))
                .startsWith(22823, 22800)
                .endsWith(22823, 30100);
    }

    @Test
    void aLeapDayThatThePeriodLacksIsSkipped() throws IOException {
        writeYear(2020, "UTC", false);
        assertThat(replay("2023-02-28T23:00", "2023-03-01T01:00", "UTC", 2020, false))
                .containsExactly(22823, 30100);
    }

    @Test
    void aProfileInUtcKeepsToTheSunAndWrapsAtNewYear() throws IOException {
        writeYear(2019, "UTC", false);
        assertThat(replay("2023-01-01", "2025-01-01", AMSTERDAM, 2019, false))
                .startsWith(123123, 10100)
                .endsWith(123122);
        assertThat(replay("2023-03-28T14:00", "2023-03-28T15:00", AMSTERDAM, 2019, false))
                .containsExactly(32812);
    }

    @Test
    void aLocalProfileKeepsToTheClock() throws IOException {
        writeYear(2019, AMSTERDAM, false);
        assertThat(replay("2023-03-26", "2023-03-26T04:00", AMSTERDAM, 2019, false))
                .containsExactly(32600, 32601, 32603);
        assertThat(replay("2023-03-31T01:00", "2023-03-31T04:00", AMSTERDAM, 2019, false))
                .containsExactly(33101, 33103, 33103);
        assertThat(replay("2023-10-29T01:00", "2023-10-29T04:00", AMSTERDAM, 2019, false))
                .containsExactly(102901, 102902, 102902, 102903);
    }

    @Test
    void aLocalYearWithOffsetsCoversAYearInUtc() throws IOException {
        writeYear(2019, AMSTERDAM, true);
        assertThat(replay("2023-01-01", "2024-01-01", "UTC", 2019, false))
                .startsWith(10101)
                .endsWith(123123, 10100);
    }

    @Test
    void alignedDaysKeepTheirWeekdayAndStayInTheYear() throws IOException {
        writeYear(2019, "UTC", false);
        int[] hours = replay("2024-01-01", "2025-01-01", "UTC", 2019, true);
        for (int day = 0; day < 366; day++) {
            LocalDate target = LocalDate.ofYearDay(2024, day + 1);
            LocalDate source = LocalDate.of(2019, hours[day * 24] / 10_000, hours[day * 24] / 100 % 100);
            assertThat(source.getDayOfWeek()).isEqualTo(target.getDayOfWeek());
            assertThat(source)
                    .isBetween(
                            target.withYear(2019).minusDays(6),
                            target.withYear(2019).plusDays(6));
        }
    }

    @Test
    void theYearMustBeInTheFile() throws IOException {
        writeYear(2019, "UTC", false);
        assertThatThrownBy(() -> replay("2024-01-01", "2024-01-02", "UTC", 2020, false))
                .hasMessageContaining("needed from 2020-01-01");
        assertThatThrownBy(() -> replay("2024-01-01", "2024-01-02", "UTC", 19, false))
                .hasMessageContaining("19 is not a year");
    }

    @Test
    void aTypicalYearServesForAnyYear() throws IOException {
        Files.writeString(
                folder.resolve("year.csv"),
                "Latitude (decimal degrees): 52\nmonth,year\ntime(UTC),P\n20180131:2300,1000000\n20070201:0000,2000000");
        assertThat(replay("2024-01-31T23:00", "2024-02-01T01:00", "UTC", 2018, false))
                .containsExactly(1, 2);
    }
}
