package org.flexfolio.data.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.time.GridException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeGridTest {

    @ParameterizedTest
    @CsvSource({
        "2024-03-31, 2024-04-01, Europe/Amsterdam, PT1H, 23",
        "2024-10-27, 2024-10-28, Europe/Amsterdam, PT15M, 100",
        "2018-11-04, 2018-11-05, America/Sao_Paulo, PT1H, 23",
        "2024-10-27T02:00, 2024-10-27T03:00, Europe/Amsterdam, PT1H, 2",
        "2024-01-01, 2025-01-01, Australia/Lord_Howe, P1D, 366",
        "2011-12-29, 2012-01-01, Pacific/Apia, P1D, 2",
        "2015-01-01, 2025-01-01, Europe/Berlin, PT1M, 5260320"
    })
    void countsSteps(String from, String until, String zone, Duration step, int steps) {
        assertThat(TimeGrid.of(from, until, zone, step).steps()).isEqualTo(steps);
    }

    @Test
    void longStepsStayOnTheLocalClock() {
        TimeGrid blocks = TimeGrid.of("2024-03-31", "2024-04-01", "Europe/Amsterdam", Duration.ofHours(4));
        assertThat(IntStream.range(0, 6).mapToDouble(blocks::hours)).containsExactly(3.0, 4.0, 4.0, 4.0, 4.0, 4.0);
        TimeGrid days = TimeGrid.of("2024-10-26", "2024-10-29", "Europe/Amsterdam", Duration.ofDays(1));
        assertThat(IntStream.range(0, 3).mapToDouble(days::hours)).containsExactly(24.0, 25.0, 24.0);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-31T02:30, 2024-04-01, PT1H, NO_SUCH_FROM",
        "2024-03-30, 2024-03-31T02:00, PT1H, NO_SUCH_UNTIL",
        "2024-01-02, 2024-01-02, PT1H, BACKWARDS",
        "2024-01-01, 2024-01-02, PT0S, BAD_STEP",
        "2024-01-01, 2024-01-02, PT1.5S, BAD_STEP",
        "2024-01-01, 2024-01-02, PT7H, NOT_WHOLE_STEPS",
        "2024-01-01, 2024-07-02, P7D, NOT_WHOLE_STEPS",
        "2024-01-01, 2024-07-02, P99999999999D, NOT_WHOLE_STEPS",
        "2024-01-01, 9999-01-01, PT1S, TOO_MANY_STEPS"
    })
    void refusesWithItsReason(String from, String until, Duration step, Reason reason) {
        assertThatExceptionOfType(GridException.class)
                .isThrownBy(() -> TimeGrid.of(from, until, "Europe/Amsterdam", step))
                .extracting(GridException::reason)
                .isEqualTo(reason);
    }

    @Test
    void aPartOfAWeekGetsItsShareOfTheRealHours() {
        TimeGrid grid = TimeGrid.of("2024-03-30", "2024-04-02", "Europe/Amsterdam", Duration.ofHours(1));
        assertThat(grid.spans(Period.WEEK)).containsExactly(new Span(0, 47, 47.0 / 167), new Span(47, 71, 24.0 / 168));
    }

    @Test
    void inEveryZoneAYearOfStepsMakesWholeDays() {
        for (String zone : ZoneId.getAvailableZoneIds()) {
            TimeGrid grid = TimeGrid.of("2022-01-01", "2023-01-01", zone, Duration.ofHours(6));
            List<Span> days = grid.spans(Period.DAY);
            assertThat(days)
                    .as(zone)
                    .hasSize(365)
                    .allSatisfy(day -> assertThat(day.share()).isCloseTo(1, within(1e-12)));
            assertThat(grid.localStart(grid.steps()).toLocalDate()).isEqualTo(LocalDate.of(2023, 1, 1));
        }
    }
}
