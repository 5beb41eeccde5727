package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is worked by hand, and the bid that its hint names must then pass. */
class DeliverabilityTest {
    private static final String MODEL = """
            portfolio P { ASSETS }
            market fcr Fcr { price = 10 EUR/MW/h; bid = 0 MW; bid_step = 0 MW }
            market afrr Frr { up_bid = 0 MW; down_bid = 0 MW; bid_step = 0 MW }
            storage Big { power = 10 MW; capacity = 100 MWh }
            scenario S for P { markets = [Fcr, Frr]; from = 2024-01-01; until = 2024-01-01T08:00
              SETTINGS
            }
            """;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            storage B extends Big { } | Fcr.bid | 8 | rating_ratio
            storage B extends Big { charge_power = 5 MW } | Fcr.bid | 4 | rating_ratio
            storage B extends Big { } | Fcr.rating_ratio = 0.5; set Fcr.bid | 10 | discharge power
            storage B extends Big { } | Fcr.rating_ratio = 0.5; set Fcr.power_reserve = 80 %; set Fcr.bid | 12.5 | discharge power
            storage B extends Big { charge_power = 3 MW } | Frr.down_bid | 3 | little charge power
            storage B extends Big { charge_power = 3 MW } | Frr.up_bid | 10 | discharge power
            storage B extends Big { } | Fcr.bid = 6 MW; set Frr.up_bid | 4 | beside Fcr.bid
            storage B extends Big { capacity = 2 MWh } | Fcr.bid | 4 | between soc_min and soc_max
            storage B extends Big { soc_min = 47 % } | Frr.up_bid | 3 | soc_initial holds
            storage B extends Big { soc_initial = 98 %; soc_final = free } | Frr.down_bid | 2 | between soc_initial and soc_max
            storage B extends Big { soc_final = 5 % } | Frr.up_bid | 5 | soc_final holds
            storage B extends Big { soc_final = 96 % } | Frr.down_bid | 4 | between soc_final and soc_max
            storage B extends Big { capacity = 10 MWh } | Fcr.bid = 4 MW; set Frr.up_bid | 4 | beside Fcr.bid: its energy_reserve
            storage B extends Big { power = if hour == 5 then 5 MW else 10 MW } | Fcr.bid | 4 | at 2024-01-01 05:00
            cluster G { export_limit = 3 MW; storage B extends Big { }; load L { demand = 5 MW } } | Fcr.bid | 3 | export_limit
            cluster G { import_limit = 3 MW; storage B extends Big { } } | Fcr.power_reserve = 50 %; set Fcr.bid | 6 | import_limit
            cluster G { import_limit = 3 MW; storage B extends Big { } } | Frr.up_bid | 10 | discharge power
            cluster G { export_limit = 3 MW; storage B extends Big { } }; storage C extends Big { } | Frr.up_bid | 13 | export_limit
            storage B extends Big { } | Fcr.max_bid = 2 MW; set Fcr.bid | 2 | max_bid
            storage B extends Big { }; storage C extends Big { capacity = 2 MWh } | Frr.up_bid | 11 | each store
            storage B extends Big { }; storage C extends Big { capacity = 2 MWh } | Frr.sharing = rated; set Frr.up_bid | 2 | by rated power
            cluster G { export_limit = 3 MW; storage B extends Big { } }; storage C extends Big { } | Fcr.sharing = rated; set Fcr.bid | 6 | export_limit
            storage B extends Big { charge_power = 5 MW }; storage C extends Big { } | Frr.sharing = rated; set Frr.up_bid | 15 | by rated power
            storage B extends Big { power = if hour < 4 then 10 MW else 2 MW }; storage C extends Big { } | Frr.sharing = rated; set Frr.up_bid | 4 | by rated power
            storage B extends Big { } | Fcr.rating_ratio = 1.5; set Fcr.bid | 6.66666 | rating_ratio
            load L { demand = 1 MW } | Fcr.bid | 0 | has no storage
            """)
    void theHintNamesTheLargestBidThatWouldDo(String assets, String bid, String largest, String reason) {
        String model = MODEL.replace("ASSETS", assets);
        String tooLarge = model.replace("SETTINGS", "set " + bid + " = " + largest + " MW + 1 kW");
        assertOneFault(tooLarge, "6 undeliverable-bid", reason);
        assertOneFault(tooLarge, "6 undeliverable-bid", "the largest bid that would do is " + largest + " MW");
        assertThat(faults(analyse(model.replace("SETTINGS", "set " + bid + " = " + largest + " MW"))))
                .isEmpty();
    }

    @Test
    void theLargestBidIsAWholeNumberOfSteps() {
        String model = MODEL.replace("ASSETS", "storage B extends Big { power = 7 MW }")
                .replace("SETTINGS", "set Fcr.bid_step = 2 MW; set Fcr.bid = 6 MW");
        assertOneFault(model, "6 undeliverable-bid", "is 4 MW, or 5.6 MW with bid_step = 0 MW");
        assertThat(analyse(model).diagnostics().get(0).suggestions()).containsExactly("4 MW", "optimise");
    }

    @Test
    void aVaryingBidIsJudgedBlockByBlock() {
        String model = MODEL.replace("ASSETS", "storage B extends Big { power = [10, 10, 10, 10, 6, 6, 5, 6] MW }");
        assertThat(faults(analyse(model.replace("SETTINGS", "set Fcr.bid = hold([8, 4] MW, each = 4 h)"))))
                .isEmpty();
        assertOneFault(
                model.replace("SETTINGS", "set Fcr.bid = hold([8, 5] MW, each = 4 h)"),
                "6 undeliverable-bid",
                "in that block is 4 MW");
    }

    @Test
    void aFaultInTheStorageIsNotEchoed() {
        String model = MODEL.replace("SETTINGS", "set Fcr.bid = 1 MW");
        assertThat(faults(analyse(model.replace("ASSETS", "storage B { power = 1 MW }"))))
                .containsExactly("1 missing-property");
        assertThat(faults(analyse(model.replace("ASSETS", "storag B { }")))).containsExactly("1 unknown-block");
        assertThat(faults(analyse(model.replace("ASSETS", "storage B extends Big { soc_max = 40 % }"))))
                .containsExactly("1 inconsistent-limits");
    }
}
