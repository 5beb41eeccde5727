package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.assertRefused;
import static org.flexfolio.data.read.Samples.lines;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import org.flexfolio.data.fault.DataCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    private static final String GOOD =
            "t,area,load [kW],load forecast [kW]\n2024-01-13 00:00,N,1,1\n2024-01-13 01:00,N,2,2";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~~|BAD_FILE|sample: |empty",
                "time,v|BAD_FILE|sample: |empty",
                "a,b~x,1~y,2|BAD_FILE|sample:2|date_format",
                "<!DOCTYPE html><html>Log in</html>|BAD_FILE|sample: |web page",
                "<a><b></a>|BAD_FILE|sample:1|damaged",
                "{\"a\":[1,|BAD_FILE|sample:1|cut short",
                "t,v~@0,~@1,-|BAD_FILE|sample:1|no value",
                "t,v~@0,1,5~@1,2|BAD_FILE|sample:2|decimal comma",
                "t,v~@0,1~@1,2O|BAD_NUMBER|sample:3|\"2O\"",
                "t,v~@0,1~@1,1e999|BAD_NUMBER|sample:3|1e999",
                "t;v~@0;1,5~@1;2.5|BAD_NUMBER|sample:3|decimal comma",
                "t,v~@0,1 kW~@1,2 MW|BAD_NUMBER|sample:3|2 MW",
                "t;v~@0;1.234~@1;999|WHICH_NUMBER|sample:2|decimal =",
                "t,v~@0,\"1,234\"~@1,7|WHICH_NUMBER|sample:2|1234 or 1.234",
                "t,a,b~@0,1,2~@1,1,2|WHICH_COLUMN|sample:1|\"a\", \"b\"",
                "t,v~03/04/2024 23:00,1~04/04/2024 00:00,2|WHICH_DATE|sample:2|date_format = \"dd/MM/yyyy\"",
                "t,v~24-05-13 00:00,1~24-05-13 01:00,2|WHICH_DATE|sample:2|year first or last",
                "t,v~2019-11-05,1~2019-12-05,1~2019-05-13,1|WHICH_DATE|sample:4|swapped",
                "t,v~13/01/2024,1~01/14/2024,2|BAD_TIME|sample:3|day first",
                "t,v~2023-02-28,1~2023-02-29,2|BAD_TIME|sample:3|2023-02-29",
                "t,v~2024-01-13 0O:00,1~@1,2~2024-01-13 02:00,3|BAD_TIME|sample:2|0O:00",
                "t,v~@0,1~@1,2~2024-01-13 25:00,3|BAD_TIME|sample:4|25:00",
                "t,v~@0,1~,2~@1,3|BAD_TIME|sample:3|no time",
                "t,v~@0,1~####,2~@1,3|BAD_TIME|sample:3|####",
                "t,v [kW]~@0,1~t,v [MW]~@1,3|BAD_TIME|sample:3|not a time",
                "t,v~Jan 13 2024 00:00,1~Jan 13 2024 01:00,2~Jnu 13 2024 02:00,3|BAD_TIME|sample:4|Jnu",
                "from,to,v~2024-01-01,2024-12-31,1|BAD_TIME|sample:2|last date",
                "date,x,v~2024-01-13,a,1~2024-01-13,a,2|TWO_VALUES|sample:3|time of day",
                "t,v~@1,1|BAD_TIME|sample:2|step",
                "from,to,v~@1,@0,1|BAD_TIME|sample:2|not after its start",
                "date,period,v~2024-01-13,1,1~2024-01-13,2,2|BAD_TIME|sample:1|how long",
                "date,hour,v~2024-01-13,7,1~2024-01-13,8,2|BAD_TIME|sample:1|stamps",
                "t,v~@0,1~@1,2~@1,3|TWO_VALUES|sample:4|3 here and 2 on line 3",
                "t,area,v~@0,N,1~@0,S,2|TWO_VALUES|sample:3|where = \"area=N\"",
                "t,v~@0Z,1~@1+01:00,2|TWO_VALUES|sample:3|offset",
                "t,v~@0:00.0,1~@0:00.1,2|TWO_VALUES|sample:3|whole seconds",
                "t,v,unit~@0,1,kW~@1,2,MW|WHICH_ROWS|sample:3|\"MW\" here"
            })
    void namesThePlaceTheCauseAndTheRemedy(String template, DataCode code, String place, String words) {
        String table = lines(template).replace("@0", "2024-01-13 00:00").replace("@1", "2024-01-13 01:00");
        assertRefused(table, NONE, code, place, words);
    }

    @Test
    void argumentsMustFitTheFile() {
        ReadOptions load = NONE.column("load");
        assertRefused(GOOD, NONE.column("oad"), DataCode.WHICH_COLUMN, "several", "load forecast");
        assertRefused(GOOD, NONE.column("wind"), DataCode.WHICH_COLUMN, "no column", "load [kW]");
        assertRefused(GOOD, load.unit("MW"), DataCode.WHICH_UNIT, "given as MW", "in kW");
        assertRefused(GOOD, load.unit("kWh"), DataCode.WHICH_UNIT, "given as kWh");
        assertRefused(GOOD, load.unit("furlong"), DataCode.WHICH_UNIT, "not a unit");
        assertRefused(GOOD, load.where("area=S"), DataCode.WHICH_ROWS, "area holds \"N\"");
        assertRefused(GOOD, load.where("zone=N"), DataCode.WHICH_ROWS, "no column");
        assertRefused(GOOD, load.where("N"), DataCode.BAD_ARGUMENT, "where =");
        assertRefused(GOOD, load.timezone("Mars/Olympus"), DataCode.BAD_ARGUMENT, "Mars/Olympus");
        assertRefused(GOOD, load.dateFormat("HH:mm"), DataCode.BAD_ARGUMENT, "HH:mm");
        assertRefused(GOOD, load.decimal("x"), DataCode.BAD_ARGUMENT, "decimal");
        assertRefused(GOOD, load.sheet("One"), DataCode.BAD_ARGUMENT, "workbook");
    }

    @Test
    void aFormatLetsSwappedDatesThroughWithAWarning() {
        String table = lines("t,v~2019-12-05,1~2019-05-13,2~2019-05-14,3");
        assertThat(Samples.warnings(Samples.read(table, NONE.dateFormat("yyyy-MM-dd"))))
                .contains("swapped");
    }

    @Test
    void xmlResolvesNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "42");
        String xml = "<!DOCTYPE r [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>"
                + "<r><p><t>2024-01-13</t><v>&x;</v></p><p><t>2024-01-14</t><v>1</v></p></r>";
        assertRefused(xml, NONE, DataCode.BAD_FILE, "DOCTYPE");
        assertRefused("<!--" + " ".repeat(5000) + "-->" + xml, NONE, DataCode.BAD_FILE, "DOCTYPE");
    }

    @Test
    void inputBeyondALimitIsRefused() {
        assertRefused("t,v\n2024-01-13," + "1".repeat(300_000), NONE, DataCode.DATA_LIMIT, "sample:2", "250,000");
        assertRefused("t" + ",v".repeat(20_000), NONE, DataCode.DATA_LIMIT, "16,384");
        assertRefused("<a>".repeat(10_000), NONE, DataCode.DATA_LIMIT, "nests");
        assertRefused("[".repeat(10_000), NONE, DataCode.DATA_LIMIT, "nests");
    }

    @Test
    void aDocumentBeyondTheSizeLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("large.xml"), "<a>" + " ".repeat(70_000));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(100_000_001);
        }
        assertThatThrownBy(() -> SeriesReader.read(file, "large.xml", NONE, ZoneOffset.UTC))
                .hasMessageContaining("more than 100,000,000 bytes");
    }
}
