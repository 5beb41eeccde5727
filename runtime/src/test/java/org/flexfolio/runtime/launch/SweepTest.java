package org.flexfolio.runtime.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.HERE;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.spot;
import static org.flexfolio.runtime.launch.Swept.capacities;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.launch.Swept.Run;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sizing;
import org.flexfolio.runtime.sweep.Variation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    @TempDir
    Path folder;

    private static Scenario filling(Inputs inputs) {
        return spot(battery().capacity(inputs.number("P.B.capacity", "MWh", 8)).socFinal(1), 10, 20, 100, 50);
    }

    /** The four hours recur 2,190 times in the one undiscounted year. The first MWh earns 90 each time, the second 30. */
    private static Scenario sized(Inputs inputs) {
        Function<Map<String, Double>, Scenario> model = sizes -> {
            Inputs own = inputs.with(sizes);
            double mwh = own.number("P.B.capacity", "MWh", 0);
            return spot(
                            battery()
                                    .power(own.number("P.B.power", "MW", 0))
                                    .capacity(mwh)
                                    .capex(2190 * own.number("cost", "EUR/MWh", 50) * mwh),
                            10,
                            20,
                            100,
                            50)
                    .finance(Finance.named("finance")
                            .lifetime(Finance.HOURS_A_YEAR)
                            .discountRate(0));
        };
        Sizing sizing = Sizing.over(model).add("P.B.capacity", 0, 10).add("P.B.power", 0, 1);
        return model.apply(sizing.at(1, 1)).sizing(sizing);
    }

    @Test
    void theLastSweepVariesFastest() throws IOException {
        Run run = new Swept(
                        Swept::trade,
                        capacities(2, 1),
                        Variation.sweep("P.B.power", "B.power", "kW", HERE, 500, 1000, 2000))
                .run(folder);
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.each("sweep", "profit")).containsExactly("60", "120", "180", "60", "90", "90");
        assertThat(run.each("sweep", "point").get(1))
                .isEqualTo("{B.capacity:{value:2,unit:MWh},B.power:{value:1000,unit:kW}}");
        assertThat(run.summary().get("profit").getAsInt()).isEqualTo(120);
        List<String> table = run.lines("sweep.csv");
        assertThat(table).hasSize(7);
        assertThat(table.get(0)).startsWith("B.capacity [MWh],B.power [kW],status,currency,gap,revenue,");
        assertThat(table.get(3)).startsWith("2,2000,optimal,EUR,0,180,");
        assertThat(run.out())
                .contains(
                        "S: 6 points in", "the highest profit is 180.00 EUR, at B.capacity = 2 MWh, B.power = 2000 kW");
    }

    @Test
    void theThreadsChangeNothing() throws IOException {
        Swept study = new Swept(
                Swept::trade,
                capacities(
                        IntStream.rangeClosed(1, 150).mapToDouble(i -> i / 50.0).toArray()));
        Run alone = study.run(folder.resolve("one"), "--threads", "1");
        assertThat(study.run(folder.resolve("four"), "--threads", "4").lines("sweep.csv"))
                .hasSize(151)
                .isEqualTo(alone.lines("sweep.csv"));
    }

    @Test
    void aPointWithoutAResultIsARowThatSaysSo() throws IOException {
        Run run = new Swept(SweepTest::filling, capacities(1, 5, -1, 2)).run(folder);
        assertThat(run.exitCode()).isZero();
        assertThat(run.each("sweep", "status")).containsExactly("optimal", "infeasible", "invalid", "optimal");
        assertThat(run.each("sweep", "profit")).containsExactly("40", "", "", "20");
        assertThat(run.lines("sweep.csv").get(2)).startsWith("5,infeasible,,,,").contains("no feasible schedule");
        assertThat(run.err())
                .contains(
                        "as written, scenario S has no feasible", "1 of 4 points is infeasible, at B.capacity = 5 MWh");
        assertThat(run.folder().resolve("timeseries.csv")).doesNotExist();
    }

    @Test
    void withNoFeasiblePointTheRunIsInfeasible() {
        assertThat(new Swept(SweepTest::filling, capacities(5, 6)).run(folder).exitCode())
                .isEqualTo(ExitCode.INFEASIBLE);
    }

    @Test
    void aSweptSizeIsNoLongerOpenAndTheOthersStayOpen() throws IOException {
        Run run = new Swept(SweepTest::sized, capacities(0.5, 2)).run(folder);
        assertThat(run.summary().getAsJsonObject("sizes").get("P.B.capacity").getAsDouble())
                .isCloseTo(1, within(1e-6));
        assertThat(run.each("sweep", "finance.npv")).containsExactly("43800", "43800");
        assertThat(run.each("sweep", "assets.B.capacity_mwh")).containsExactly("0.5", "2");
        assertThat(run.each("sweep", "sizes"))
                .allMatch(sizes -> sizes.contains("power") && !sizes.contains("capacity"));
        assertThat(run.folder().resolve("cash_flows.csv")).isNotEmptyFile();
        assertThat(run.err()).doesNotContain("varied-in-vain");
    }

    @Test
    void eachPointChoosesItsOwnSizes() throws IOException {
        Run run = new Swept(SweepTest::sized, Variation.sweep("cost", "cost", "EUR/MWh", HERE, 20, 50)).run(folder);
        assertThat(run.each("sweep", "assets.B.capacity_mwh")).containsExactly("2", "1");
    }

    @Test
    void theTornadoHasTheWidestSwingFirst() throws IOException {
        Run run = new Swept(
                        Swept::trade,
                        Variation.sensitivity("wear", "wear", "EUR/MWh", HERE, 5, 10),
                        Variation.sensitivity("peak", "peak", "EUR/kWh", HERE, 0.08, 0.15))
                .run(folder);
        assertThat(run.lines("sensitivity.csv"))
                .containsExactly(
                        "input,unit,stated,value,status,profit,change,swing,note",
                        "peak,EUR/kWh,0.1,0.08,optimal,100,-20,70,",
                        "peak,EUR/kWh,0.1,0.15,optimal,170,50,70,",
                        "wear,EUR/MWh,0,5,optimal,110,-10,20,",
                        "wear,EUR/MWh,0,10,optimal,100,-20,20,");
        assertThat(run.each("sensitivity", "lowest")).containsExactly("100", "100");
        assertThat(run.summary().has("sweep")).isFalse();
    }

    private double breakEven(Run run) throws IOException {
        return Double.parseDouble(run.each("break_even", "value").get(0));
    }

    /** Beyond 2 MWh nothing more is earned, and 120 pay for 2.4 MWh at 50. Nothing built is worth nothing too. */
    @Test
    void findsWhereTheValueCrossesZero() throws IOException {
        Run run = new Swept(SweepTest::sized, Variation.breakEven("P.B.capacity", "B.capacity", "kWh", HERE, 0, 10_000))
                .run(folder);
        assertThat(breakEven(run)).isCloseTo(2400, within(0.01));
        assertThat(run.out()).contains("the NPV crosses zero at B.capacity = 2400 kWh");
    }

    @Test
    void findsTheEdgeOfAStretchThatEarnsNothing() throws IOException {
        assertThat(breakEven(new Swept(Swept::trade, Variation.breakEven("wear", "wear", "EUR/MWh", HERE, 0, 500))
                        .run(folder)))
                .isCloseTo(90, within(1e-3));
    }

    @Test
    void saysWhenThereIsNoCrossing() throws IOException {
        Run run = new Swept(Swept::trade, Variation.breakEven("wear", "wear", "EUR/MWh", HERE, 0, 10)).run(folder);
        assertThat(run.exitCode()).isZero();
        assertThat(run.each("break_even", "value")).containsExactly("null");
        assertThat(run.err())
                .contains(
                        "case.folio:7:1: warning[no-break-even]",
                        "120.00 EUR at 0 EUR/MWh and 100.00 EUR at 10 EUR/MWh");
    }

    @Test
    void saysWhenACrossingIsAJump() throws IOException {
        Run run = new Swept(
                        inputs -> spot(Load.named("L").demand(1), inputs.number("x", "1", 0) < 3 ? -5 : 7, 0, 0, 0),
                        Variation.breakEven("x", "x", "1", HERE, 0, 10))
                .run(folder);
        assertThat(breakEven(run)).isCloseTo(3, within(1e-4));
        assertThat(run.err()).contains("is a jump");
    }

    @Test
    void warnsOfANumberThatIsNotUsed() {
        assertThat(new Swept(Swept::trade, Variation.sweep("idle", "idle", "1", HERE, 1, 2))
                        .run(folder)
                        .err())
                .contains("[varied-in-vain]");
    }

    @Test
    void refusesAGridThatIsTooLarge() {
        Run run = new Swept(
                        Swept::trade,
                        capacities(new double[1000]),
                        Variation.sweep("wear", "wear", "EUR/MWh", HERE, new double[101]))
                .run(folder);
        assertThat(run.exitCode()).isEqualTo(ExitCode.FAULT);
        assertThat(run.err()).contains("case.folio:7:1: error[invalid-sweep]", "101,000 points");
    }

    @Test
    void tablesThatANewRunLacksAreRemovedAndOthersAreLeft() throws IOException {
        Path results = new Swept(SweepTest::sized, capacities(1)).run(folder).folder();
        Files.writeString(results.resolve("mine.csv"), "mine");
        new Swept(Swept::trade).run(folder);
        assertThat(results.toFile().list())
                .containsExactlyInAnyOrder(".points", "summary.json", "timeseries.csv", "report.html", "mine.csv");
    }

    @Test
    void setReplacesANumberAtEveryPointAndEndsItsOwnSweep() throws IOException {
        Swept study = new Swept(Swept::trade, capacities(1, 2));
        assertThat(study.run(folder, "--set", "B.power=500 kW").each("sweep", "profit"))
                .containsExactly("60", "60");
        Run fixed = study.run(folder, "--set", "B.capacity=1MWh");
        assertThat(fixed.summary().get("profit").getAsInt()).isEqualTo(90);
        assertThat(fixed.summary().has("sweep")).isFalse();
    }

    @Test
    void aWrongSetIsAWrongCall() {
        Map.of(
                        "B.capacty=1 MWh",
                        "there is no number B.capacty",
                        "B.capacity=1",
                        "needs a unit such as MWh",
                        "B.capacity=1 MW",
                        "needs a unit such as MWh",
                        "B.capacity=1 MWx",
                        "is not a unit",
                        "B.capacity",
                        "write a name",
                        "peak=1e999 EUR/MWh",
                        "too large")
                .forEach((set, message) -> {
                    Run run = new Swept(Swept::trade).run(folder, "--set", set);
                    assertThat(run.exitCode()).as(set).isEqualTo(ExitCode.WRONG_CALL);
                    assertThat(run.err()).contains(message, "P.B.capacity [MWh]");
                });
    }

    @Test
    void oneSetMayMendWhatHidesAnother() throws IOException {
        Swept study = new Swept(inputs -> {
            if (inputs.number("first", "1", 0) == 0) {
                throw new IllegalArgumentException("broken");
            }
            return Swept.trade(inputs);
        });
        assertThat(study.run(folder, "--set", "peak=110 EUR/MWh", "--set", "first=1")
                        .summary()
                        .get("profit")
                        .getAsInt())
                .isEqualTo(130);
        assertThat(study.run(folder, "--set", "first=1", "--set", "pek=110 EUR/MWh")
                        .exitCode())
                .isEqualTo(ExitCode.WRONG_CALL);
    }

    @Test
    void sparkIsAWrongCallWhereItIsNotBuiltOrNoMasterIsNamed() {
        Swept study = new Swept(Swept::trade, capacities(1));
        assertThat(List.of(study.run(folder, "--spark", "local[2]"), study.run(folder, "--spark", "two")))
                .allMatch(run -> run.exitCode() == ExitCode.WRONG_CALL)
                .satisfiesExactly(
                        run -> assertThat(run.err()).contains("mvn -Pspark package"),
                        run -> assertThat(run.err()).contains("spark://HOST:PORT"));
    }
}
