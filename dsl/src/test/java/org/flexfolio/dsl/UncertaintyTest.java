package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;
import static org.flexfolio.dsl.Models.last;

import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.resolve.ForecastErrors;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyTest {
    private static final String MODEL = """
            let sun = [1, 2] MW; let share = [0.5, 0.6]; let size = 1 MW; let spare = [1, 1] MW; let day = hour > 6
            let prices = [40] EUR/MWh
            portfolio P { solar Pv { available = sun * share; rated = size } }
            market day_ahead Spot { price = hold(prices, each = 2 h) }; market imbalance Imb { price = 9 EUR/MWh }
            scenario S for P { markets = [Spot, Imb]; from = 2024-01-01; until = 2024-01-01T02:00
              uncertainty { SLIP }
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "error sun { sigma = 0.2 MW; bias = -10 %; offset = 0; drift = daily }; error share { sigma = 0.1 }",
                "error prices { sigma = 10 EUR/MWh; offset = sigma / 2 }; method = two_stage; seed = -3",
                "quantiles = [0, 100] %; weights = [0, 3]; error sun { distribution = empirical; samples = [-1, 2, 0] kW }",
                "error sun { sigma = Pv.rated * step / 10 h }"
            })
    void aSoundOneHasNoFault(String settings) {
        assertThat(faults(analyse(MODEL.replace("SLIP", settings)))).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            quantiles = [0, 50] %; error sun { } | invalid-uncertainty | no quantile at 0 or 100 %
            quantiles = [50, 100] %; error sun { distribution = empirical }; error share { } | invalid-uncertainty | error of share
            quantiles = [10, 90] | out-of-range | did you mean [10, 90] %
            quantiles = [10, 190] % | out-of-range | holds 190 %
            quantiles = 50 % | wrong-type | in brackets
            quantiles = hold([50] %, each = 1 h) | wrong-type | in brackets
            quantiles = [1] MW | wrong-dimension | list of shares
            weights = [1, 2] | invalid-uncertainty | weights (2) is not that of the quantiles (3)
            weights = [1, -2, 1] | out-of-range | holds -2
            weights = [0, 0, 0] | invalid-uncertainty | all weights are 0
            seed = 1.5 | invalid-uncertainty | whole number
            method = twostage | wrong-type | 'two_stage'
            error son { } | unknown-name | did you mean 'sun'
            error Pv { } | unknown-name | no 'let Pv'
            error size { } | invalid-uncertainty | a constant
            error day { } | invalid-uncertainty | a condition
            error sun { }; error sun { } | duplicate-name | join the two
            error spare { } | no-effect | does not use spare
            error sun { sigma = 10 } | missing-unit | in MW, or in %
            error sun { bias = 1 EUR/MWh } | wrong-dimension | sun is a power
            error sun { sigma = -5 % } | out-of-range | -5 %
            error sun { sigma = [1, 2] MW } | wrong-type | cannot vary
            error sun { samples = [1] MW } | invalid-uncertainty | distribution = empirical
            error sun { distribution = empirical; samples = [1] MW; sigma = 1 MW } | invalid-uncertainty | beside them
            error sun { distribution = empirical; samples = [1] h } | wrong-dimension | in MW
            error { } | syntax | name of a 'let'
            sigma = 1 % | unknown-property | a property of error
            }; uncertainty { | duplicate-name | join the two
            }; uncertainty Named { | syntax | without a name
            }; error sun { | misplaced | an uncertainty, which holds errors
            """)
    void oneSlipGivesOneFault(String slip, String code, String words) {
        assertOneFault(MODEL.replace("SLIP", slip), "6 " + code, words);
    }

    @Test
    void aPathDoesNotReachIntoIt() {
        String model = MODEL.replace("SLIP", "error sun { }");
        assertOneFault(
                model + "scenario T extends S { set sun.sigma = 1 % }", "8 unknown-name", "give the value a 'let'");
        assertOneFault(
                model + "scenario T extends S { set uncertainty.seed = 2 }",
                "8 unknown-name",
                "give the value a 'let'");
    }

    @Test
    void theQuantilesAreLimited() {
        assertThat(faults(analyse(MODEL.replace("SLIP", "quantiles = [" + "50, ".repeat(99) + "] %"))))
                .isEmpty();
        assertOneFault(
                MODEL.replace("SLIP", "quantiles = [" + "50, ".repeat(100) + "] %"),
                "6 invalid-uncertainty",
                "limit is 99");
    }

    @Test
    void twoStageNeedsBothMarketsAndProfit() {
        String model = MODEL.replace("SLIP", "method = two_stage");
        assertOneFault(model.replace("[Spot, Imb]", "[Spot]"), "6 invalid-uncertainty", "no imbalance market");
        assertOneFault(model.replace("[Spot, Imb]", "[Imb]"), "6 invalid-uncertainty", "no day_ahead market");
        assertOneFault(model.replace("Imb];", "Imb]; objective = peak;"), "6 invalid-uncertainty", "'peak'");
    }

    @Test
    void anHeirInheritsItOrReplacesItWhole() {
        String model = MODEL.replace("SLIP", "seed = 7; error sun { sigma = size * step / 1 h }");
        Instance inherited = last(analyse(model + "scenario T extends S { set size = 3 MW; step = 2 h }"))
                .uncertainty()
                .orElseThrow();
        assertThat(inherited.constant("seed")).contains(7.0);
        assertThat(inherited.numbers("quantiles")).containsExactly(0.1, 0.5, 0.9);
        assertThat(inherited.children().get(0).constant("sigma")).contains(6.0);
        Instance own = last(analyse(model + "scenario T extends S { uncertainty { } }"))
                .uncertainty()
                .orElseThrow();
        assertThat(own.constant("seed")).contains(1.0);
        assertThat(own.children()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bias = 10 % | true
            bias = -2 * 5 % | true
            bias = 0.1 | false
            distribution = empirical; samples = [5, -5] % | true
            distribution = empirical; samples = [5 %, -5 %] | true
            distribution = empirical; samples = [0.05] | false
            """)
    void onlyAPercentSignMakesAnErrorRelative(String settings, boolean relative) {
        Instance error = last(analyse(MODEL.replace("SLIP", "error share { " + settings + " }")))
                .uncertainty()
                .orElseThrow()
                .children()
                .get(0);
        Term size = error.term(settings.startsWith("bias") ? "bias" : "samples").orElseThrow();
        assertThat(ForecastErrors.isRelative(size)).isEqualTo(relative);
    }

    @Test
    void itIsFormattedLikeAnyBlock() {
        assertThat(Formatter.format("scenario S{\nuncertainty{\nweights=[1,2]\nerror sun{sigma=-1%}\n}\n}"))
                .isEqualTo(
                        "scenario S {\n  uncertainty {\n    weights = [1, 2]\n    error sun { sigma = -1 % }\n  }\n}\n");
    }
}
