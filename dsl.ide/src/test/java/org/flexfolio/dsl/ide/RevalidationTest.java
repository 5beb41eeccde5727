package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.flexfolio.dsl.ide.problems.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevalidationTest {
    private static final String MODEL = """
            let meter = read("meter.csv", column = "Load", gaps = %s)
            portfolio Park { cluster Grid {
              import_limit = %d kW
              load Works { demand = meter * 2 }
              solar Roof { available = meter - %d kW }
            } }
            market day_ahead Spot { price = 10 EUR/MWh }
            scenario Base for Park { markets = [Spot]; from = 2023-06-01; until = 2023-06-03; step = 12 h }
            scenario Same extends Base { set Grid.import_limit = 700 kW }
            scenario Other extends Base { until = 2023-06-0%d }
            """;

    @Test
    void aWarmResultEqualsAColdOneAfterEditsToTextAndData(@TempDir Path folder) throws IOException {
        Project warm = new Project(folder);
        Random random = new Random(9);
        Set<String> seen = new HashSet<>();
        for (int edit = 0; edit < 40; edit++) {
            if (edit % 2 == 0) {
                String cell = List.of("", "50", "200", "450").get(random.nextInt(4));
                Path meter = warm.write("meter.csv", Project.METER.replace("400,300", "400," + cell));
                Files.setLastModifiedTime(meter, FileTime.fromMillis(1000L * edit));
            }
            if (edit % 4 != 2) {
                warm.edit(MODEL.formatted(
                        random.nextBoolean() ? "hold" : "error",
                        500 + 200 * random.nextInt(3),
                        60 * random.nextInt(3),
                        2 + random.nextInt(3)));
            }
            List<Problem> found = warm.workspace.problems(warm.file);
            assertThat(found)
                    .isEqualTo(new Project(folder).edit(warm.text).workspace.problems(warm.file));
            found.forEach(problem -> seen.add(problem.code()));
        }
        assertThat(seen).contains("out-of-range", "small-connection").hasSizeGreaterThan(3);
    }
}
