package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTableTest {
    @TempDir
    Path folder;

    private UnitTable read(String text, ReadOptions options) throws IOException {
        return UnitTable.read(Files.writeString(folder.resolve("u.csv"), text), "u.csv", options);
    }

    private static double[] values(UnitTable table, String heading) {
        UnitColumn column = table.column(heading, Optional.empty());
        if (!column.faults().isEmpty()) {
            throw new FaultException(column.faults().get(0));
        }
        return IntStream.range(0, table.size()).mapToDouble(column::at).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,power [kW]\na,1500\nb,2.5\n",
                "\uFEFFid;power (kW)\r\na;1.500\r\nb;2,5\r\n;\r\n",
                "sep=;\nUnits, as of May\n\nid;power_kW\n# the large one\na;1 500\nb;2.5",
                "# made by hand, twice\nid\tpower [MW]\tother\na\t1,500\t0,25\nb\t0,0025\t1\n",
                "id,power,share\n,kW,-\na,1500,1\nb,2.5,1\n",
                "id;power [kW];cost [EUR/MWh]\n;[kW];€\na;1500;1\nb;2,5;1\n",
                "ID,POWER [KWH/YEAR]\na,13140000\nb,21900\n",
                "id,power (MWh/a)\na,13140\nb,21.9\n",
                "power [W]\n1.5e6\n2500\n",
                "```csv\nUnit,,Size,\nid,zone,power [kW],x\na,N,1500,1\nb,N,2.5,1\n```\n",
                ",power [kW]\n0,\"1,500\"\n1,2.5\n",
                "id|power [kW]|charge power [kW]\n\"a|b\"|1500|1\nb|2.5|1\n"
            })
    void dialectsGiveTheSameNumbers(String text) throws IOException {
        assertThat(values(read(text, ReadOptions.none()), "power"))
                .containsExactly(new double[] {1.5, 0.0025}, within(1e-15));
    }

    @Test
    void aLineOfUnitsMustAgreeWithTheHeadings() {
        assertThatThrownBy(() -> values(read("id,power [kW]\n,MW\na,1\n", ReadOptions.none()), "power"))
                .hasMessageContaining("the heading says kW, but the line below it says MW");
    }

    @Test
    void aRowNamedLikeAUnitStaysARow() throws IOException {
        assertThat(read("id,power [kW]\nW,\nX,1\n", ReadOptions.none()).size()).isEqualTo(2);
    }

    @Test
    void durationsAndSharesHaveTheirUnits() throws IOException {
        UnitTable table = read("up [min],up to date,share,soc [%]\n90,1,45%,45%\n30,0,0.5,50\n", ReadOptions.none());
        assertThat(values(table, "up")).containsExactly(1.5, 0.5);
        assertThat(values(table, "share")).containsExactly(0.45, 0.5);
        assertThat(values(table, "soc")).containsExactly(0.45, 0.5);
    }

    @Test
    void rowsKeepTheirNumbersWhenOthersAreLeftOut() throws IOException {
        UnitTable table =
                read("zone,x\nSouth,n/a\nNorth 1,2\n", ReadOptions.none().where("zone=north*"));
        assertThat(table.name(0)).isEqualTo("2");
        assertThat(values(table, "x")).containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,x~a,1~b,one | u.csv:3:3 | bad-number",
                "id,x~Köln,~ | u.csv:2:6 | bad-number",
                "id,x~\"a~bc\", \"?\" | u.csv:3:7 | bad-number",
                "id;x~a;1,5~b;2.5 | u.csv:3:3 | bad-number",
                "id;x~a;1.500 | u.csv:2:3 | which-number",
                "id,x~a,1,5 | u.csv:2:5 | bad-file",
                "id,y,x~a,1,2~b,2 | u.csv:3:1 | bad-file",
                "id,x~a,1~Total,1 | u.csv:3:1 | bad-file",
                "id,x~ | u.csv:1:1 | bad-file",
                "1,2~3,4 | u.csv:1:1 | bad-file",
                "id,x~a.b,1~a_b,2 | u.csv:3:1 | bad-name",
                "id,x~,1 | u.csv:2:1 | bad-name",
                "id,x [furlong]~a,1 | u.csv:1:4 | which-unit",
                "id,x,x~a,1,2 | u.csv:1:1 | which-column"
            })
    void aFaultStandsAtItsCell(String text, String origin, String code) {
        Fault fault = catchThrowableOfType(
                        FaultException.class,
                        () -> values(
                                read(text.replace('~', '\n'), ReadOptions.none().column("id")), "x"))
                .fault();
        assertThat(fault.origin() + " " + fault.code()).isEqualTo(origin + " " + code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"North.", "Ｎｏｒｔｈ", "'North'"})
    void aRowThatWhereOnlyJustMissesIsRefused(String zone) {
        assertThatThrownBy(() -> read(
                        "x,zone\n1,North\n2,North-East\n3," + zone,
                        ReadOptions.none().where("zone=North")))
                .hasMessageStartingWith("u.csv:4:3");
    }

    @Test
    void aUnitMayNotContradictTheHeading() throws IOException {
        UnitTable table = read("x [kW]\n1\n", ReadOptions.none());
        assertThatThrownBy(() -> table.column("x", Optional.of("MW"))).hasMessageContaining("the heading says kW");
    }

    @Test
    void oneRowBeyondTheLimitIsRefused() throws IOException {
        String most = "x\n" + "1\n".repeat(UnitTable.MOST_ROWS);
        assertThat(read(most, ReadOptions.none()).size()).isEqualTo(UnitTable.MOST_ROWS);
        assertThatThrownBy(() -> read(most + "1\n", ReadOptions.none())).hasMessageContaining("100,000 rows");
    }
}
