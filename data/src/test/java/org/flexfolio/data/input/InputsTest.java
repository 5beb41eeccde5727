package org.flexfolio.data.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    private static final Origin AT = Origin.at("park.folio", 7);
    private static final ReadOptions NONE = ReadOptions.none();
    private static final String METER = "time,use [kWh]~@00:00,100~@00:30,~@01:00,~@01:30,400";

    @TempDir
    Path folder;

    private final List<Fault> warnings = new ArrayList<>();
    private final DataFiles files = new DataFiles();

    private Inputs inputs(String from, String until, String zone, int minutes) {
        return new Inputs(TimeGrid.of(from, until, zone, Duration.ofMinutes(minutes)), folder, files, warnings::add);
    }

    private Inputs inputs(String from, String until, int minutes) {
        return inputs("2024-01-01T" + from, "2024-01-01T" + until, "UTC", minutes);
    }

    private Path write(String name, String table) throws IOException {
        return Files.writeString(folder.resolve(name), table.replace('~', '\n').replace("@", "2024-01-01 "));
    }

    private static double[] first(int steps, Signal signal) {
        return IntStream.range(0, steps).mapToDouble(signal::at).toArray();
    }

    @Test
    void theCalendarIsLocal() {
        Inputs autumn = inputs("2024-10-27", "2024-10-28", "Europe/Amsterdam", 60);
        assertThat(first(5, autumn.hour())).containsExactly(0, 1, 2, 2, 3);
        assertThat(autumn.weekday().at(0)).isEqualTo(7);
        assertThat(autumn.month().at(0)).isEqualTo(10);
    }

    @Test
    void aListMustCoverThePeriod() {
        Inputs five = inputs("00:00", "05:00", 60);
        assertThatThrownBy(() -> five.steps(AT, 1, 2)).hasMessageContaining("has 2 values, but the period has 5 steps");
        assertThatThrownBy(() -> five.hold(AT, 2, 1, 2)).hasMessageContaining("2 values of 2 h");
        assertThatThrownBy(() -> five.hold(AT, 0, 1, 2)).hasMessageContaining("above zero");
    }

    @Test
    void heldValuesFollowTheLocalClockAndAreAveragedIfFiner() {
        Inputs spring = inputs("2024-03-31", "2024-03-31T08:00", "Europe/Amsterdam", 60);
        assertThat(first(7, spring.hold(AT, 4, 1, 2))).containsExactly(1, 1, 1, 2, 2, 2, 2);
        assertThat(first(1, inputs("00:00", "01:00", 60).hold(AT, 0.75, 4, 8))).containsExactly(5);
    }

    @Test
    void anAmountBecomesARateByItsOwnRowsLength() throws IOException {
        write("fcr.csv", "day,price [EUR/MW]~2024-03-30,48~2024-03-31,46");
        Signal price = inputs("2024-03-30", "2024-04-01", "Europe/Berlin", 60).read(AT, NONE, "fcr.csv");
        assertThat(first(47, price)).containsOnly(2);
    }

    @Test
    void resamplingConservesEnergyOnAnyStep() throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("time,use [kWh]");
        double kwh = 0;
        for (int minute = 0; minute < 720; minute += 10) {
            int amount = random.nextInt(1000);
            kwh += amount;
            table.append("~@%02d:%02d,%d".formatted(minute / 60, minute % 60, amount));
        }
        write("meter.csv", table.toString());
        for (int minutes : new int[] {1, 4, 10, 15, 45, 720}) {
            double[] mw = first(720 / minutes, inputs("00:00", "12:00", minutes).read(AT, NONE, "meter.csv"));
            assertThat(Arrays.stream(mw).sum() * minutes / 60 * 1000).isCloseTo(kwh, within(1e-6));
        }
    }

    @Test
    void aGapMattersOnlyInsideThePeriod() throws IOException {
        write("meter.csv", METER);
        assertThatThrownBy(() -> inputs("00:00", "02:00", 60).read(AT, NONE, "meter.csv"))
                .hasMessage("park.folio:7:1: meter.csv:3: no value from 2024-01-01 00:30 UTC to 2024-01-01 01:30 UTC");
        assertThat(inputs("01:30", "02:00", 30).read(AT, NONE, "meter.csv").at(0))
                .isEqualTo(0.8);
        assertThat(warnings).isEmpty();
    }

    @Test
    void gapsAreFilledOnRequestAndReportedOnce() throws IOException {
        write("meter.csv", METER);
        Inputs halves = inputs("00:00", "02:00", 30);
        assertThat(first(4, halves.read(AT, NONE.gaps(Gaps.HOLD), "meter.csv"))).containsExactly(0.2, 0.2, 0.2, 0.8);
        halves.read(AT, NONE.gaps(Gaps.HOLD), "meter.csv");
        assertThat(warnings).singleElement().asString().contains("meter.csv:3", "hold", "00:30");
        assertThat(first(4, halves.read(AT, NONE.gaps(Gaps.ZERO), "meter.csv"))).containsExactly(0.2, 0, 0, 0.8);
        assertThat(first(2, inputs("00:45", "01:15", 15).read(AT, NONE.gaps(Gaps.INTERPOLATE), "meter.csv")))
                .containsExactly(new double[] {0.4, 0.6}, within(1e-12));
    }

    @Test
    void gapsReachADayBeyondTheFileAndNoFurther() throws IOException {
        write("p.csv", "time,p [MW]~@01:00,1~@02:00,2");
        ReadOptions hold = NONE.gaps(Gaps.HOLD);
        assertThat(first(4, inputs("00:00", "04:00", 60).read(AT, hold, "p.csv")))
                .containsExactly(1, 1, 2, 2);
        assertThatThrownBy(() -> inputs("00:00", "04:00", 60).read(AT, NONE, "p.csv"))
                .hasMessageContaining("the data run from 2024-01-01 01:00 UTC to 2024-01-01 03:00 UTC");
        assertThatThrownBy(() -> inputs("2024-01-01", "2024-01-03", "UTC", 60).read(AT, hold, "p.csv"))
                .hasMessageContaining("are needed from");
    }

    @Test
    void joinedFilesMayDifferInUnitAndOverlapWhereTheyAgree() throws IOException {
        write("a.csv", "time,p [MW]~@00:00,1~@01:00,2");
        write("b.csv", "time,e [kWh]~@01:00,2000~@02:00,3000");
        write("c.csv", "time,p [MW]~@01:00,5~@02:00,3");
        write("d.csv", "time,p [EUR/MWh]~@02:00,5~@03:00,3");
        Inputs inputs = inputs("00:00", "03:00", 60);
        assertThat(first(3, inputs.read(AT, NONE, "b.csv", "a.csv"))).containsExactly(1, 2, 3);
        assertThatThrownBy(() -> inputs.read(AT, NONE, "a.csv", "c.csv"))
                .hasMessageContainingAll("a.csv", "c.csv", "01:00");
        assertThatThrownBy(() -> inputs.read(AT, NONE, "a.csv", "d.csv")).hasMessageContaining("in EUR/MWh");
    }

    @Test
    void aMissingFileOrUnitIsLocatedAtTheRead() throws IOException {
        write("bare.csv", "time,pv~@00:00,1~@01:00,2");
        Inputs inputs = inputs("00:00", "02:00", 60);
        assertThatThrownBy(() -> inputs.read(AT, NONE, "gone.csv"))
                .hasMessage("park.folio:7:1: gone.csv: the file does not exist");
        assertThatThrownBy(() -> inputs.read(AT, NONE, "bare.csv")).hasMessageContaining("does not state the unit");
        assertThat(inputs.read(AT, NONE.unit("kW"), "bare.csv").at(1)).isEqualTo(0.002);
    }

    @Test
    void timesWithoutAZoneAreInTheScenarios() throws IOException {
        write("p.csv", "time,p [MW]~@00:00,1~@01:00,2");
        Inputs sydney = inputs("2024-01-01", "2024-01-01T01:00", "+10:00", 60);
        assertThat(sydney.read(AT, NONE, "p.csv").at(0)).isEqualTo(1);
        assertThat(sydney.read(AT, NONE.timezone("+11:00"), "p.csv").at(0)).isEqualTo(2);
    }

    @Test
    void aFileIsReadAgainOnlyWhenItChanges() throws IOException {
        List<Path> meter = List.of(write("meter.csv", METER));
        Reading reading = files.read(AT, meter, NONE, ZoneOffset.UTC);
        assertThat(reading.dimension()).isEqualTo(Dimension.POWER);
        long newYear = 1_704_067_200;
        assertThat(reading.covered()).containsExactly(newYear, newYear + 1800, newYear + 5400, newYear + 7200);
        assertThat(reading.describe()).contains("step 30 min", "min 100, mean 250, max 400 kWh");
        assertThat(files.read(AT, meter, NONE.gaps(Gaps.ZERO), ZoneOffset.UTC)).isSameAs(reading);
        write("meter.csv", METER + "0");
        assertThat(files.read(AT, meter, NONE, ZoneOffset.UTC).statistics().max())
                .isEqualTo(4000);
        assertThat(files.columns(meter.get(0))).containsExactly("use [kWh]");
        assertThat(files.columns(folder)).isEmpty();
    }

    @Test
    void filesMayLieInsideAJar() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("a.jar"), Map.of("create", "true"))) {
            Files.writeString(jar.getPath("/p.csv"), "day,p [MW]\n2024-01-01,3");
            Inputs inside = new Inputs(inputs("00:00", "01:00", 60).grid(), jar.getPath("/"), files, warnings::add);
            assertThat(inside.read(AT, NONE, "p.csv").at(0)).isEqualTo(3);
        }
    }
}
