package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults of step tables, ageing, finance, sizes and sweeps. */
class InvestmentFaultsTest {
    private static final String MODEL = """
            let size = 2 MWh; let years = 10; let length = 1 h; let unused = 1
            portfolio P { storage B { power = 1 MW; capacity = size; capex = 9 EUR/kWh * capacity
              STORE
            } }
            market day_ahead Spot { price = hour * 1 EUR/MWh }
            scenario S for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-02; step = length
              SCENARIO
            }
            """;
    private static final String FINANCE = "finance { lifetime = years * 1 year; discount_rate = 5 % }; ";

    private static String model(String store, String scenario) {
        return MODEL.replace("STORE", store).replace("SCENARIO", scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            efficiency = [1 C -> 90 %, 0.5 C -> 95 %]                | invalid-table   | 0.5 C follows 1 C
            efficiency = [1 C -> 90 %, 1 C -> 95 %]                  | invalid-table   | unsorted
            efficiency = [1 C -> 90 %, 95 %]                         | invalid-table   | has no key
            efficiency = [0 C -> 90 %, 1 C -> 95 %]                  | invalid-table   | above 0 C
            efficiency = [0.25 C -> 90 %]                            | short-table     | cover the C-rate up to 0.5 C
            efficiency = [1 C -> 120 %]                              | out-of-range    | 120 %
            efficiency = [1 MW -> 90 %]                              | wrong-dimension | over the C-rate
            soc_min = [1 C -> 9 %]                                   | wrong-type      | step table
            ageing { cycle_life = [0.25 C -> 900] }                  | short-table     | B.ageing.cycle_life
            ageing { depth_cost = [50 % -> 9 EUR] }                  | short-table     | cover the soc up to 100 %
            ageing { depth_cost = [120 % -> 9 EUR] }                 | invalid-table   | between 0 % and 100 %
            ageing { depth_cost = [50 % -> 1 EUR, 100 % -> 9 EUR] }  | invalid-table   | dearest first
            ageing { depth_cost = 9 EUR }                            | wrong-type      | step table over the soc
            ageing { calendar_fade = 5 %/year; min_lifespan = 9 year } | invalid-ageing | after 4 year
            ageing { replacement_cost = 9 EUR/kWh }                  | no-effect       | nothing wears B
            ageing { cycle_lif = 9 }                                 | unknown-property | cycle_life
            finance { }                                              | misplaced       | scenario
            ramp = optimise(0 MW, 1 MW)                              | invalid-size    | no size
            """)
    void aFaultOfAStorageStandsOnItsLine(String store, String code, String words) {
        assertOneFault(model(store, ""), "3 " + code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sweep B.capacity = [1, 2] MW                    | wrong-dimension   | must be an energy
            sweep size = [1, 2] MW                          | wrong-dimension   | size is an energy
            sensitivity size = [1, 2] MW                    | wrong-dimension   | size is an energy
            break_even B.power = [1, 2] MWh                 | wrong-dimension   | must be a power
            sweep size = [1, 2]                             | missing-unit      | plain number
            sweep size = 2 MWh                              | invalid-sweep     | list of numbers
            sweep B.ageing.fade = [1, 2]                    | invalid-sweep     | single number
            sweep unused = [1, 2]                           | invalid-sweep     | every run would be the same
            sweep length = [1, 2] h                         | invalid-sweep     | the scenario's step
            sensitivity Spot.price = [1, 2] EUR/MWh         | invalid-sweep     | varies in time
            break_even size = [2, 1] MWh                    | invalid-sweep     | the lower one first
            sweep size = [1] MWh; set size = 2 MWh          | repeated-property | already set
            sweep B.efficiency = [90, 120] %                | out-of-range      | 120 %
            sweep size = [1, -1] MWh                        | out-of-range      | with size = -1 MWh
            sweep B.soc_min = [0, 60] %                     | inconsistent-limits | with B.soc_min = 60 %
            sweep years = [10, 10.5]                        | invalid-finance   | with years = 10.5
            set B.efficiency = [1 C -> 90 %]; sweep size = [2, 0.5] MWh | short-table | with size = 0.5 MWh
            set size = optimise(4 MWh, 1 MWh)               | invalid-size      | not from 4 MWh to 1 MWh
            set size = 2 * optimise(1 MWh, 4 MWh)           | invalid-size      | the whole value
            set B.power = optimise(0 MW, 4 MW)              | free-size         | more of it is free
            """)
    void aFaultOfAVariationOrASizeStandsOnItsLine(String scenario, String code, String words) {
        assertOneFault(model("", FINANCE + scenario), "7 " + code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lifetime = 9.5 year                                                      | invalid-finance  | whole number
            lifetime = 101 year                                                      | invalid-finance  | limit is 100
            inflation = 2 %                                                          | missing-property | lifetime
            lifetime = 9 year; inflation = 2                                         | out-of-range     | 2 %
            lifetime = 9 year; cash_flow X { amount = 1 EUR; in_year = 10 }          | invalid-finance  | after the lifetime
            lifetime = 9 year; cash_flow X { amount = 1 EUR/year; every = 2 year }   | invalid-finance  | each year already
            lifetime = 9 year; cash_flow X { amount = 1 MW }                         | wrong-dimension  | amount of money
            lifetime = 9 year; renewal = replace                                     | no-effect        | no storage fades
            """)
    void aFaultOfAFinanceStandsOnItsLine(String finance, String code, String words) {
        assertOneFault(model("", "finance { discount_rate = 5 %; " + finance + " }"), "7 " + code, words);
    }

    @Test
    void aSizeNeedsAFinanceUnlessTheScenarioGivesItANumber() {
        String open = MODEL.replace("capacity = size", "capacity = optimise(0 MWh, 4 MWh)")
                .replace("STORE", "");
        assertOneFault(open.replace("SCENARIO", ""), "2 invalid-size", "needs a finance block");
        for (String scenario : new String[] {FINANCE, "set B.capacity = 1 MWh", "sweep B.capacity = [1, 2] MWh"}) {
            assertThat(faults(analyse(open.replace("SCENARIO", scenario)))).isEmpty();
        }
    }

    @Test
    void aGridMayReachTheLimitAndNotPassIt() {
        String grid = "sweep size = " + list(1000) + " MWh; sweep B.power = ";
        assertThat(faults(analyse(model("", grid + list(100) + " MW")))).isEmpty();
        assertOneFault(model("", grid + list(101) + " MW"), "7 too-many-points", "101000 points; the limit is 100000");
    }

    @Test
    void theNewWordsAreStillNames() {
        assertThat(faults(analyse("""
                let sweep = 1 MW; let sensitivity = 2; let break_even = 1 h; let cash_flow = 3 EUR/MWh; let optimise = 1
                let finance = sweep * sensitivity; let ageing = finance * break_even
                portfolio sweep_ { site cash_flow_ { storage B { power = finance
                  capacity = ageing * optimise; wear_cost = cash_flow } } }
                scenario S for sweep_ { markets = []; from = 2024-01-01; until = 2024-01-02; set sweep = 2 MW }
                """))).isEmpty();
        assertThat(faults(analyse("""
                portfolio sweep { cluster finance { import_limit = 1 MW; storage ageing { power = finance.import_limit
                  capacity = 1 MWh } } }
                scenario cash_flow for sweep { markets = []; from = 2024-01-01; until = 2024-01-02
                  set ageing.power = 2 MW; set finance.ageing.capacity = 3 MWh; require ageing.soc >= 1 % }
                """))).isEmpty();
    }

    private static String list(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).collect(Collectors.joining(", ", "[", "]"));
    }
}
