package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.lines;
import static org.flexfolio.data.read.Samples.outline;
import static org.flexfolio.data.read.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
    private static final String EXPECTED = "2024-01-13T00:00 60=1200.5 60=-2";

    private static String table(String template) {
        return lines(template).replace("@0", "2024-01-13 00:00").replace("@1", "2024-01-13 01:00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,load [kW]~@0,\"1,200.5\",,~@1,-2",
                "time|load (KW)~@0|1'200.5~@1|(2)",
                "time\tload_kw~@0\t1\u202f200,5~@1\t−2",
                "sep=;~time;load in kW~@0;1.200,5~@1;2-~Summe;1.198,5",
                "time,load~,kW~@0,1.2005e3~@1,-2~,1198.5",
                "time;load~dd.mm.yyyy;[kW]~@0;1200.5~@1;-2",
                "Meter \"4, hall~Unit: kW~From;2024-01-13~~time;load~@0;1200.5~@1;-2~~Exported by hand",
                "Created;2024-02-01;Meter;7~name;time;load [kW]~a;@0;1200.5~a;@1;-2",
                "# a note, with a comma~time,load [kW]~----,----~@0,1200.5~# another~time,load [kW]~@1,-2",
                ",time,load [kW],remark~0,@0,1200.5,\"two~lines, \"\"quoted\"\"\"~1,@1,-2,",
                "time,load,unit~@1,-2,kW~@0,1200.5,kW",
                "time,load~@0,1200.5 kW~@1,-2kW",
                "time,load [kW],spare~@0,1200.5,n/e~@1,-2,-",
                "[{\"time\":\"@0\",\"load_kW\":1200.5},{\"time\":\"@1\",\"load_kW\":\"-2\"}]",
                "{\"unix_seconds\":[1705104000,1705107600],\"load\":[1200.5,-2],\"unit\":\"kW\"}",
                "<rows><row time=\"@0\" load_kW=\"1200.5\"/><row time=\"@1\"><load_kW>-2</load_kW></row></rows>"
            })
    void findsTheSameSeriesAndUnit(String template) {
        FileSeries file = read(table(template), NONE);
        assertThat(outline(file)).isEqualTo(EXPECTED);
        assertThat(Samples.unit(file)).isEqualTo("kW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@0,1200.5~@1,-2", ",0~@0,1200.5~@1,-2"})
    void headingsMayBeMissingOrLookLikeData(String template) {
        assertThat(outline(read(table(template), NONE))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void tellsTheEncoding(String charset) {
        byte[] content = table("Zeit;Börse [€/MWh];b~@0;1200,5;0~@1;-2;0").getBytes(Charset.forName(charset));
        FileSeries file = read(content, NONE.column("BÖRSE"));
        assertThat(outline(file)).isEqualTo(EXPECTED);
        assertThat(Samples.unit(file)).isEqualTo("EUR/MWh");
    }

    @Test
    void unpacksGzipAndAZipOfOneFile() throws IOException {
        String text = table("t,v~@0,1200.5~@1,-2");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(outline(read(packed.toByteArray(), NONE))).isEqualTo(EXPECTED);
        assertThat(outline(read(Workbooks.zip(Map.of("a.csv", text)), NONE))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t;v~@0;1.234~@1;0,5|60=1234 60=0.5",
                "t;v~@0;1.234~@1;0.123|60=1.234 60=0.123",
                "t;v;w~@0;1.234;0,5~@1;999;1|60=1234 60=999",
                "t,v~@0,149.000~@1,1.234|60=149 60=1.234",
                "t;v [Hz]~@0;50,012~@1;49,987|60=50.012 60=49.987"
            })
    void theWholeColumnSettlesTheDecimalMark(String template, String values) {
        assertThat(outline(read(table(template), NONE.column("v")))).endsWith(values);
    }

    @ParameterizedTest
    @CsvSource({
        "Price [(EUR/MW)/h], EUR/MW/h",
        "price_eur_per_mwh, EUR/MWh",
        "Preis in ct/kWh, ct/kWh",
        "Price (DE-LU) [€/MWh] Original, EUR/MWh",
        "PV 50 kW [kWh], kWh",
        "Turbine 3 MW, none",
        "price_usc_kwh, none",
        "emissions_g_per_kWh, none",
        "Price [$/MWh], none",
        "power [mW], none",
        "G(h), none"
    })
    void takesFromAHeadingOnlyWhatIsSurelyItsUnit(String heading, String unit) {
        assertThat(Samples.unit(read(table("t;" + heading + "~@0;1~@1;2"), NONE)))
                .isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({"Load, 1", "load, 2", "LOAD  total, 3", "#5, 4", "wind, 4"})
    void anExactHeadingComesBeforeAPart(String name, String value) {
        String table = table("t,Load,load,Load total [MW],Wind~@0,1,2,3,4~@1,1,2,3,4");
        assertThat(outline(read(table, NONE.column(name)))).endsWith("=" + value);
    }

    @ParameterizedTest
    @CsvSource({"area=north;run=1, 1", "AREA=*o*th;run=2, 2", "area=S*, 3"})
    void whereKeepsMatchingRows(String where, String value) {
        String table =
                table("t,area,run,v~@0,North,1,1~@0,North,2.0,2~@0,South,1,3~@1,North,1,1~@1,North,2,2~@1,South,1,3");
        assertThat(outline(read(table, NONE.where(where).column("v")))).endsWith("60=" + value + " 60=" + value);
    }

    @Test
    void warnsOfARunningTotal() {
        String table = table("t;Zählerstand [kWh]~@0;100~@1;101~2024-01-13 02:00;103");
        assertThat(Samples.warnings(read(table, NONE))).contains("running total");
    }
}
