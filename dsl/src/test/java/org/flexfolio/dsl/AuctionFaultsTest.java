package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.SOUND;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuctionFaultsTest {
    private static final String SYSTEM = """
            system Country { zone Nl {
              generator Gas { capacity = 500 MW; cost = 80 EUR/MWh; standby_output = 100 MW }
              storage Flow { power = 10 MW; capacity = 100 MWh }
            } }
            market auction Afrr { up_demand = 15 MW; down_demand = 20 MW }
            scenario S for Country { markets = [Afrr]; from = 2024-01-01; until = 2024-01-02 }
            """;

    @Test
    void oneSystemServesScenariosWithAndWithoutAnAuction() {
        assertThat(faults(analyse(SYSTEM + "scenario T extends S { markets = [] }")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set Gas.min_output = 50 MW                            | write standby_output
            set Gas.start_cost = 5 EUR                            | keeps no start_cost
            set Gas.standby_output = 501 MW                       | above its capacity
            set Flow.daily_cycles = 1                             | daily_cycles
            set Flow.soc_min = hour * 1 %                         | no series
            set Flow.efficiency = [0.05 C -> 90 %, 1 C -> 80 %]   | no step table
            set Afrr.horizon = 36 h                               | whole days
            set Afrr.block = 2 day                                | no block is longer
            set Afrr.up_cutoff = 45 %                             | at or below up_full_bid
            set Afrr.down_cutoff = 55 %                           | at or below down_cutoff
            window = 2 day                                        | horizon
            require Gas.output <= 400 MW                          | no require
            markets = []; set Flow.service = peak_shaving         | needs an auction
            """)
    void whatAnAuctionWouldIgnoreIsALocatedError(String statement, String words) {
        assertOneFault(SYSTEM + "scenario T extends S { " + statement + " }", "7 invalid-auction", words);
    }

    @Test
    void anAuctionNeedsASystemOfOneZone() {
        assertOneFault(SYSTEM.replace("} }", "}\nzone Be { } }"), "5 invalid-auction", "Be is a second");
        assertOneFault(
                SOUND
                        + "market auction A { up_demand = 1 MW; down_demand = 1 MW }\nscenario T extends S { markets = [A] }",
                "16 invalid-auction",
                "needs a system");
    }
}
