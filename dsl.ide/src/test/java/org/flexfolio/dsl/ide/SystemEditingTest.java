package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's features on zones and lines. */
class SystemEditingTest {
    private static final String MODEL = """
            system Two {
              /** Where the dams are. */
              zone Hills { generator Hydro { capacity = 500 MW; cost = 10 EUR/MWh } }
              zone Coast { demand = 100 MW }
              line Link { between = [Hills, Coast]; capacity = 200 MW }
            }
            scenario Base for Two {
              from = 2024-01-01; until = 2024-01-02
              set Link.between = [Coast, Hills]
            }
            """;

    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
    }

    private Project at(String old, String marked) {
        return project.edit(MODEL.replace(old, marked));
    }

    @Test
    void aListOffersTheZonesThatItLacks() {
        assertThat(at("[Hills, Coast]", "[Hills, ‸]").labels()).containsExactly("Coast");
        assertThat(at("[Coast, Hills]", "[‸]").labels()).containsExactlyInAnyOrder("Hills", "Coast");
    }

    @Test
    void propertiesWordsAndDecisionsAreOffered() {
        assertThat(at("100 MW", "100 MW; ‸").labels())
                .contains("unserved_price", "storage")
                .doesNotContain("line");
        assertThat(at("system Two {", "system Two { pricing = ‸").labels())
                .containsExactlyInAnyOrder("shadow", "dearest_running");
        assertThat(at("set Link.between = [Coast, Hills]", "require Link.‸").labels())
                .contains("flow");
        assertThat(at("100 MW", "100 MW; storage S { ‸ }").labels()).contains("slices");
        assertThat(project.edit("portfolio P { storage S { ‸ } }").labels())
                .contains("power")
                .doesNotContain("slices");
    }

    @Test
    void newBlocksAreValidAsTheyCome() {
        assertThat(at("  line Link", "  ‸\n  line Link").accept("line").problems())
                .isEmpty();
        assertThat(at("  line Link", "  ‸\n  line Link").accept("zone").problems())
                .isEmpty();
        assertThat(project.edit(MODEL).accept("system").problems()).isEmpty();
    }

    @Test
    void aZoneInAListIsExplainedAndRenamed() {
        at("[Hills, Coast]", "[Hi‸lls, Coast]");
        assertThat(project.hover().plainText()).contains("Where the dams are.");
        assertThat(project.workspace.rename(project.file, project.caret, "Alps").get(project.file))
                .hasSize(3);
    }
}
