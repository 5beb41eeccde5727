package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.SOUND;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.faults;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    @Test
    void aSoundModelHasNone() {
        assertThat(faults(analyse(SOUND))).isEmpty();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            power = 1 MW | power = 1,5 MW | 4 syntax | write 1.5
            power = 1 MW | power = 1,500 MW | 4 syntax | 1500 or 1.500
            power = 1 MW | power = | 4 syntax | a value is missing
            power = 1 MW | power 1 MW | 4 syntax | not followed by '='
            power = 1 MW | power: 1 MW | 4 syntax | name = value
            power = 1 MW | power = (1 MW | 4 syntax | never closed
            power = 1 MW | power = 1 MW soc_min = 1 % | 4 syntax | second '='
            power = 1 MW | power = "1 MW | 4 syntax | never closed
            power = 1 MW | power = (1 + 1) MW | 4 syntax | a unit follows a number
            power = 1 MW | power = if hour < 3 then 1 MW | 4 syntax | else
            until = 2024-01-01T02:00 | until = 2024-01-01 02:00 | 13 syntax | T06:00
            storage Bess | storag Bess | 3 unknown-block | did you mean 'storage'
            storage Bess | storage My Bess | 3 syntax | storage Name
            market day_ahead | market dayahead | 9 unknown-block | 'day_ahead'
            power = 1 MW | power = 1 MW; site Inner { } | 4 misplaced | cannot stand in storage Bess
            power = 1 MW | power = 1 MW; let x = 1 | 4 misplaced | top of the file
            power = 1 MW | power = 1 MW; require soc >= 1 % | 4 misplaced | into a scenario
            cluster Grid { | cluster Grid { load Bess { demand = 1 MW } | 3 duplicate-name | on line 2
            [Spot] | [Spot, Spot] | 11 duplicate-name | twice
            [Spot] | [Spott] | 11 unknown-name | 'Spot'
            for P | for Q | 10 unknown-name | no portfolio 'Q'
            for P | for Spot | 10 wrong-base | not as portfolio
            S for P | S | 10 missing-property | names no portfolio
            S for P | S for P extends S | 10 circular | S extends S
            power = 1 MW | power = capacty / 2 h | 4 unknown-name | 'capacity'
            power = 1 MW | power = powers | 4 unknown-name | let powers
            power = 1 MW | power = Gird.import_limit | 4 unknown-name | 'Grid'
            power = 1 MW | power = Grid.import_limit | 4 missing-property | not set
            power = 1 MW | power = power | 4 circular | Bess.power needs Bess.power
            capacity = 2 MWh | capacty = 2 MWh | 5 unknown-property | 'capacity'
            capacity = 2 MWh | capacity = 2 MWh; power = 2 MW | 5 repeated-property | line 4
            capacity = 2 MWh | soc_min = 0 % | 3 missing-property | needs capacity
            power = 1 MW | charge_power = 1 MW | 3 missing-property | needs discharge_power
            power = 1 MW | power = 1 MW; charge_power = 2 MW | 4 conflicting-properties | either power
            power = 1 MW | power = 1 mw | 4 unknown-unit | 'MW'
            power = 1 MW | power = 2 MWh / 2 hours | 4 unknown-unit | 'h'
            power = 1 MW | power = 1 | 4 missing-unit | MW, kW
            power = 1 MW | power = 1 MW + 1 | 4 missing-unit | MW
            power = 1 MW | power = 1 MWh | 4 wrong-dimension | a power (MW)
            power = 1 MW | power = [1 MW, 1 MWh] | 4 wrong-dimension | this list
            power = 1 MW | power = 1 MW; wear_cost = 1 GBP/MWh | 4 mixed-currencies | EUR/GBP
            [10, 20] EUR/MWh | 10 EUR/MWh + 5 GBP/MWh | 9 mixed-currencies | exchange rate
            power = 1 MW | power = "large" | 4 wrong-type | a text
            power = 1 MW | power = Bess.charge | 4 wrong-type | decision
            power = 1 MW | power = if hour then 1 MW else 2 MW | 4 wrong-type | a condition
            capacity = 2 MWh | capacity = [1, 2] MWh | 5 wrong-type | cannot vary
            from = 2024-01-01 | from = 01-01-2024 | 12 wrong-type | a date
            power = 1 MW | power = -1 kW | 4 out-of-range | -1 kW
            power = 1 MW | power = [1, -1] MW | 4 out-of-range | 2024-01-01 01:00
            power = 1 MW | power = 1 MW / hour | 4 out-of-range | division by 0
            power = 1 MW | power = 1 MW; efficiency = 90 | 4 out-of-range | did you mean 90 %
            power = 1 MW | power = 1e30 MW | 4 too-large | beyond any real size
            power = 1 MW | power = mini(1 MW, 2 MW) | 4 unknown-function | 'min'
            power = 1 MW | power = hold([1] MW) | 4 wrong-arguments | each
            power = 1 MW | power = read("a.csv", colum = "x") | 4 wrong-arguments | 'column'
            power = 1 MW | power = read("a.csv", gaps = "hold") | 4 wrong-arguments | 'hold'
            power = 1 MW | power = replay([1, 2] MW, year = 2019) | 4 wrong-type | read
            from = 2024-01-01 | from = 2023-02-29 | 12 invalid-date | 2023-02-29
            from = 2024-01-01 | from = 2023-03-26T02:30; timezone = "Europe/Berlin" | 12 invalid-date | skips
            from = 2024-01-01 | from = 2024-01-01; timezone = "Amsterdam" | 12 unknown-timezone | Europe/Amsterdam
            from = 2024-01-01 | from = 2024-01-02 | 13 invalid-period | from
            from = 2024-01-01 | from = 2024-01-01; step = 7 min | 13 invalid-period | 7 min
            from = 2024-01-01 | from = 2024-01-01; step = 0.5 s | 12 invalid-period | whole seconds
            from = 2024-01-01 | from = 2000-01-01; step = 1 s | 13 too-many-steps | steps
            [10, 20] | [10] | 9 short-list | 2 steps
            [Spot] | [Spot]; require Bess.charge * Bess.soc <= 1 MW | 11 not-linear | product
            [Spot] | [Spot]; require max(Bess.charge, 0 MW) <= 1 MW | 11 not-linear | max
            [Spot] | [Spot]; require Bess.soc > 10 % | 11 not-linear | '>='
            [Spot] | [Spot]; require Bess.soc >= 10 % and hour > 1 | 11 not-linear | when
            [Spot] | [Spot]; require Bess.soc >= 10 % when Bess.charge >= 1 MW | 11 not-linear | when
            [Spot] | [Spot]; require total(Bess.charge) <= Bess.soc * 1 MWh | 11 wrong-type | total
            [Spot] | [Spot]; require Bess.charge <= 1 MW per day | 11 invalid-requirement | total
            [Spot] | [Spot]; require total(Bess.charge) <= 1 MWh per dya | 11 invalid-requirement | 'day'
            [Spot] | [Spot]; require Bess.power <= 2 MW | 11 invalid-requirement | no decision
            [Spot] | [Spot]; require Bess.charge / hour <= 1 MW | 11 out-of-range | division by 0
            [Spot] | [Spot]; require Bess.soc >= 1 % when weekday == 0 | 11 no-effect | 1 (Monday)
            [Spot] | [Spot]; set Bess.soc = 10 % | 11 unknown-property | require
            [Spot] | [Spot]; set step = 1 h | 11 unknown-name | no 'set'
            [Spot] | [Spot]; set Bess.power = 1 MW; set Grid.Bess.power = 2 MW | 11 repeated-property | Bess.power
            [Spot] | []; set Spot.price = 5 EUR/MWh | 11 no-effect | Spot.price
            power = 1 MW | power = 1 MW; soc_max = 40 % | 4 inconsistent-limits | 50 % by default
            power = 1 MW | power = 1 MW; soc_min = [0, 60] %; soc_max = 55 % | 4 inconsistent-limits | 01:00
            power = 1 MW | power = 1 MW; soc_min = 20 %; soc_final = 10 % | 4 inconsistent-limits | soc_final
            EUR/MWh } | EUR/MWh; product = 90 min } | 9 product-misfit | 1 h
            power = 1 MW | power = 0 MW | 9 unserved-market | no asset
            markets = [Spot] | gap = 1 % | 10 no-market | no markets
            cluster Grid { | cluster Grid { import_limit = 1 MW; load L { demand = [1, 1.5] MW } | 2 small-connection | 1.5 MW at 2024-01-01 01:00
            [10, 20] EUR/MWh | [10, 20] EUR/kWh | 9 suspicious-price | averages 15000
            [10, 20] EUR/MWh | 0.3 EUR/MWh | 9 suspicious-price | per kWh
            portfolio P | import "gone.folio"; portfolio P | 1 unreadable-file | does not exist
            portfolio P | import "m.folio"; portfolio P | 1 import-cycle | m.folio imports m.folio
            portfolio P | market fixed_price F { }; portfolio P | 1 incomplete-market | buy_price and sell_price
            """)
    void oneSlipGivesOneFault(String sound, String slip, String fault, String words) {
        Analysis analysis = analyse(SOUND.replace(sound, slip));
        assertThat(faults(analysis)).as(rendered(analysis)).containsExactly(fault);
        assertThat(analysis.diagnostics().get(0).fault().message() + " "
                        + analysis.diagnostics().get(0).fault().hint())
                .contains(words);
    }

    @Test
    void aBrokenStatementHidesNoOtherFault() {
        String text = SOUND.replace("1 MW", "1,5 MW")
                .replace("2 MWh", "2")
                .replace("[Spot]", "[Spot")
                .replace("[10, 20]", "prices *  1");
        assertThat(faults(analyse(text))).containsExactly("4 syntax", "5 missing-unit", "9 unknown-name", "11 syntax");
    }

    @Test
    void theUnclosedBlockIsFoundByItsIndentation() {
        assertThat(faults(analyse(SOUND.replace("MWh\n    }", "MWh")))).containsExactly("3 unbalanced-brace");
        assertThat(faults(analyse(SOUND + "}"))).containsExactly("15 unbalanced-brace");
    }

    @Test
    void aFaultOfOneScenarioNamesIt() {
        Analysis analysis = analyse(SOUND + "scenario Long extends S { until = 2024-01-02 }");
        assertThat(analysis.diagnostics())
                .singleElement()
                .satisfies(found -> assertThat(found.fault().message()).endsWith("(in scenario Long)"));
    }

    @Test
    void twoEnergyMarketsCompete() {
        String second = "market fixed_price F { buy_price = 9 EUR/MWh; sell_price = 5 EUR/MWh }";
        assertThat(faults(analyse(SOUND.replace("[Spot]", "[Spot, F]") + second)))
                .containsExactly("11 competing-markets");
    }

    @Test
    void aListForAFinerStepIsNoticed() {
        String text = SOUND.replace("T02:00", "T03:00").replace("10, 20", "1, 2, 3, 4, 5, 6");
        assertThat(faults(analyse(text))).containsExactly("9 long-list");
    }

    @Test
    void scenariosMustDifferInMoreThanLetterCase() {
        assertThat(faults(analyse(SOUND + "scenario s extends S { }"))).containsExactly("15 duplicate-name");
    }

    @Test
    void aSuggestionReplacesExactlyItsPlace() {
        Diagnostic found = analyse(SOUND.replace("1 MW", "Grid.Bses.capacity / 1 h"))
                .diagnostics()
                .get(0);
        assertThat(Places.text(found.place())).isEqualTo("Bses");
        assertThat(found.suggestions()).containsExactly("Bess");
        assertThat(found.fault().origin().column()).isEqualTo(20);
    }

    @Test
    void whatIsBeyondALimitIsRefused() {
        String chain = IntStream.range(0, 3000)
                .mapToObj(i -> "let a" + (i + 1) + " = a" + i + " + 1\n")
                .collect(Collectors.joining());
        String loads = IntStream.range(0, 2001)
                .mapToObj(i -> "load L" + i + " { demand = 1 MW }\n")
                .collect(Collectors.joining());
        for (String text : List.of(
                "let a = " + "(".repeat(100_000) + "1" + ")".repeat(100_000),
                "let a = " + "-".repeat(100_000) + "1",
                "let a = 1" + " + 1".repeat(100_000),
                "site A {".repeat(100_000),
                "let a0 = 1\n" + chain,
                "portfolio P {\n" + loads + "}")) {
            assertThat(faults(analyse(text))).isNotEmpty().allMatch(fault -> fault.endsWith("too-large"));
        }
    }

    @Test
    void emfValidationFindsTheSameFaults() {
        Analysis analysis = analyse(SOUND.replace("1 MW", "1"));
        assertThat(Diagnostician.INSTANCE.validate(analysis.file().model()).getChildren())
                .singleElement()
                .satisfies(found -> assertThat(found.getMessage()).contains("power needs a unit"));
    }

    private static String rendered(Analysis analysis) {
        return analysis.diagnostics().stream()
                .map(found -> found.fault().render())
                .collect(Collectors.joining())
                .replace("%", "%%");
    }
}
