package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.data.read.Samples.AMSTERDAM;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.lines;
import static org.flexfolio.data.read.Samples.outline;
import static org.flexfolio.data.read.Samples.read;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.DataCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockChangeTest {
    private static final String SPRING = "2024-03-31";
    private static final String AUTUMN = "2024-10-27";

    /** From "01:00=1 02:00=2". */
    private static String day(String date, String rows) {
        return "t,v\n" + date + " "
                + rows.replace(" ", "\n" + date + " ").replace('=', ',').replace('_', ' ');
    }

    @ParameterizedTest
    @CsvSource({
        "START, 01:00=1 02:00=2 02:00=3 03:00=4",
        "START, 03:00=4 02:00=3 02:00=2 01:00=1",
        "START, 01:00_CEST=1 02:00_CET=3 02:00_CEST=2 03:00_CET=4",
        "START, 01:00_-_02:00=1 02:00_-_03:00=2 02:00_-_03:00=3 03:00_-_04:00=4",
        "START, 01:00_-_02:00=1 02:00_-_02:00=2 02:00_-_03:00=3 03:00_-_04:00=4",
        "END, 02:00=1 03:00=2 03:00=3 04:00=4",
        "END, 02:00=1 02:00=2 03:00=3 04:00=4",
        "END, 04:00=4 03:00=3 03:00=2 02:00=1"
    })
    void theRepeatedHourKeepsItsOrder(Stamps stamps, String rows) {
        assertThat(outline(read(day(AUTUMN, rows), AMSTERDAM.stamps(stamps))))
                .isEqualTo("2024-10-26T23:00 60=1 60=2 60=3 60=4");
    }

    @Test
    void rowsSortedByTheirTextAlternateBetweenTheTwoHours() {
        assertThat(outline(read(day(AUTUMN, "01:30=0 02:00=1 02:00=3 02:30=2 02:30=4 03:00=5"), AMSTERDAM)))
                .isEqualTo("2024-10-26T23:30 30=0 30=1 30=2 30=3 30=4 30=5");
    }

    @Test
    void aRepeatedHourThatIsThereOnceLeavesAGap() {
        assertThat(outline(read(day(AUTUMN, "01:00=1 02:00=2 03:00=3"), AMSTERDAM)))
                .isEqualTo("2024-10-26T23:00 60=1 60=2 gap 60 60=3");
    }

    @ParameterizedTest
    @CsvSource({
        "START, 00:00=1 01:00=2 03:00=3",
        "START, 00:00=1 01:00=2 02:00= 03:00=3",
        "START, 00:00_-_01:00=1 01:00_-_03:00=2 03:00_-_04:00=3",
        "START, 00:00_-_01:00=1 01:00_-_02:00=2 03:00_-_04:00=3",
        "END, 01:00=1 02:00=2 04:00=3",
        "END, 01:00=1 03:00=2 04:00=3",
        "END, 01:00=1 02:00= 03:00=2 04:00=3"
    })
    void theSkippedHourLeavesNoGap(Stamps stamps, String rows) {
        FileSeries file = read(day(SPRING, rows), AMSTERDAM.stamps(stamps));
        assertThat(outline(file)).isEqualTo("2024-03-30T23:00 60=1 60=2 60=3");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aValueInTheSkippedHourIsDroppedWithAWarning() {
        FileSeries file = read(day(SPRING, "00:00=1 01:00=2 02:00=80 03:00=3"), AMSTERDAM);
        assertThat(outline(file)).isEqualTo("2024-03-30T23:00 60=1 60=2 60=3");
        assertThat(Samples.warnings(file))
                .contains("sample:4", "02:00 does not exist")
                .doesNotContain("stamps");
    }

    @Test
    void theSkippedHourBetraysEndStampsAndAMissingZone() {
        String table = day(SPRING, "01:30=1 01:45=2 02:00=3 03:15=4 03:30=5");
        assertThat(Samples.warnings(read(table, AMSTERDAM))).contains("stamps = end");
        assertThat(Samples.warnings(read(table, NONE))).contains("summer time", "timezone");
    }

    @Test
    void daysAndBlocksLastAsLongAsTheClockSays() {
        assertThat(outline(read(lines("d,v~2024-03-30,1~2024-03-31,2~2024-04-01,3"), AMSTERDAM)))
                .isEqualTo("2024-03-29T23:00 1440=1 1380=2 1440=3");
        assertThat(outline(read(lines("d,v~2024-10-26,1~2024-10-27,2"), AMSTERDAM)))
                .endsWith("1440=1 1500=2");
        assertThat(outline(read(day(AUTUMN, "00:00=1 04:00=2 08:00=3"), AMSTERDAM)))
                .endsWith("300=1 240=2 240=3");
        assertThat(outline(read(day(SPRING, "00:00=1 04:00=2 08:00=3"), AMSTERDAM)))
                .endsWith("180=1 240=2 240=3");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-31, 1 2 3 4, 5, 23, 23",
        "2024-03-31, 1 2 4, 5, 24, 23",
        "2024-10-27, 1 2 3 4, 5, 25, 25",
        "2024-10-27, 1 2 3A 3B, 4, 24, 25",
        "2024-10-27, 0 1 2 2, 3, 23, 25"
    })
    void hourNumbersMayCountOrFollowTheClock(String date, String early, int from, int to, int hours) {
        String numbers =
                early + IntStream.rangeClosed(from, to).mapToObj(n -> " " + n).collect(Collectors.joining());
        StringBuilder table = new StringBuilder("date,hour,v");
        StringBuilder expected = new StringBuilder();
        int value = 0;
        for (String number : numbers.split(" ")) {
            table.append('\n').append(String.join(",", date, number, Integer.toString(++value)));
            expected.append(" 60=").append(value);
        }
        assertThat(value).isEqualTo(hours);
        assertThat(outline(read(table.toString(), AMSTERDAM)))
                .isEqualTo((hours == 23 ? "2024-03-30T23:00" : "2024-10-26T22:00") + expected);
    }

    @Test
    void aRepeatedHourInUtcAsksForTheZone() {
        Samples.assertRefused(day(AUTUMN, "01:00=1 02:00=2 02:00=3"), NONE, DataCode.TWO_VALUES, "timezone =");
    }

    @Test
    void shuffledRowsCannotTellTheTwoHoursApart() {
        String rows = "09:00=1 02:00=2 07:00=3 01:00=4 08:00=5 02:00=6 06:00=7 03:00=8 05:00=9 04:00=0 10:00=1 00:00=2";
        Samples.assertRefused(day(AUTUMN, rows), AMSTERDAM, DataCode.BAD_TIME, "occurs twice");
    }
}
