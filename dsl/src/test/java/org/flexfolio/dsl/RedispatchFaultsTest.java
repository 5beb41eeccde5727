package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedispatchFaultsTest {
    private static final String MODEL = """
            system Grid {
              zone A { demand = 50 MW; generator Gas { capacity = 100 MW; cost = 50 EUR/MWh; up_price = 80 EUR/MWh } }
              zone B { hydro Dam { capacity = 10 MW; cost = 9 EUR/MWh; volume_max = 1 GWh; volume_min = 100 MWh } }
              line L { between = [A, B]; capacity = 10 MW }
              reserve R { zones = [A]; up = 10 MW; over_lines = true }
            }
            market ancillary M { }
            scenario S for Grid { markets = [M]; from = 2024-01-01; until = 2024-01-01T02:00 }
            """;

    @Test
    void aSoundModelHasNone() {
        assertThat(faults(analyse(MODEL))).isEmpty();
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            up_price = 80 EUR/MWh | down_price = [20, 60] EUR/MWh | 2 inconsistent-limits | down_price (60 EUR/MWh) is above up_price
            up_price = 80 EUR/MWh | schedule = [90, 110] MW       | 2 inconsistent-limits | schedule (110 MW) is above capacity
            volume_min = 100 MWh  | volume_min = 2 GWh            | 3 inconsistent-limits | is above volume_max
            volume_min = 100 MWh  | volume_initial = 2 GWh        | 3 inconsistent-limits | is above volume_max
            volume_min = 100 MWh  | min_output = 11 MW            | 3 inconsistent-limits | is above capacity
            zones = [A]           | zones = [C]                   | 5 unknown-name        | no zone 'C'
            zones = [A]           | zones = []                    | 5 invalid-system      | names no zone
            zones = [A];          | ``                            | 5 invalid-system      | pools all zones
            up = 10 MW;           | ``                            | 5 invalid-system      | asks for nothing
            up = 10 MW            | up = 1 MW; kind = secondary   | 5 invalid-system      | cannot come over lines
            markets = [M];        | ``                            | 3 invalid-system      | hydro Dam needs an ancillary market
            system Grid {         | system Grid { pricing = dearest_running | 1 invalid-system | shadow prices
            """)
    void aSlipIsLocated(String right, String wrong, String fault, String words) {
        assertOneFault(MODEL.replace(right, wrong), fault, words);
    }

    @Test
    void aPortfolioHasNoUseForIt() {
        String model = """
                portfolio P { storage B { power = 1 MW; capacity = 2 MWh } }
                market day_ahead M { price = 50 EUR/MWh }
                scenario S for P { markets = [M]; from = 2024-01-01; until = 2024-01-02 }
                """;
        assertOneFault(
                model.replace("2 MWh", "2 MWh; secondary_band = 1 MW"),
                "1 invalid-system",
                "needs an ancillary market");
        assertOneFault(
                model.replace("day_ahead M { price = 50 EUR/MWh }", "ancillary M { }"),
                "3 invalid-system",
                "P is a portfolio");
    }
}
