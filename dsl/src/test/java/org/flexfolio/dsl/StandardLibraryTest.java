package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.source.StandardLibrary;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.dsl.xmi.XmiExport;
import org.junit.jupiter.api.Test;

class StandardLibraryTest {
    private static final String MODEL = """
            import "std:markets"
            portfolio P { storage B { power = 5 MW; capacity = 10 MWh } }
            MARKET
            scenario S for P { from = 2025-10-01; until = 2025-10-02; timezone = "Europe/Berlin"; step = 15 min
              markets = [M]
            }
            """;

    @Test
    void unusedPresetsRaiseNoFault() {
        assertThat(faults(analyse("import \"std:markets\"\nimport \"std:markets\"\n" + Models.SOUND)))
                .isEmpty();
        assertThat(new Analyser(new DataFiles())
                        .analyse(StandardLibrary.MARKETS.path())
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void eachCountryHasEachMarketWhichNeedsOnlyAPrice() {
        List<Market> presets = Declarations.at(
                        analyse("import \"std:markets\"").file().model())
                .topBlocks(Market.class);
        assertThat(presets.stream().map(Market::getName))
                .containsExactlyInAnyOrderElementsOf(Stream.of("Dutch", "Belgian", "German")
                        .flatMap(country -> Stream.of(
                                        "DayAhead", "DayAheadHourly", "Intraday", "Fcr", "Afrr", "Mfrr", "Imbalance")
                                .map(country::concat))
                        .toList());
        for (Market preset : presets) {
            BlockKind kind = BlockKind.of(preset);
            String price = kind.property("price")
                    .map(property -> "price = " + property.example())
                    .orElse("");
            String market = kind.opening() + " M extends " + preset.getName() + " { " + price + " }";
            assertThat(faults(analyse(MODEL.replace("MARKET", market))))
                    .as(market)
                    .isEmpty();
        }
    }

    @Test
    void everyPresetIsDocumentedWithADateAndASource() {
        String text = StandardLibrary.MARKETS.text();
        List<String> parts = List.of(text.split("\nmarket ", -1));
        assertThat(parts.subList(0, parts.size() - 1))
                .hasSize(21)
                .allSatisfy(before -> assertThat(before.substring(before.lastIndexOf("/**")))
                        .endsWith("*/")
                        .containsPattern("20\\d\\d")
                        .contains("Source"));
        assertThat(Formatter.format(text)).isEqualTo(text);
    }

    @Test
    void aFaultThatAPresetCausesStandsInTheUsersFile() {
        String hourly = MODEL.replace("15 min", "1 h");
        assertOneFault(
                hourly.replace("MARKET", "market day_ahead M extends DutchDayAhead { price = 9 EUR/MWh }"),
                "3 product-misfit",
                "product of 15 min");
        assertOneFault(
                hourly.replace("[M]", "[GermanFcr]").replace("MARKET", ""), "5 missing-property", "extend the preset");
    }

    @Test
    void anUnknownLibraryListsTheKnown() {
        assertOneFault("import \"std:market\"", "1 unreadable-file", "\"std:markets\"");
    }

    @Test
    void anExportHoldsOnlyThePresetsInUse() {
        Analysis analysis = analyse(MODEL.replace("MARKET", "market afrr M extends GermanAfrr { }"));
        assertThat(new String(XmiExport.of(analysis, new DataFiles()), StandardCharsets.UTF_8))
                .contains("name=\"GermanAfrr\"")
                .doesNotContain("Dutch");
    }
}
