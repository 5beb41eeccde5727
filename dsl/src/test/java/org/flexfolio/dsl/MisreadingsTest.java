package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.SOUND;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that are legal, or nearly, but do not say what their author thinks. */
class MisreadingsTest {
    private static final String COARSE = """
            portfolio P { cluster Grid { storage Bess { power = 1 MW; capacity = 2 MWh } } }
            market day_ahead Spot { price = 10 EUR/MWh }
            scenario S for P { markets = [Spot]; from = 2024-01-01; until = 2024-03-11; timezone = "Europe/Amsterdam"
              %s }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [10, 20] | [10, 1,000] | 9 comma-in-number | 1,000 is read as two
            [10, 20] | [-10,5, 100] | 9 comma-in-number | -10,5
            [10, 20] | [1,000] | 9 comma-in-number | 1,000
            [10, 20] EUR/MWh | min(0,5, 2) * 1 EUR/MWh | 9 comma-in-number | 0,5
            EUR/MWh | ct/kWh | 9 unknown-unit | 0.05 EUR/kWh
            EUR/MWh | EUR/kW/month | 9 unknown-unit | monthly_peak_fee
            [Spot] | [Spot]; timezone = "EST" | 11 unknown-timezone | such as
            """)
    void slipsAreNamed(String sound, String slip, String fault, String words) {
        assertOneFault(SOUND.replace(sound, slip), fault, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[10,20]", "[10,0]", "[10,20,30, 40]", "[10.5,20, 30]"})
    void listsWithoutSpacesAreNot(String list) {
        assertThat(faults(analyse(SOUND.replace("[10, 20]", list)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step = 4 h; require Bess.soc >= 60 % when hour >= 17 | 'hour' changes within a step
            step = 2 h; set Spot.price = hour * 1 EUR/MWh | 'hour' changes
            step = 1 week; require Bess.soc >= 60 % when weekday <= 5 | 'weekday' changes
            step = 1 week; set Grid.monthly_peak_fee = 3 EUR/kW | next month
            step = 2 day; set Bess.daily_cycles = 1 | next day
            step = 2 day; require total(Bess.discharge) <= 1 MWh per week | next week
            step = 5 h; objective = peak; objective_period = day | next day
            """)
    void aStepThatOutlastsTheCalendarIsNamed(String settings, String words) {
        assertOneFault(COARSE.formatted(settings), "4 coarse-step", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step = 4 h; require Bess.soc >= 60 % when hour >= 16 and hour < 20
            step = 15 min; set Spot.price = hour * 1 EUR/MWh; set Bess.daily_cycles = 1
            step = 1 day; require Bess.soc >= 60 % when weekday > 5; set Grid.monthly_peak_fee = 3 EUR/kW
            step = 1 week; set Bess.weekly_cycles = 1
            """)
    void aStepThatFitsItIsNot(String settings) {
        assertThat(faults(analyse(COARSE.formatted(settings)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 min | [Spot, Fcr] | 5 cancelled-response
            1 min | [Spot, Fcr, Imb] | ''
            15 min | [Spot, Fcr] | ''
            """)
    void tradingThatCouldCancelFcrIsNamed(String step, String markets, String fault) {
        String model = COARSE.formatted("step = " + step).replace("[Spot]", markets) + """
                market fcr Fcr { price = 10 EUR/MW/h; bid_step = 0.1 MW; frequency = 49.95 Hz }
                market imbalance Imb { price = 10 EUR/MWh }
                """;
        assertThat(String.join("", faults(analyse(model)))).isEqualTo(fault);
    }
}
