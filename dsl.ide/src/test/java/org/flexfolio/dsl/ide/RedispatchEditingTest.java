package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's features on a system with an ancillary market. */
class RedispatchEditingTest {
    private static final String MODEL = """
            system Grid {
              zone North {
                imbalance = 5 MW
                hydro Dam { capacity = 10 MW; cost = 9 EUR/MWh; up_price = 2 * cost; volume_max = 1 GWh }
                storage Bess { power = 5 MW; capacity = 9 MWh; secondary_band = power / 5 }
              }
              reserve Spinning { kind = secondary; zones = [North]; up = 1 MW }
            }
            market ancillary Services { energy_reserve = 1 h }
            scenario S for Grid { markets = [Services]; from = 2024-01-01; until = 2024-01-02 }
            """;

    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
    }

    private Project at(String written, String marked) {
        return project.edit(MODEL.replace(written, marked));
    }

    private String hover(String written, String marked) {
        return at(written, marked).hover().plainText();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            imbalance      | im‸balance      | surplus that arises
            up_price       | up‸_price       | 18 EUR/MWh
            volume_max     | vol‸ume_max     | reservoir
            secondary_band | sec‸ondary_band | half-band
            energy_reserve | en‸ergy_reserve | hydro plant
            hydro          | hy‸dro          | reservoir
            Spinning       | Spin‸ning       | secondary
            ancillary      | anc‸illary      | schedule
            [North]        | [No‸rth]        | zone
            = secondary    | = sec‸ondary    | bands
            """)
    void hoverExplains(String written, String marked, String words) {
        assertThat(hover(written, marked)).contains(words);
    }

    @Test
    void blocksPropertiesAndZonesAreOffered() {
        assertThat(at("imbalance = 5 MW", "‸").labels()).contains("imbalance", "hydro");
        assertThat(at("up_price = 2 * cost", "‸").labels()).contains("up_price", "schedule", "inflow");
        assertThat(at("[North]", "[‸]").labels()).contains("North");
        assertThat(at("kind = secondary", "kind = ‸").labels()).contains("secondary", "tertiary");
    }
}
