package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemFaultsTest {
    private static final String MODEL = """
            system Two {
              zone North { demand = 100 MW; generator Hydro { capacity = 500 MW; cost = 9 EUR/MWh } }
              zone South { storage Bess { power = 1 MW; capacity = 2 MWh }; solar Pv { available = 1 MW } }
              line Link { between = [North, South]; capacity = 200 MW }
            }
            market day_ahead Spot { price = 50 EUR/MWh }
            scenario S for Two { from = 2024-01-01; until = 2024-01-02; gap = 1 % }
            """;

    @Test
    void itsWordsAreStillNames() {
        assertThat(faults(analyse(MODEL.replace("= 100 MW", "= zone + line * system")
                        + "let zone = 1 MW; let line = zone; let system = 2")))
                .isEmpty();
    }

    @ParameterizedTest(name = "{0} to {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [North, South] | [North, Suoth] | 4 unknown-name | did you mean 'South'
            [North, South] | [North, Hydro] | 4 unknown-name | the zones are North, South
            [North, South] | [North, North] | 4 duplicate-name | North is listed twice
            [North, South] | [North] | 4 invalid-system | names 1
            [North, South] | North | 4 wrong-type | a list of zones
            between = [North, South]; | `` | 4 missing-property | between
            200 MW | -200 MW | 4 out-of-range | 0 or more
            500 MW | 500 MW; min_output = 600 MW | 2 inconsistent-limits | min_output (600 MW) is above capacity
            line Link | load L { demand = 1 MW }; line Link | 4 misplaced | a zone holds assets
            market day_ahead Spot { price = 50 EUR/MWh } | system None { } | 6 invalid-system | has no zone
            market day_ahead Spot { price = 50 EUR/MWh } | portfolio P { zone Z { } } | 6 misplaced | a system holds
            market day_ahead Spot { price = 50 EUR/MWh } | portfolio P { storage B { power = 1 MW; capacity = 1 MWh; slices = 2 } } | 6 invalid-system | no effect in a portfolio
            for Two | for Tow | 7 unknown-name | did you mean 'Two'
            gap = 1 % | markets = [Spot] | 7 invalid-system | cannot trade on Spot
            gap = 1 % | objective = peak | 7 invalid-system | lowest cost
            gap = 1 % | set Pv.forecast = 2 MW | 7 invalid-system | forecast
            gap = 1 % | set Link.between = [South, East] | 7 unknown-name | no zone 'East'
            gap = 1 % | set Two.pricing = dearest | 7 wrong-type | dearest_running
            gap = 1 % | set Bess.slices = 2.5 | 7 out-of-range | a whole number
            gap = 1 % | set Bess.slices = 1001 | 7 out-of-range | 1 to 1000
            gap = 1 % | set Bess.slices = 2; require Bess.soc >= 10 % | 7 invalid-requirement | each decide alone
            gap = 1 % | set Bess.power = optimise(0 MW, 9 MW); set Bess.capex = Bess.power * 1 EUR/kW; finance { lifetime = 9 year; discount_rate = 5 % } | 7 invalid-system | sweep
            """)
    void aSlipIsLocated(String right, String wrong, String fault, String words) {
        assertOneFault(MODEL.replace(right, wrong), fault, words);
    }
}
