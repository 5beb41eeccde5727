package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.lines;
import static org.flexfolio.data.read.Samples.outline;
import static org.flexfolio.data.read.Samples.read;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeNotationTest {
    private static final String TWO_HOURS = "2024-03-13T12:00 60=1 60=2";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t;v~2024-03-13T12:00:00.000Z;1~2024-03-13T13:00:00.000Z;2",
                "t;v~2024-03-13 07:00-05:00;1~2024-03-13 08:00-05:00;2",
                "t;v~2024-03-13 17:30:00 +0530;1~2024-03-13 18:30:00 +0530;2",
                "t;v~2024-03-13T13:00+01:00[Europe/Paris];1~2024-03-13T14:00+01:00[Europe/Paris];2",
                "t;v~2024-03-13 13:00 CET;1~2024-03-13 14:00 CET;2",
                "t;v~2024-03-13 14:00 UTC+2;1~2024-03-13 15:00 UTC+2;2",
                "t;v~2024-03-13 11:59:59.999;1~2024-03-13 13:00:00.001;2",
                "t;v~13.03.24, 12:00 Uhr;1~13.03.24, 13:00 Uhr;2",
                "t;v~13/03/2024 12.00;1~13/03/2024 13.00;2",
                "t;v~3/13/24 12:00 PM;1~3/13/24 1:00 p.m.;2",
                "t;v~Mar 13, 2024 12 PM;1~March 13th, 2024 1pm;2",
                "t;v~Wed, 13 Mar 2024 12:00:00 GMT;1~Wed, 13 Mar 2024 13:00:00 GMT;2",
                "t;v~13. März 2024 12:00;1~13-mrt-24 13:00;2",
                "t;v~2024031312;1~2024031313;2",
                "t;v~20240313T120000Z;1~20240313T130000Z;2",
                "timestamp;v~1710331200;1~1710334800;2",
                "v;unix~1;1710331200000~2;1710334800000",
                "Datum;v~45364,5;1~45364,5416666667;2",
                "date;time;v~2024-03-13;12:00;1~;13:00;2",
                "date;time;v~2024-03-13 00:00:00;12:00:00;1~2024-03-13 00:00:00;13:00:00;2",
                "date;from;to;v~2024-03-13;12:00;13:00;1~2024-03-13;13:00;14:00;2",
                "date;hours;v~2024-03-13;12\u00a0-\u00a013;1~2024-03-13;13–14;2",
                "t;v~2024-03-13 12:00-13:00;1~2024-03-13 13:00-14:00;2",
                "t;v~13.03.2024 12:00 - 12:59;1~13.03.2024 13:00 - 13:59:59;2",
                "t;v~2024-03-13T12:00Z/2024-03-13T13:00Z;1~2024-03-13T13:00Z/2024-03-13T14:00Z;2",
                "start;end;v~2024-03-13 12:00;2024-03-13 13:00;1~2024-03-13 13:00;2024-03-13 14:00;2",
                "interval end;v~2024-03-13 13:00;1~2024-03-13 14:00;2",
                "date;hour ending;v~2024-03-13;13;1~2024-03-13;14;2",
                "Year;Month;Day;Hour;Minute;v~2024;3;13;12;0;1~2024;3;13;13;0;2",
                "local;time_utc;v~2024-03-13 13:00;2024-03-13 12:00;1~2024-03-13 14:00;2024-03-13 13:00;2",
                "created;t;v~2024-03-12 09:00;2024-03-13 12:00;1~2024-03-12 10:00;2024-03-13 13:00;2",
                "t;timezone;v~2024-03-13 13:00;+01:00;1~2024-03-13 14:00;+01:00;2",
                "time (UTC+10);v~2024-03-13 22:00;1~2024-03-13 23:00;2",
                "Time zone: Asia/Tokyo~t;v~2024-03-13 21:00;1~2024-03-13 22:00;2",
                "Exported at 10:00 CET~t;v~2024-03-13 12:00;1~2024-03-13 13:00;2",
                "date;time;v~2024-03-13;1200;1~2024-03-13;1300;2",
                "Datum;Uhrzeit;v~13.03.2024;12.00;1~13.03.2024;13.00;2",
                "date;hours;v~2024-03-13;12-13;1~2024-03-13;13-14;2",
                "time;v~Total;3~2024-03-13 12:00;1~2024-03-13 13:00;2",
                "Dates up to 2024;v~2024-03-13 12:00;1~2024-03-13 13:00;2",
                "\"t,v\"~\"2024-03-13 12:00,\"\"1\"\"\"~\"2024-03-13 13:00,2\"",
                "day;10:00;11:00;12:00;13:00~2024-03-13;;;1;2"
            })
    void readsTheSameTwoHours(String table) {
        assertThat(outline(read(lines(table), NONE))).isEqualTo(TWO_HOURS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "03/04/2024 06:00|03/04/2024 07:00|dd/MM/yyyy HH:mm|2024-04-03T06:00",
                "03/04/2024 06:00|03/04/2024 07:00|%m/%d/%Y %H:%M|2024-03-04T06:00",
                "03/04/2024 06:00|03/04/2024 07:00|DD/MM/YYYY|2024-04-03T06:00",
                "03/04/2024 06:00|03/04/2024 07:00|mm/dd/yyyy hh:mm|2024-03-04T06:00",
                "24-04-03 06:00|24-04-03 07:00|yy-MM-dd|2024-04-03T06:00",
                "2024-03-04 06:00|2024-03-04 07:00|yyyy-dd-MM|2024-04-03T06:00",
                "20112012 0600|20112012 0700|ddMMyyyy HHmm|2012-11-20T06:00"
            })
    void aFormatSettlesTheOrder(String first, String second, String format, String start) {
        String table = "t;v\n" + first + ";1\n" + second + ";2";
        assertThat(outline(read(table, NONE.dateFormat(format)))).isEqualTo(start + " 60=1 60=2");
    }

    @Test
    void oneDateFarDownSettlesTheOrderForAll() {
        String rows = IntStream.range(0, 13 * 48)
                .mapToObj(i -> String.format("02/%02d/2024 %02d:%02d,1", i / 48 + 1, i % 48 / 2, i % 2 * 30))
                .collect(Collectors.joining("\n"));
        assertThat(outline(read("t,v\n" + rows, NONE)))
                .startsWith("2024-02-01T00:00")
                .doesNotContain("gap");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d,v~2024-01-01,1~2024-02-01,2~2024-03-01,3|2024-01-01T00:00 44640=1 41760=2 44640=3",
                "from,to,v~2024-01-01,2024-01-31,1~2024-02-01,2024-02-02,2|2024-01-01T00:00 44640=1 2880=2",
                "from,to,v~2024-01-01,2024-01-02,1~2024-01-02,2024-01-04,2|2024-01-01T00:00 1440=1 2880=2",
                "from,to,v~2024-01-01,2024-01-02,1~2024-01-02,2024-01-02 06:00,2|2024-01-01T00:00 1440=1 360=2",
                "to,from,v~2024-01-05 01:00,2024-01-05 00:00,1~2024-01-05 01:15,2024-01-05 01:00,2"
                        + "|2024-01-05T00:00 60=1 15=2",
                "2024-01-05 00:00,2024-01-05 01:00,1~2024-01-05 01:00,2024-01-05 01:15,2|2024-01-05T00:00 60=1 15=2",
                "t,v~2024-01-05 00:00,1~2024-01-05 00:15,2~2024-01-05 00:30,3~2024-01-05 00:31,4~2024-01-05 00:45,5"
                        + "|2024-01-05T00:00 15=1 15=2 1=3 14=4 15=5",
                "d,v~2024-01-05,1|2024-01-05T00:00 1440=1",
                "d,v~2024-01-05,1~2024-01-08,2~2024-01-09,3|2024-01-05T00:00 1440=1 gap 2880 1440=2 1440=3",
                "t,v~2024-01-05 00:00,1~2024-01-05 01:00,2~2024-01-05 03:00,3~2024-01-05 05:00,4"
                        + "|2024-01-05T00:00 60=1 60=2 gap 60 60=3 gap 60 60=4",
                "t,v~2024-01-05 00:00,1~2024-01-05 01:00,2~2024-01-05 02:00,3~2024-01-05 03:00,4~2024-01-05 03:15,5"
                        + "~2024-01-05 03:30,6|2024-01-05T00:00 60=1 60=2 60=3 15=4 15=5 15=6",
                "d,end,v~2024-01-05,22:00,1~2024-01-05,23:00,2~2024-01-05,00:00,3~2024-01-06,01:00,4"
                        + "|2024-01-05T21:00 60=1 60=2 60=3 60=4",
                "16:00,08:00,00:00,day~3,2,1,2024-01-05|2024-01-05T00:00 480=1 480=2 480=3",
                "day,08:00,16:00,00:00~2024-01-05,1,2,3|2024-01-05T00:00 480=1 480=2 480=3"
            })
    void tellsStepsFromGaps(String table, String expected) {
        assertThat(outline(read(lines(table), NONE))).isEqualTo(expected);
    }

    @Test
    void aRowADayMayNumberItsHoursAndAddATotal() {
        String hours =
                IntStream.rangeClosed(1, 24).mapToObj(hour -> ",H" + hour).collect(Collectors.joining());
        String table = "Date" + hours + ",Total\n2024-01-05" + hours.replace("H", "") + ",300";
        assertThat(outline(read(table, NONE))).isEqualTo("2024-01-05T00:00" + hours.replace(",H", " 60="));
    }

    @Test
    void warnsOfTwentyFourAsAStartAndOfMissingOffsets() {
        assertThat(Samples.warnings(read(lines("t,v~2024-01-05 23:00,1~2024-01-05 24:00,2"), NONE)))
                .contains("sample:3", "stamps = end");
        assertThat(Samples.warnings(read(lines("t,v~2024-01-05 01:00+01:00,1~2024-01-05 02:00,2"), NONE)))
                .contains("only some times");
    }

    @Test
    void warnsOfStampsThatLookLikeEnds() {
        String table = lines("t,v~2024-01-05 00:15,1~2024-01-05 00:30,2~2024-01-05 00:45,3~2024-01-05 01:00,4");
        assertThat(Samples.warnings(read(table, NONE))).contains("stamps = end");
        assertThat(read(table, NONE.stamps(Stamps.START)).warnings()).isEmpty();
        assertThat(outline(read(table, NONE.stamps(Stamps.END)))).startsWith("2024-01-05T00:00 15=1");
    }
}
