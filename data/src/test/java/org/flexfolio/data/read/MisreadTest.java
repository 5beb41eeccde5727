package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.assertRefused;
import static org.flexfolio.data.read.Samples.lines;
import static org.flexfolio.data.read.Samples.outline;
import static org.flexfolio.data.read.Samples.read;
import static org.flexfolio.data.read.Samples.refusal;
import static org.flexfolio.data.read.Samples.unit;
import static org.flexfolio.data.read.Samples.warnings;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are easily taken for something else. */
class MisreadTest {
    private static String priced(String heading) {
        return lines("t;" + heading + "~2024-07-13 12:00;1~2024-07-13 16:00;2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "price (EUR/MW)/h | EUR/MW/h | 1",
                "price [EUR/MW] per hour | EUR/MW/h | 1",
                "price per hour [EUR/MW] | EUR/MW/h | 1",
                "price [EUR/MW*h] | EUR/MW/h | 1",
                "price [€/(MW h)] | EUR/MW/h | 1",
                "price [EUR/MW/ISP] | EUR/MW | 1",
                "price (EUR) per kWh | EUR/MWh | 1000",
                "price [öre/kWh] | SEK/MWh | 10",
                "load [kWh/15min] | kW | 4",
                "load [TWh] | GWh | 1000",
                "wind [0.1 m/s] | m/s | 0.1",
                "wind (km/h) | m/h | 1000"
            })
    void readsTheWholeUnit(String heading, String like, double times) {
        assertUnit(read(priced(heading), NONE), like, times);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "price [c/kWh] | AUD/MWh | 10",
                "price [Cent/kWh] | EUR/MWh | 10",
                "price [øre/kWh] | NOK/kWh | 0.01",
                "price [$/MWh] | USD/kWh | 0.001"
            })
    void anArgumentGivesOnlyTheCurrencyThatAPriceLacks(String heading, String given, double times) {
        assertUnit(read(priced(heading), NONE.unit(given)), given, times);
    }

    private static void assertUnit(FileSeries file, String like, double times) {
        Unit expected = Unit.parse(like).orElseThrow();
        assertThat(file.unit().orElseThrow().dimension()).isEqualTo(expected.dimension());
        assertThat(file.unit().orElseThrow().factor() / expected.factor()).isCloseTo(times, withinPercentage(1e-9));
    }

    @Test
    void takesTheCurrencyFromItsColumn() {
        String table = lines("t;price [Currency/MWh];Currency~2024-07-13 12:00;1;PLN~2024-07-13 13:00;2;");
        assertThat(unit(read(table + "PLN", NONE))).isEqualTo("PLN/MWh");
        assertRefused(table + "EUR", NONE, DataCode.WHICH_ROWS, "Currency=PLN");
    }

    @Test
    void warnsOfAUnitThatItCannotCheck() {
        assertThat(warnings(read(priced("v [kvarh]"), NONE.unit("kW")))).contains("kvarh", "not known");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t;load x1000 [kWh]~2024-07-13 12:00;1~2024-07-13 13:00;2 | thousands",
                "t;price [EUR/MWh];currency~2024-07-13 12:00;1;PLN~2024-07-13 13:00;2;PLN | currency PLN",
                "t;v~2024-07-13 12:00;2.1~2024-07-13 13:00;-999 | mark for no value",
                "a;b;v~2024-07-12 12:00;2024-07-13 12:00;1~2024-07-12 13:00;2024-07-13 13:00;2 | holds other times",
                "Stamps mark the end of the interval~t;v~2024-07-13 12:00;1~2024-07-13 13:00;2 | ends of intervals",
                "t;v~2024-07-13 12:00;1~2024-07-13 13:00;2~All times are in CET | Europe/Brussels",
                "t;v~2024-07-13 12:59;1~2024-07-13 13:59;2 | ends of intervals",
                "t;v~2024-01-31;1~2024-02-29;2~2024-03-31;3 | last days of months"
            })
    void warnsOfWhatMayMeanSomethingElse(String table, String words) {
        assertThat(warnings(read(lines(table), NONE))).contains(words);
    }

    @Test
    void takesMinus999ForAValueAmongItsLike() {
        assertThat(warnings(read(lines("t;v~2024-07-13 12:00;-950~2024-07-13 13:00;-999"), NONE)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,v~2024-07-13 12:00,1.234~2024-07-13 13:00,987~2024-07-13 14:00,1.100",
                "Time (CET);Actual Total Load [MW]~13.07.2024 12:00;11.234~13.07.2024 13:00;11.456"
            })
    void asksWhereAPointMayMarkThousands(String table) {
        assertRefused(lines(table), NONE, DataCode.WHICH_NUMBER, "decimal =");
    }

    @Test
    void aPublishersHabitsDoNotHoldForAFileSavedAnew() {
        assertThat(outline(read(lines("Data,Ora,PUN~20250113,1,101.336"), NONE)))
                .isEqualTo("2025-01-12T23:00 60=101.336");
        assertRefused(lines("MTU (UTC),v~7/1/2024 12:00,1~7/1/2024 13:00,2"), NONE, DataCode.WHICH_DATE, "date_format");
    }

    @Test
    void numberedReserveProductsAreQuarterHours() {
        assertThat(outline(read(lines("DELIVERY_DATE;PRODUCT;v~13.01.2024;POS_001;1~13.01.2024;POS_024;2"), NONE)))
                .isEqualTo("2024-01-12T23:00 15=1 gap 330 15=2");
    }

    @Test
    void refusesDatesThatAreSwappedFromTheFirstOfAMonthOn() {
        assertRefused(
                lines("t;v~2024-04-29;1~2024-04-30;2~2024-01-05;3~2024-02-05;4~2024-03-05;5"),
                NONE,
                DataCode.WHICH_DATE,
                "swapped");
    }

    @Test
    void doesNotTakeRowsInNoOrderForSwappedDates() {
        List<String> rows = new ArrayList<>();
        LocalDate.of(2024, 6, 1).datesUntil(LocalDate.of(2024, 12, 1)).forEach(day -> rows.add(day + ";1"));
        Collections.shuffle(rows, new Random(4));
        rows.addAll(List.of("2024-12-05;1", "2024-05-13;1"));
        assertThat(outline(read(String.join("\n", rows), NONE)))
                .startsWith("2024-05-13T00:00 1440=1 gap")
                .endsWith("gap 5760 1440=1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date time kW~2024-07-13 12:00 1.5~2024-07-13 13:00 2.5",
                "Datum Zeit kW~13.07.2024 12:00 1,5~13.07.2024 13:00 2,5",
                "Datum kWh~13.07.2024 12,5~14.07.2024 13,5",
                "YY MM DD hh v~2024 07 13 12 1.5~2024 07 13 13 2.5"
            })
    void saysWhatToDoWithSpaces(String table) {
        assertRefused(lines(table), NONE, DataCode.BAD_FILE, "separated by spaces", "save it as .xlsx");
    }

    @Test
    void saysWhatToDoWithOtherWorkbooks() {
        for (byte[] file : List.of(
                Workbooks.zip(Map.of("mimetype", "", "content.xml", "")),
                Workbooks.zip(Map.of("xl/workbook.bin", "")),
                new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0},
                "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'/>".getBytes(StandardCharsets.UTF_8),
                "<table><tr><td>1</td></tr></table>".getBytes(StandardCharsets.UTF_8))) {
            assertThat(refusal(file, NONE).render()).contains("save it as .xlsx or CSV");
        }
    }

    @Test
    void aCellThatShowsAPercentageIsReadAsShown() {
        String rows =
                Workbooks.ROWS.replace("[kW]", "[%]").replace("s='3'", "s='4'").replace("r='C4'", "r='C4' s='4'");
        FileSeries file = read(Workbooks.of(rows), NONE);
        assertThat(outline(file)).isEqualTo("2024-01-13T00:00 60=123.4 60=200");
        assertThat(unit(file)).isEqualTo("%");
    }

    @Test
    void aHeadingAndTheUnitBelowItMustAgree() {
        String rows = lines("~2024-07-13 12:00;1~2024-07-13 13:00;2");
        assertThat(unit(read("time;price [EUR/MW]\n;(EUR)" + rows, NONE))).isEqualTo("EUR/MW");
        assertRefused("time;load [kW]\n;MW" + rows, NONE, DataCode.WHICH_UNIT, "unit = \"kW\" or unit = \"MW\"");
        assertThat(unit(read("time;load [kW]\n;MW" + rows, NONE.unit("kW")))).isEqualTo("kW");
    }

    @Test
    void passesOverASheetOfNotes() {
        String notes = "<row><c t='str'><v>Exported in 2024</v></c></row>";
        assertThat(read(Workbooks.of(notes, Workbooks.ROWS), NONE).layout()).contains("sheet S2");
    }
}
