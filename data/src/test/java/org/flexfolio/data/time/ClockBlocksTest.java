package org.flexfolio.data.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClockBlocksTest {
    private static TimeGrid grid(String from, String until, int minutes) {
        return TimeGrid.of(from, until, "Europe/Amsterdam", Duration.ofMinutes(minutes));
    }

    private static List<Integer> lengths(TimeGrid grid, int hours) {
        return grid.blocks(hours * 3600L).stream()
                .map(span -> span.until() - span.from())
                .toList();
    }

    @Test
    void blocksFollowTheClock() {
        assertThat(lengths(grid("2024-03-31", "2024-03-31T08:00", 60), 4)).containsExactly(3, 4);
        assertThat(lengths(grid("2024-10-27", "2024-10-27T08:00", 60), 4)).containsExactly(5, 4);
        assertThat(lengths(grid("2024-10-27", "2024-10-27T04:00", 60), 2)).containsExactly(2, 3);
        assertThat(lengths(grid("2024-10-27", "2024-10-27T04:00", 15), 1)).containsExactly(4, 4, 4, 4, 4);
    }

    @Test
    void blocksStartAtMidnightAndWeeksOnMonday() {
        assertThat(lengths(grid("2024-01-01T03:00", "2024-01-01T09:00", 60), 4)).containsExactly(1, 4, 1);
        assertThat(lengths(grid("2024-01-05", "2024-01-17", 24 * 60), 7 * 24)).containsExactly(3, 7, 2);
    }

    @Test
    void aBlockFitsIfStepsMakeItUp() {
        TimeGrid hours = grid("2024-01-01", "2024-01-03", 60);
        assertThat(List.of(4, 24, 48)).allMatch(length -> hours.fits(length * 3600L));
        assertThat(List.of(900, 5 * 3600, 5400)).noneMatch(hours::fits);
        assertThat(grid("2024-01-01T01:00", "2024-01-01T09:00", 120).fits(4 * 3600))
                .isFalse();
    }
}
