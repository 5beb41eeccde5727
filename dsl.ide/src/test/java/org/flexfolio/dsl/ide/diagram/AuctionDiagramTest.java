package org.flexfolio.dsl.ide.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuctionDiagramTest {
    private static final String MODEL = """
            system Country { zone Nl {
              generator Gas { capacity = 500 MW; cost = 80 EUR/MWh }
              storage Flow { power = 10 MW; capacity = 100 MWh }
              storage Trader { power = 10 MW; capacity = 100 MWh; service = arbitrage }
              solar Pv { available = 5 MW }
            } }
            market auction Afrr { up_demand = 15 MW; down_demand = 20 MW }
            scenario S for Country { markets = [Afrr]; from = 2024-01-01; until = 2024-01-02 }
            """;

    @Test
    void onlyThoseThatBidAreWiredToTheAuction(@TempDir Path folder) {
        assertThat(Sample.texts(new Sample(folder.resolve("ring.folio"), MODEL).scene(View.MARKETS, "")))
                .filteredOn(text -> text.equals("holds reserve") || text.equals("energy only"))
                .containsExactlyInAnyOrder("holds reserve", "holds reserve", "energy only", "energy only");
    }
}
