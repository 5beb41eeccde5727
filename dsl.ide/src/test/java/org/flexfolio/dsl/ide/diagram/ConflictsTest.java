package org.flexfolio.dsl.ide.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ide.problems.Conflicts;
import org.flexfolio.dsl.ide.problems.Problems;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConflictsTest {
    @TempDir
    Path folder;

    private static String printed(String value, String message, String hint) {
        List<String> lines = Sample.PARK.lines().toList();
        String line =
                lines.stream().filter(each -> each.contains(value)).findFirst().orElseThrow();
        Origin at = new Origin("park.folio", lines.indexOf(line) + 1, line.indexOf(value) + 1, value.length(), line);
        return Fault.error("conflict", at, message, hint).render();
    }

    private Analysis marked(String text) {
        Path file = folder.resolve("park.folio");
        String output = printed("300 kW", "too much", "") + printed("1.35 MW", "too low", "2 MW would cure it");
        return Conflicts.before(new Sample(file, Sample.PARK).analysis())
                .printed(output.lines().toList())
                .addedTo(new Sample(file, text).analysis());
    }

    @Test
    void eachIsAProblemAtItsValue() {
        assertThat(Problems.of(marked(Sample.PARK)))
                .map(found -> Sample.PARK.substring(found.offset(), found.offset() + found.length()) + ": "
                        + found.fullMessage())
                .containsExactly("1.35 MW: too low\n2 MW would cure it", "300 kW: too much");
    }

    @Test
    void theDiagramShowsItOnItsBlock() {
        assertThat(Diagrams.draw(marked(Sample.PARK), new DataFiles(), View.TOPOLOGY, Optional.empty())
                        .regions())
                .map(Region::tooltip)
                .anyMatch(tooltip -> tooltip.contains("Offices") && tooltip.contains("Error: too much"));
    }

    @Test
    void anEditTakesThemAway() {
        assertThat(Problems.of(marked(Sample.PARK.replace("1.35 MW", "2.35 MW"))))
                .isEmpty();
    }
}
