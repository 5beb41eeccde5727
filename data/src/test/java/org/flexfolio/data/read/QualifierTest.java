package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.data.read.Samples.AMSTERDAM;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.assertRefused;
import static org.flexfolio.data.read.Samples.lines;
import static org.flexfolio.data.read.Samples.outline;
import static org.flexfolio.data.read.Samples.read;
import static org.flexfolio.data.read.Samples.warnings;

import org.flexfolio.data.fault.DataCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QualifierTest {
    private static final String TWO_HOURS = "2024-07-13T13:00 60=1 60=2";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date;time;AM/PM;v~2024-07-13;1:00;PM;1~2024-07-13;2:00;PM;2",
                "x;date;time;v~p.m.;2024-07-13;1:00;1~p.m.;2024-07-13;2:00;2",
                "2024-07-13 01:00;PM;1~2024-07-13 02:00;PM;2",
                "date;hour;ampm;v~2024-07-13;1;P;1~2024-07-13;2;P;2",
                "date;hour ending;x;v~2024-07-13;2;PM;1~2024-07-13;3;PM;2",
                "date;from;x;to;y;v~2024-07-13;1:00;PM;2:00;PM;1~2024-07-13;2:00;PM;3:00;PM;2",
                "date;time;x;v~2024-07-13;1:00-2:00;PM;1~2024-07-13;2:00-3:00;PM;2",
                "date;time;v~2024-07-13;1:00 - 2:00 PM;1~2024-07-13;2-3 PM;2",
                "time;shift;v~2024-07-13 13:00;AM;1~2024-07-13 14:00;PM;2",
                "date;time;;v~2024-07-13;15:00;CEST;1~2024-07-13;16:00;CEST;2",
                "time;Zeitbasis;v~2024-07-13 15:00;UTC+2;1~2024-07-13 16:00;UTC+2;2",
                "time;timezone;v~2024-07-13 15:00;Europe/Oslo;1~2024-07-13 16:00;Europe/Oslo;2",
                "time;timezone;v~2024-07-13 15:00;CET/CEST;1~2024-07-13 16:00;CET/CEST;2",
                "time;utc_offset;v~2024-07-13 15:00;2;1~2024-07-13 16:00;120;2",
                "time;utc_offset;v~2024-07-13 08:00;-5;1~2024-07-13 19:30;5.5;2",
                "date;hour;tz;v~2024-07-13;15;+02:00;1~2024-07-13;16;+02:00;2~2024-07-13;0;+02:00;",
                "time_utc;timezone;v~2024-07-13 13:00;+02:00;1~2024-07-13 14:00;+02:00;2",
                "time;zone;v~2024-07-13 13:00;WEST;1~2024-07-13 14:00;WEST;2",
                "date;time;v~2024-07-13;1899-12-30 13:00:00;1~2024-07-13;1899-12-30 14:00:00;2",
                "End date;Time;v~2024-07-13;14:00;1~2024-07-13;15:00;2",
                "date;HE;v~2024-07-13;14:00;1~2024-07-13;15:00;2",
                "INTERVALEND;v~2024-07-13 14:00;1~2024-07-13 15:00;2",
                "Koniec;Początek;v~2024-07-13 14:00;2024-07-13 13:00;1~2024-07-13 15:00;2024-07-13 14:00;2",
                "Auction date;Delivery date;Time;v~2024-07-12;2024-07-13;13:00;1~2024-07-12;2024-07-13;14:00;2",
                "forecast_time;valid_time;v~2024-07-12 12:00;2024-07-13 13:00;1~2024-07-12 13:00;2024-07-13 14:00;2",
                "Aika;v~13.7.2024 klo 13.00;1~2024. 07. 13. 14:00;2"
            })
    void readsTheTimeFromAllItsColumns(String table) {
        FileSeries file = read(lines(table), NONE);
        assertThat(outline(file)).isEqualTo(TWO_HOURS);
        assertThat(warnings(file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date;time;x;v~2024-07-13;11:00;PM;1~2024-07-14;12:00;AM;2 | 2024-07-13T23:00 60=1 60=2",
                "date;from;x;to;v~2024-07-13;11:00;AM;12:00;1~2024-07-13;12:00;PM;1:00;2 | 2024-07-13T11:00 60=1 60=2",
                "date;time;v~2024-07-13;11:00 - 12:00 PM;1~2024-07-13;12:00 - 1:00 PM;2 | 2024-07-13T11:00 60=1 60=2",
                "date;hour;min;v~2024-07-13;0;30;1~2024-07-13;1;30;2 | 2024-07-13T00:30 60=1 60=2",
                "date;hour;minute;second;v~2024-07-13;5;30;0;1~2024-07-13;5;30;30;2 | 2024-07-13T05:30 0.5=1 0.5=2",
                "date;hour;interval;v~2024-07-13;1;1;1~2024-07-13;1;2;2~2024-07-13;2;1;3 | 2024-07-13T00:00 30=1 30=2 30=3",
                "start;x;v~2024-07-13 12:00;PT15M;1~2024-07-13 13:00;PT60M;2 | 2024-07-13T12:00 15=1 gap 45 60=2",
                "end;duration [min];v~2024-07-13 12:00;15;1~2024-07-13 13:00;30;2 | 2024-07-13T11:45 15=1 gap 30 30=2",
                "Datum;von;tz;bis;tz;v~27.10.2024;02:00;CEST;02:00;CET;1~27.10.2024;02:00;CET;03:00;CET;2 | 2024-10-27T00:00 60=1 60=2",
                "date;peak time;v~2024-07-13;12:15;1~2024-07-14;13:30;2~2024-07-15;11:30;3 | 2024-07-13T00:00 1440=1 1440=2 1440=3"
            })
    void placesRowsByTheirQualifiers(String table, String expected) {
        assertThat(outline(read(lines(table), NONE))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t;DST;v~2024-10-27 01:00;1;1~2024-10-27 02:00;0;3~2024-10-27 02:00;1;2~2024-10-27 03:00;0;4",
                "t;Repeated Hour Flag;v~2024-10-27 01:00;N;1~2024-10-27 02:00;Y;3~2024-10-27 02:00;N;2~2024-10-27 03:00;N;4",
                "Datum;Zeit;v~27.10.2024;01:00;1~27.10.2024;2A:00;2~27.10.2024;2B:00;3~27.10.2024;03:00;4"
            })
    void tellsTheRepeatedHoursApart(String table) {
        assertThat(outline(read(lines(table), AMSTERDAM))).isEqualTo("2024-10-26T23:00 60=1 60=2 60=3 60=4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t;x;v~2024-07-13 1:00;PM;1~2024-07-13 2:00;PM;2~2024-07-13 3:00;;3 | is neither AM nor PM",
                "t;AM/PM;v~2024-07-13 1:00;1;1~2024-07-13 2:00;1;2 | is neither AM nor PM",
                "date;from;to;x;v~2024-07-13;11:00;12:00;PM;1 | start or to its end",
                "t;time zone;v~2024-07-13 13:00;Eastern;1~2024-07-13 14:00;Eastern;2 | timezone =",
                "t;time zone;v~2024-07-13 13:00;1;1~2024-07-13 14:00;2;2 | timezone =",
                "time (EST);v~2024-07-13 13:00;1~2024-07-13 14:00;2 | timezone =",
                "time (UTC+01:00) Amsterdam, Berlin;v~2024-07-13 13:00;1~2024-07-13 14:00;2 | timezone =",
                "date;hour;tz;v~2024-01-13;0;+01:00;1~2024-07-13;1;+02:00;2 | offset is not that of",
                "date;time;v~2024-07-13;23:00;1~2024-07-13;00:00;2~2024-07-13;01:00;3 | through midnight",
                "date;hour;v~2024-07-13;22;1~2024-07-13;23;2~2024-07-13;0;3~2024-07-13;1;4 | through midnight",
                "date;23:00-03:00;03:00-07:00;07:00-11:00~2024-07-13;1;2;3 | through midnight",
                "date;settlement period;v~2024-07-13;23;1~2024-07-13;24;2 | how long one lasts"
            })
    void refusesWhatLeavesTheTimeOpen(String table, String words) {
        assertRefused(lines(table), NONE, DataCode.BAD_TIME, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t;time zone;v~2024-07-13 15:00;W. Europe;1~2024-07-13 16:00;W. Europe;2",
                "time (UTC+01:00) Amsterdam, Berlin;v~2024-07-13 15:00;1~2024-07-13 16:00;2",
                "timestamputc;v~2024-07-13 13:00;1~2024-07-13 14:00;2",
                "Zeit (MEZ, Winterzeit);v~2024-07-13 14:00;1~2024-07-13 15:00;2",
                "datetime_beginning_ept;v~2024-07-13 09:00;1~2024-07-13 10:00;2",
                "All timestamps are UTC~t;v~2024-07-13 13:00;1~2024-07-13 14:00;2",
                "Source;Latitude;Time Zone~x;40;-7~~time;v~2024-07-13 06:00;1~2024-07-13 07:00;2",
                "DateTime;ResolutionCode;MapCode;v~2024-07-13 13:00;PT60M;NL;1~2024-07-13 14:00;PT60M;NL;2",
                "# Renewables.ninja~# Units: time in UTC, local_time in Asia/Tokyo~local_time,v~2024-07-13 22:00,1~2024-07-13 23:00,2"
            })
    void takesTheArgumentOnlyWhereTheFileLeavesTheZoneOpen(String table) {
        assertThat(outline(read(lines(table), AMSTERDAM))).isEqualTo(TWO_HOURS);
    }

    @Test
    void aTableHeadedCetMayKeepWinterTime() {
        String rows = lines(";v~2024-07-13 14:00;1~2024-07-13 15:00;2");
        assertThat(outline(read("time (CET)" + rows, NONE.timezone("+01:00")))).isEqualTo(TWO_HOURS);
        assertThat(outline(read("time (CET/CEST)" + rows, NONE.timezone("+01:00"))))
                .startsWith("2024-07-13T12:00");
        assertThat(outline(read("MTU (CET)" + rows, NONE.timezone("+01:00")))).startsWith("2024-07-13T12:00");
    }

    @Test
    void refusesValuesThatHaveTimesOfTheirOwn() {
        String table =
                lines("time;a;time;b~2024-07-13 13:00;1;2023-07-13 13:00;5~2024-07-13 14:00;2;2023-07-13 14:00;7");
        assertThat(outline(read(table, NONE.column("a")))).isEqualTo(TWO_HOURS);
        assertRefused(table, NONE.column("b"), DataCode.BAD_TIME, "whose times differ");
    }
}
