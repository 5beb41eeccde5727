package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.assertOneFault;
import static org.flexfolio.dsl.Models.faults;

import java.util.List;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.source.StandardLibrary;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TechnologiesTest {
    private static String model(String preset, String more) {
        return """
                import "std:technologies"
                portfolio P { storage B extends %s { power = 1 MW; capacity = 2 MWh; %s } }
                scenario S for P { markets = []; from = 2024-01-01; until = 2024-01-02 }
                """.formatted(preset, more);
    }

    /** In %, cycles and years, as the sources give them; 0 where they give none. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            LithiumIronPhosphate,  98,   0.02, 5,  95,  10000,   15
            LithiumNmc,            95,   0.02, 5,  95,  4500,    13
            LithiumIon,            95,   0.02, 5,  95,  4500,    13
            LeadAcid,              85,   0.17, 50, 100, 1500,    10
            NickelMetalHydride,    66,   0,    0,  100, 1250,    0
            RedoxFlow,             70,   0,    5,  95,  10000,   10
            Hydrogen,              35,   0,    0,  100, 0,       0
            Supercapacitor,        92.5, 30,   0,  100, 1000000, 0
            SuperconductingMagnet, 96.5, 12.5, 0,  100, 100000,  0
            CompressedAir,         79.5, 0,    0,  100, 0,       0
            Flywheel,              94,   99,   0,  100, 0,       0
            PumpedHydro,           80,   0,    0,  100, 0,       0
            """)
    void aPresetNeedsOnlyASizeAndHasItsSourcesFigures(
            String preset, double efficiency, double loss, double low, double high, double cycles, double years) {
        Analysis analysis = analyse(model(preset, ""));
        assertThat(faults(analysis)).isEmpty();
        Instance store = store(analysis);
        assertThat(List.of("efficiency", "daily_self_discharge", "soc_min", "soc_max"))
                .map(property -> Math.round(store.constant(property).orElseThrow() * 1e4) / 100.0)
                .containsExactly(efficiency, loss, low, high);
        assertThat(ageing(store, "cycle_life")).isEqualTo(cycles);
        assertThat(ageing(store, "calendar_fade") * years * 8760).isCloseTo(years > 0 ? 0.2 : 0, within(1e-12));
    }

    @Test
    void anHeirsAgeingAddsToThePresets() {
        Instance store = store(analyse(model("LithiumIon", "ageing { cycle_life = 7000; end_of_life = 70 % }")));
        assertThat(ageing(store, "cycle_life")).isEqualTo(7000);
        assertThat(ageing(store, "calendar_fade")).isPositive();
    }

    @Test
    void everyPresetNamesItsSource() {
        String text = StandardLibrary.TECHNOLOGIES.text();
        List<String> parts = List.of(text.split("\nstorage ", -1));
        assertThat(parts.subList(0, parts.size() - 1))
                .hasSize(12)
                .allSatisfy(before -> assertThat(before.substring(before.lastIndexOf("/**")))
                        .endsWith("*/")
                        .contains("Source", "Siemensma (2022)"));
        assertThat(Formatter.format(text)).isEqualTo(text);
        assertThat(new Analyser(new DataFiles())
                        .analyse(StandardLibrary.TECHNOLOGIES.path())
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void aFaultThatAPresetCausesStandsInTheUsersFile() {
        assertOneFault(model("LeadAcid", "soc_max = 60 %"), "2 inconsistent-limits", "soc_initial (75 %)");
    }

    private static Instance store(Analysis analysis) {
        return Models.last(analysis).portfolio().orElseThrow().children().get(0);
    }

    private static double ageing(Instance store, String property) {
        return store.part().flatMap(ageing -> ageing.constant(property)).orElse(0.0);
    }
}
