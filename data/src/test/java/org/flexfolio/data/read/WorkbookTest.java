package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.data.read.Samples.NONE;
import static org.flexfolio.data.read.Samples.outline;
import static org.flexfolio.data.read.Samples.read;
import static org.flexfolio.data.read.Samples.refusal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WorkbookTest {

    @Test
    void readsDatesStringsAndTheResultsOfFormulas() {
        FileSeries file = read(Workbooks.of(Workbooks.ROWS, ""), NONE);
        assertThat(outline(file)).isEqualTo("2024-01-13T00:00 60=1.234 60=2");
        assertThat(file.column()).isEqualTo("load [kW]");
    }

    @Test
    void datesMayCountFrom1904() {
        assertThat(outline(read(Workbooks.zip(Workbooks.parts("date1904='1'", Workbooks.ROWS)), NONE)))
                .startsWith("2028-01-14T00:00");
    }

    @Test
    void aTimeOfDayMayHaveItsOwnCell() {
        String rows = "<row><c s='1'><v>45304</v></c><c s='2'><v>0.9583333333</v></c><c><v>1</v></c></row>"
                + "<row><c s='1'><v>45304</v></c><c s='2'><v>1</v></c><c><v>2</v></c></row>";
        assertThat(outline(read(Workbooks.of(rows), NONE.stamps(Stamps.END)))).isEqualTo("2024-01-13T22:00 60=1 60=2");
    }

    @Test
    void amongSeveralSheetsOneMustBeChosen() {
        byte[] book = Workbooks.of(Workbooks.ROWS, Workbooks.ROWS.replace("2.0", "7"));
        assertThat(refusal(book, NONE).render()).contains("sheet =", "S1, S2");
        assertThat(outline(read(book, NONE.sheet("s2")))).endsWith("=7");
    }

    @Test
    void anErrorInACellIsRefusedAtItsRow() {
        byte[] book = Workbooks.of(Workbooks.ROWS.replace("r='C4'><v>2.0", "r='C4' t='e'><v>#DIV/0!"));
        assertThat(refusal(book, NONE).render()).contains("sample:4", "#DIV/0!");
    }

    @Test
    void aWorkbookThatUnpacksBeyondTheLimitIsRefused() {
        byte[] book = Workbooks.of(Workbooks.ROWS);
        ByteBuffer zip = ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN);
        int firstEntry = zip.getInt(book.length - 6);
        zip.putInt(firstEntry + 24, 600_000_000);
        assertThat(refusal(book, NONE).render()).contains("data-limit", "unpacks");
    }

    @Test
    void aWorkbookThatIsCutShortOrOldIsRefused() {
        byte[] book = Workbooks.of(Workbooks.ROWS);
        assertThat(refusal(Arrays.copyOf(book, book.length / 2), NONE).message())
                .contains("damaged");
        assertThat(refusal(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, NONE)
                        .message())
                .contains(".xls");
    }
}
