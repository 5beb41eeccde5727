package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.flexfolio.data.series.Cursor;

/** Writes a series across a change of the clock in a random dialect, and reads it back. */
class RoundTripTest {
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd", "yyyy/MM/dd", "dd.MM.yyyy", "d-M-yyyy", "M/d/yyyy", "dd.MM.yy", "d MMM yyyy", "MMMM d, yyyy");
    private static final List<String> CLOCKS = List.of("HH:mm", "H:mm:ss", "h:mm a", "HH:mm:ss.SSS");

    /** Each has a day above the twelfth nearby, which settles the order of day and month. */
    private static final List<String> CHANGES = List.of(
            "Europe/Amsterdam 2024-03-31",
            "Europe/London 2023-10-29",
            "America/Chicago 2021-03-14",
            "America/Sao_Paulo 2018-02-18",
            "America/Sao_Paulo 2017-10-15",
            "Asia/Kolkata 2024-02-29");

    private enum Time {
        START,
        END,
        SPLIT,
        OFFSET,
        RANGE,
        TWO_COLUMNS,
        EPOCH
    }

    private record Interval(long start, long end, double value) {}

    private static final class Dialect {
        final Time time;
        final String separator;
        final boolean quoteAll;
        final DateTimeFormatter date;
        final DateTimeFormatter clock;
        final DecimalFormat number;

        Dialect(Random random) {
            time = pick(random, List.of(Time.values()));
            separator = pick(random, List.of(",", ";", "\t", "|"));
            quoteAll = random.nextBoolean();
            date = DateTimeFormatter.ofPattern(pick(random, DATES), Locale.ENGLISH);
            clock = DateTimeFormatter.ofPattern(pick(random, CLOCKS), Locale.ENGLISH);
            DecimalFormatSymbols marks = DecimalFormatSymbols.getInstance(Locale.ROOT);
            String pair = pick(random, List.of(".,", ",.", ",\u00a0", ".'"));
            marks.setDecimalSeparator(pair.charAt(0));
            marks.setGroupingSeparator(pair.charAt(1));
            number = new DecimalFormat(pick(random, List.of("0.00", "#,##0.00", "#,##0.##")), marks);
        }

        List<String> headings() {
            return switch (time) {
                case SPLIT -> List.of("Datum", "Uhrzeit");
                case TWO_COLUMNS -> List.of("from", "until");
                default -> List.of("timestamp");
            };
        }

        List<String> cells(ZonedDateTime start, ZonedDateTime end) {
            return switch (time) {
                case START -> List.of(both(start));
                case END -> List.of(both(end));
                case SPLIT -> List.of(date.format(start), clock.format(start));
                case OFFSET -> List.of(start.toOffsetDateTime().toString());
                case RANGE -> List.of(both(start) + " - " + both(end));
                case TWO_COLUMNS -> List.of(both(start), both(end));
                case EPOCH -> List.of(Long.toString(start.toEpochSecond()));
            };
        }

        private String both(ZonedDateTime moment) {
            return date.format(moment) + " " + clock.format(moment);
        }

        String line(List<String> timeCells, String value) {
            List<String> cells = new ArrayList<>(timeCells);
            cells.add(value);
            return cells.stream()
                    .map(cell -> quoteAll || cell.contains(separator) ? "\"" + cell + "\"" : cell)
                    .collect(Collectors.joining(separator));
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(tries = 600, seed = "20240331", shrinking = ShrinkingMode.OFF)
    void readsBackWhatWasWritten(@ForAll long seed) {
        Random random = new Random(seed);
        Dialect dialect = new Dialect(random);
        String[] change = pick(random, CHANGES).split(" ");
        ZonedDateTime time = LocalDate.parse(change[1]).minusDays(1).atStartOfDay(ZoneId.of(change[0]));
        int minutes = pick(random, List.of(15, 30, 60));
        List<Interval> written = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 50 * 60 / minutes; i++, time = time.plusMinutes(minutes)) {
            double value =
                    BigDecimal.valueOf(random.nextInt(4_000_000) - 1_000_000, 2).doubleValue();
            int fate = i < 2 ? 2 : random.nextInt(40);
            // Without its twin, a row of the repeated hour could be either one.
            boolean nearChange =
                    !time.minusHours(2).getOffset().equals(time.plusHours(2).getOffset());
            if (fate > 0 || nearChange) {
                String cell = fate == 1 ? pick(random, List.of("", "-", "N/A", "NaN")) : dialect.number.format(value);
                lines.add(dialect.line(dialect.cells(time, time.plusMinutes(minutes)), cell));
                if (fate != 1) {
                    written.add(new Interval(time.toEpochSecond(), time.toEpochSecond() + minutes * 60L, value));
                }
            }
        }
        String text = dressed(lines, dialect, random);
        Charset charset = Charset.forName(pick(random, List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")));
        ReadOptions options =
                Samples.NONE.timezone(change[0]).stamps(dialect.time == Time.END ? Stamps.END : Stamps.START);

        FileSeries file = Samples.read(text.getBytes(charset), options);

        List<Interval> read = new ArrayList<>();
        for (Cursor row = file.series().cursor(); row.nextValue(); ) {
            read.add(new Interval(row.start(), row.end(), row.value()));
        }
        assertThat(read).as(text).isEqualTo(written);
        assertThat(Samples.unit(file)).as(text).isEqualTo("EUR/MWh");
    }

    private static String dressed(List<String> lines, Dialect dialect, Random random) {
        if (random.nextBoolean()) {
            Collections.reverse(lines);
        }
        List<String> blanks = Collections.nCopies(dialect.headings().size(), "");
        boolean unitsRow = random.nextInt(4) == 0;
        String header = dialect.line(dialect.headings(), unitsRow ? "Börse" : "Börse [€/MWh]");
        if (random.nextInt(4) == 0) {
            lines.add(1 + random.nextInt(lines.size()), header);
        }
        if (unitsRow) {
            lines.add(0, dialect.line(blanks, "€/MWh"));
        }
        lines.add(0, header);
        if (random.nextBoolean()) {
            lines.addAll(0, List.of("Prices, as exported; final", ""));
        }
        if (random.nextBoolean()) {
            lines.add(dialect.line(Collections.nCopies(blanks.size(), "Total"), "12"));
        }
        return String.join(pick(random, List.of("\n", "\r\n", "\r")), lines);
    }
}
