package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarketFaultsTest {
    /** A slip goes in place of a scenario's {@code markets}, on line 9. */
    private static final String MODEL = """
            portfolio P { cluster Grid { storage B { power = 10 MW; capacity = 20 MWh } } }
            market day_ahead Spot { price = 50 EUR/MWh }
            market intraday Id { price = 50 EUR/MWh }; market intraday Id2 extends Id { }
            market imbalance Imb { price = 50 EUR/MWh }; market imbalance Imb2 extends Imb { }
            market fcr Fcr { price = 10 EUR/MW/h }
            market afrr Up { up_price = 10 EUR/MW/h }; market afrr Rule { dispatch = reactive }
            market fixed_price Flat { buy_price = 90 EUR/MWh; sell_price = 40 EUR/MWh }
            scenario S for P { from = 2024-01-01; until = 2024-01-01T08:00
              SLIP
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "markets = [Spot, Id, Imb, Fcr, Up]",
                "markets = [Spot, Rule]; set Rule.participation = 300 %; set Rule.up_activation = 10 %",
                "markets = [Flat, Fcr]; set Fcr.bid = hold([2, 0] MW, each = 4 h); set Fcr.frequency = 49.9 Hz; set Fcr.alert = dutch",
                "markets = [Spot, Id, Imb]; step = 15 min; set Spot.product = 1 h; set Id.product = 30 min; window = 3 h; commit = 1 h",
                "markets = [Fcr]; set Fcr.bid = 0.3 MW; set Fcr.bid_step = 0.1 MW",
                "markets = [Fcr]; set Fcr.max_bid = 0 MW",
                "markets = [Fcr, Up]; require Fcr.bid + Up.up_bid <= 3 MW; set Up.down_bid = 1 MW; require Up.down_bid >= 1 MW",
                "objective = levelling; objective_period = month"
            })
    void aSoundMixHasNone(String settings) {
        assertThat(faults(analyse(MODEL.replace("SLIP", settings)))).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [Spot, Flat] | 9 competing-markets | one day_ahead or fixed_price
            [Id, Id2] | 9 competing-markets | one intraday
            [Imb, Spot, Imb2] | 9 competing-markets | one imbalance
            [Flat, Id] | 9 competing-markets | Flat and Id
            [Imb, Flat] | 9 competing-markets | Flat and Imb
            [Fcr]; set Fcr.block = 90 min | 9 block-misfit | steps of 1 h
            [Fcr]; set Fcr.block = 5 h | 9 block-misfit | does not divide a day
            [Fcr]; step = 8 h | 5 block-misfit | block of 4 h
            [Imb]; set Imb.period = 25 min | 9 block-misfit | period of 25 min
            [Id]; set Id.product = 15 min | 9 product-misfit | steps of 1 h
            [Spot, Id]; set Id.product = 2 h | 9 product-misfit | does not divide Spot's product of 1 h
            [Spot, Id]; set Id.product = 2 h; set Spot.product = 3 h | 9 product-misfit | product of 3 h
            [Fcr]; set Fcr.bid = hold([1, 2] MW, each = 5 h) | 9 changing-bid | from 1 MW to 2 MW at 2024-01-01 05:00
            [Fcr]; set Fcr.bid = 1.5 MW | 9 odd-bid | bid_step of 1 MW
            [Fcr]; set Fcr.bid = optimize | 9 wrong-type | did you mean 'optimise'
            [Fcr]; set Fcr.bid_step = 9 MW | 9 unreachable-bid | at most 8 MW
            [Fcr, Up]; set Up.up_bid = 9.5 MW; set Up.bid_step = 0 MW | 5 unreachable-bid | beside Up.up_bid
            [Fcr]; set Fcr.power_reserve = 0 %; set Fcr.rating_ratio = 0 | 9 missing-property | needs max_bid
            [Fcr]; set B.power = 0 MW | 5 unserved-market | no storage
            [Spot, Fcr]; set Fcr.frequency = 12 mHz | 9 wrong-frequency | 50 Hz + read
            [Spot, Fcr]; set Fcr.frequency = 49990 Hz | 9 wrong-frequency | in mHz
            [Spot, Fcr]; set Fcr.frequency = 49.99 mHz | 9 wrong-frequency | in Hz
            [Spot, Fcr]; set Fcr.frequency = 50 Hz + 49.9 Hz | 9 wrong-frequency | leave it out
            [Spot, Fcr]; set Fcr.frequency = hold([50, 44, 56, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50] Hz, each = 20 min) | 9 wrong-frequency | 44 Hz at 2024-01-01 00:20
            [Spot, Fcr]; set Fcr.frequency = 50 | 9 missing-unit | Hz
            [Fcr]; set Fcr.deadband = 200 mHz | 9 inconsistent-limits | not above deadband (200 mHz)
            [Fcr]; set Fcr.full_activation = 200 Hz | 9 wrong-frequency | 200 mHz
            [Fcr]; set Fcr.alert = belgian | 9 missing-property | needs frequency
            [Fcr]; set Fcr.alert = duch | 9 wrong-type | did you mean 'dutch'
            [Fcr]; set Fcr.sharing = "rated" | 9 wrong-type | without quotes
            [Fcr]; set Fcr.sharing = 1 | 9 wrong-type | one of free, rated
            [Imb]; set Imb.strategy = react | 9 missing-property | needs system_imbalance
            [Imb]; set Imb.price = 1 EUR/MWh; set Imb.long_price = 2 EUR/MWh | 9 conflicting-properties | either price
            [Fcr]; set Fcr.frequency = 50 Hz | 9 free-energy | restored for free
            [Up]; set Up.down_activation = 5 % | 9 free-energy | add a day_ahead
            [Up]; set Up.up_bid_price = 90 EUR/MWh | 9 free-energy | Up's energy
            [Fcr]; set Fcr.price = 2315 EUR/MW/h | 9 suspicious-price | 2315 EUR/MW/h
            [Up]; set Up.down_price = 0.014 EUR/MW/h | 9 suspicious-price | per kW
            [Fcr]; set Fcr.price = 55 EUR/MW | 9 wrong-dimension | EUR/MW/h
            [Spot]; window = 90 min | 9 invalid-window | window of 1.5 h
            [Spot]; window = 2 h; commit = 30 min | 9 invalid-window | commit of 30 min
            [Spot]; window = 2 h; commit = 3 h | 9 invalid-window | longer than window
            [Spot]; commit = 2 h | 9 invalid-window | needs a window
            [Fcr]; window = 6 h | 9 invalid-window | block of 4 h does not divide the window
            [Spot]; window = 4 h; commit = 1 h; set Spot.product = 2 h | 9 invalid-window | does not divide the commit
            [Imb]; step = 5 min; window = 10 min | 9 invalid-window | period of 15 min
            [Rule, Fcr] | 9 reactive-conflict | not beside Fcr
            [Id, Rule] | 9 reactive-conflict | not beside Id
            [Rule, Imb] | 9 reactive-conflict | not beside Imb
            [Rule, Flat] | 9 reactive-conflict | not beside Flat
            [Rule]; set Rule.down_bid = 1 MW | 9 reactive-conflict | down_bid cannot be fixed
            [Rule]; window = 4 h | 9 reactive-conflict | look_ahead
            [Rule]; objective = peak | 9 reactive-conflict | 'peak'
            [Rule]; uncertainty { } | 9 reactive-conflict | no uncertainty
            [Rule]; set Rule.hard_min = 40 % | 9 inconsistent-limits | soft_min (30 % by default)
            [Rule]; set Rule.soft_min = 80 % | 9 inconsistent-limits | soft_max
            [Rule]; set Rule.hard_max = 60 % | 9 inconsistent-limits | hard_max
            [Up]; set Up.look_ahead = 2 h | 9 no-effect | dispatch = reactive
            [Spot]; objective_period = day | 9 no-effect | objective = peak
            [Spot]; require Fcr.bid <= 1 MW | 9 invalid-requirement | not among the scenario's markets
            [Fcr]; require B.soc >= 60 % when Fcr.bid > 0 MW | 9 wrong-type | 'optimise'
            """)
    void oneSlipGivesOneFault(String markets, String fault, String words) {
        assertOneFault(MODEL.replace("SLIP", "markets = " + markets), fault, words);
    }

    @Test
    void aProductMustStartWhereAStepStarts() {
        String late =
                MODEL.replace("from = 2024-01-01;", "from = 2023-12-31T23:00;").replace("T08:00", "T07:00");
        assertOneFault(late.replace("SLIP", "markets = [Fcr]; step = 2 h"), "5 block-misfit", "change 'from'");
    }

    @Test
    void anImbalanceMarketNeedsOnePriceOrBoth() {
        String model =
                MODEL.replace("Imb { price", "Imb { long_price").replace("; market imbalance Imb2 extends Imb { }", "");
        assertOneFault(model.replace("SLIP", "markets = [Imb]"), "4 missing-property", "needs short_price");
    }

    @Test
    void aBidPriceCallsTheWholeBidUnlessAShareIsGiven() {
        ResolvedScenario scenario =
                Models.last(analyse(MODEL.replace("SLIP", "markets = [Spot, Up]; set Up.up_bid_price = 9 EUR/MWh")));
        assertThat(Models.value(scenario, "Up", "up_activation")).isEqualTo(1);
        assertThat(Models.value(scenario, "Up", "down_activation")).isZero();
    }

    @Test
    void theNewWordsAreStillNames() {
        ResolvedScenario scenario = Models.last(analyse("""
                let error = 2; let uncertainty = 3; let fcr = 1 MW; let peak = 1; let forecast = 1; let window = 1
                portfolio imbalance { load intraday { demand = fcr * peak * forecast * window *
                  error *
                  uncertainty
                } }
                scenario afrr for imbalance { objective = peak; from = 2024-01-01; until = 2024-01-02 }
                """));
        assertThat(Models.value(scenario, "intraday", "demand")).isEqualTo(6);
        assertThat(scenario.settings().is("objective", "peak")).isTrue();
    }
}
