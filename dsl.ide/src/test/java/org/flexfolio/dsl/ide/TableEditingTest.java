package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's features on units from a table. */
class TableEditingTest {
    private static final String MODEL = """
            portfolio Town {
              site Homes {
                rows = table("homes.csv", name = "id")
                load Use { demand = 1 kW }
                storage B { power = 2 kW; capacity = column("size"); control = self_consumption }
              }
              load Shop { demand = 9 kW }
            }
            scenario S for Town { markets = []; from = 2024-01-01; until = 2024-01-02 }
            """;

    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
        project.write("homes.csv", "id,size [kWh]\na,4\nb,9\n");
    }

    private Project at(String written, String marked) {
        return project.edit(MODEL.replace(written, marked));
    }

    @Test
    void filesAndHeadingsAreOffered() {
        assertThat(at("table(\"homes.csv\", name = \"id\")", "‸").labels())
                .contains("table")
                .doesNotContain("read", "min");
        assertThat(at("\"homes.csv\"", "\"‸\"").labels()).contains("homes.csv");
        assertThat(at("\"id\"", "\"‸\"").labels()).containsExactly("id", "size [kWh]");
        assertThat(at("\"size\"", "\"‸\"").labels()).containsExactly("id", "size [kWh]");
    }

    @Test
    void aColumnIsOfferedOnlyWhereThereAreRows() {
        assertThat(at("2 kW", "‸").labels()).contains("column").doesNotContain("table");
        assertThat(at("9 kW", "‸").labels()).doesNotContain("column", "table");
    }

    private String hover(String written, String marked) {
        return at(written, marked).hover().plainText();
    }

    @Test
    void hoverTellsTheRowsAndTheRange() {
        assertThat(hover("rows", "ro‸ws")).contains("a table of 2 rows: id, size [kWh]");
        assertThat(hover("capacity", "capa‸city")).contains("4 kWh to 9 kWh, by row");
        assertThat(hover("column", "col‸umn")).contains("each row's number");
    }

    @Test
    void aFaultInTheTableNamesItsLineAndGoesWithIt() {
        project.write("homes.csv", "id,size [kWh]\na,4\nb,-9\n");
        assertThat(project.edit(MODEL).workspace.problems(project.file))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).endsWith("(line 3 of homes.csv)"));
        project.write("homes.csv", "id,size [kWh]\na,4\nb,9\n");
        assertThat(project.problems()).isEmpty();
    }
}
