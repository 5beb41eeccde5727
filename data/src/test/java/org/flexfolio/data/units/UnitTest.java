package org.flexfolio.data.units;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    private static Unit unit(String symbol) {
        return Unit.parse(symbol).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "kW, 300, 0.3, MW, a power",
        "kVA, 9, 0.009, MW, a power",
        "GWh, 1.5, 1500, MWh, an energy",
        "MJ, 3600, 1, MWh, an energy",
        "min, 15, 0.25, h, a duration",
        "weeks, 2, 336, h, a duration",
        "%, 57, 0.57, '', a plain number",
        "mHz, 10, 0.01, Hz, a frequency",
        "C, 0.5, 0.5, C, a rate per time",
        "EUR/kWh, 400, 400000, EUR/MWh, a price per energy",
        "EUR/MW/h, 13.78, 13.78, EUR/MWh, a price per energy",
        "kEUR/MW, 2, 2000, EUR/MW, a price per power",
        "MHUF, 2, 2000000, HUF, an amount of money",
        "EUR/year, 8760, 1, EUR/h, an amount of money per time",
        "EUR/GBP, 1.17, 1.17, EUR/GBP, an exchange rate",
        "W/m², 1000, 0.001, MW/m2, a power per area",
        "m/s, 10, 36000, m/h, a speed"
    })
    void convertsExactlyAndNamesItsDimension(
            String symbol, double value, double base, String baseSymbol, String words) {
        Unit unit = unit(symbol);
        assertThat(unit.toBase(value)).isEqualTo(base);
        assertThat(unit.dimension().symbol()).isEqualTo(baseSymbol);
        assertThat(unit.dimension().describe()).isEqualTo(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mw", "MW/", "/h", "M W", "hours", "XYZ", "GEUR", "EUR//MWh"})
    void refusesWhatIsNoUnit(String symbol) {
        assertThat(Unit.parse(symbol)).isEmpty();
    }

    @Test
    void everyAtomAndItsBaseSymbolReadBack() {
        for (String atom : Unit.atoms()) {
            Dimension dimension = unit(atom).dimension();
            assertThat(dimension.isNone() ? dimension : unit(dimension.symbol()).dimension())
                    .isEqualTo(dimension);
        }
    }

    @Test
    void hertzIsNotPerHour() {
        assertThat(unit("Hz").dimension()).isNotEqualTo(unit("C").dimension());
    }

    @Test
    void anExchangeRateChangesTheCurrency() {
        Dimension converted = unit("GBP/MWh").dimension().times(unit("EUR/GBP").dimension());
        assertThat(converted).isEqualTo(unit("GBP/MWh").dimension().withCurrency("EUR"));
        assertThat(converted.currencies()).containsExactly("EUR");
    }

    @ParameterizedTest
    @CsvSource({"kWh, true", "J/cm2, true", "EUR/MW, true", "EUR, true", "kW, false", "EUR/MWh, false", "%, false"})
    void tellsAmountsFromRates(String symbol, boolean amount) {
        assertThat(unit(symbol).dimension().isAmount()).isEqualTo(amount);
    }
}
