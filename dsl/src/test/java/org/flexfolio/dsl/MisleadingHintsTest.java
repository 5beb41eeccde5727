package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.SOUND;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips for which the nearest general hint would lead to another fault. */
class MisleadingHintsTest {
    private static String with(String statement) {
        return SOUND.replace("[Spot]", "[Spot]; " + statement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            require Bess.charge <= 0 MW when Bess.soc > 50 % | 'when' on a decision
            require Bess.charge <= 0 MW when Bess.soc >= 50 % | 'when' on a decision
            require Bess.charge <= 0 MW when hour > 3 and Bess.soc >= 50 % | 'when' on a decision
            require Bess.charge <= 0 MW when Bess.soc < 10 % or Bess.soc > 50 % | 'when' on a decision
            require Bess.charge <= (if Bess.soc > 50 % then 0 MW else 1 MW) | calendar or data only
            require Bess.soc > 50 % when hour > 0 | write '>='
            """)
    void aDecisionInAConditionIsNamedAsSuch(String rule, String words) {
        assertOneFault(with(rule), "11 not-linear", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Europe/Amsterdam | write "Europe/Amsterdam"
            America/Argentina/Salta | write "America/Argentina/Salta"
            Amsterdam | write "Europe/Amsterdam"
            Europe/Amsterdm | in quotes
            UTC | write "UTC"
            zone | let zone
            """)
    void aZoneWithoutQuotesIsOneFault(String zone, String words) {
        assertOneFault(with("timezone = " + zone), "11 unknown-name", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"let zone = Europe/Paris", "let p = read(\"p.csv\", timezone = CET)"})
    void alsoOutsideAScenario(String statement) {
        assertOneFault(statement, "1 unknown-name", "in quotes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"require Bess.discharge <= Bess.soc * 1 MW", "timezone = UTC"})
    void whatTheHintsAdviseOrALetNamesIsSound(String statement) {
        assertThat(faults(analyse("let UTC = \"UTC\"\n" + with(statement)))).isEmpty();
    }
}
