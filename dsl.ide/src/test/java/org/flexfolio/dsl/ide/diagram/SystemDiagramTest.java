package org.flexfolio.dsl.ide.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flexfolio.dsl.ide.diagram.edit.Outcome;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemDiagramTest {
    private static final String MODEL = """
            system Ring {
              zone A { generator Hydro { capacity = 500 MW; cost = 10 EUR/MWh } }
              zone B { demand = 100 MW }
              zone C { }
              line Ab { between = [A, B]; capacity = 200 MW }
              line Bc { between = [B, C]; capacity = 200 MW }
              line Ca { between = [C, A]; capacity = 200 MW }
            }
            scenario Base for Ring { from = 2024-01-01; until = 2024-01-02; set Ab.capacity = 70 MW }
            """;

    @TempDir
    Path folder;

    private Sample sample(String text) {
        return new Sample(folder.resolve("ring.folio"), text);
    }

    /** The names of the zone and the line that each wire's two ends touch. */
    private static List<String> wires(Scene scene) {
        List<String> wires = new ArrayList<>();
        for (Shape shape : scene.shapes()) {
            if (shape instanceof Shape.Line line
                    && line.stroke().filter(pen -> pen.width() > 2).isPresent()) {
                double[] points = line.points();
                wires.add(touched(scene, points[0], points[1]) + "-"
                        + touched(scene, points[points.length - 2], points[points.length - 1]));
            }
        }
        return wires;
    }

    private static String touched(Scene scene, double x, double y) {
        return scene.regions().stream()
                .filter(region -> x > region.bounds().x() - 1
                        && x < region.bounds().right() + 1
                        && y > region.bounds().y() - 1
                        && y < region.bounds().bottom() + 1)
                .flatMap(region -> region.element().stream())
                .map(Handle::path)
                .filter(path -> path.startsWith("/Ring/"))
                .map(path -> path.substring("/Ring/".length()))
                .findFirst()
                .orElse("nothing");
    }

    @Test
    void eachLineIsWiredToItsTwoZones() {
        Scene scene = sample(MODEL).scene(View.TOPOLOGY, "");
        assertThat(wires(scene)).containsExactlyInAnyOrder("A-Ab", "Ab-B", "B-Bc", "Bc-C", "C-Ca", "Ca-A");
        assertThat(Sample.texts(scene)).contains("Hydro", "70 MW", "shadow").doesNotContain("public grid");
    }

    @Test
    void aLineToAnUnknownZoneKeepsItsOtherEnd() {
        assertThat(wires(sample(MODEL.replace("[B, C]", "[B, D]")).scene(View.TOPOLOGY, "")))
                .contains("B-Bc")
                .hasSize(5);
    }

    @Test
    void aNewLineJoinsZonesThatExist() {
        Sample ring = sample(MODEL);
        String added = ((Outcome.Change) ring.edits("").add(ring.handle("/Ring"), "line", "Next")).applyTo(MODEL);
        assertThat(sample(added).analysis().diagnostics()).isEmpty();
        Sample alone = sample("system Ring { zone A { } }");
        assertThat(alone.edits("").add(alone.handle("/Ring"), "line", "Next")).isInstanceOf(Outcome.Refusal.class);
    }
}
