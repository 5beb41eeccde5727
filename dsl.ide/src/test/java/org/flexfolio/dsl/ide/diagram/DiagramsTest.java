package org.flexfolio.dsl.ide.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Source;
import org.flexfolio.dsl.ide.diagram.svg.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class DiagramsTest {
    @TempDir
    Path folder;

    @Test
    void nestsTheBlocksAndShowsTheirComputedSizes() {
        Sample park = sample(Sample.PARK);
        Scene scene = park.scene(View.TOPOLOGY, "");

        Bounds outer = new Bounds(0, 0, scene.width(), scene.height());
        for (String path : List.of("/Park", "/Park/Grid", "/Park/Grid/Warehouse", "/Park/Grid/Warehouse/Bess")) {
            Bounds inner = scene.regionOf(park.handle(path)).orElseThrow().bounds();
            assertThat(holds(outer, inner)).as(path).isTrue();
            outer = inner;
        }
        assertThat(Sample.texts(scene))
                .contains("1.35 MW", "0 to 800 kW", "2 MWh", "90 %")
                .doesNotContain("Spot");
        assertThat(Sample.texts(park.scene(View.TOPOLOGY, "Large")))
                .contains("4 MWh")
                .doesNotContain("2 MWh");
    }

    @Test
    void aClickOnAValueLeadsToWhereItIsWritten() {
        Sample park = sample(Sample.PARK);
        Scene scene = park.scene(View.TOPOLOGY, "");

        Region value = regionUnder(scene, "1.25 MW");
        assertThat(value.source()).contains(new Source(park.file(), Sample.PARK.indexOf("1.25 MW"), 7));
        assertThat(value.property()).contains("power");
        assertThat(value.element()).contains(park.handle("/Park/Grid/Warehouse/Bess"));
        assertThat(regionUnder(scene, "Roof").source())
                .contains(new Source(park.file(), Sample.PARK.indexOf("Roof"), 4));
    }

    @Test
    void aFaultSitsOnItsElementAndOnThoseThatUseAFaultyLet() {
        Scene scene = sample(Sample.PARK.replace("300 kW", "300 kWh").replace("size = 2 MWh", "size = nothing"))
                .scene(View.TOPOLOGY, "");

        assertThat(regionUnder(scene, "Offices").tooltip()).startsWith("Error: demand must be a power");
        assertThat(regionUnder(scene, "Bess").tooltip()).startsWith("Error:").contains("nothing");
        assertThat(regionUnder(scene, "Roof").tooltip()).doesNotContain("Error");
        assertThat(regionUnder(scene, "Grid").tooltip()).doesNotContain("Error");
        assertThat(Sample.texts(scene)).contains("2 errors");
    }

    @Test
    void aFaultNamesFilesWithoutTheModelsFolder() {
        Path file = sample("").file();
        Scene scene = sample("import \"" + file.getFileName() + "\"\n").scene(View.BOTH, "");

        assertThat(scene.regions())
                .extracting(Region::tooltip)
                .anyMatch(tip -> tip.contains(file.getFileName() + " imports " + file.getFileName()))
                .noneMatch(tip -> tip.contains(file.getParent().toString()));
    }

    @Test
    void saysWhoServesTheMarketAndWhoCannot() {
        Scene scene = sample(Sample.PARK.replace("300 kW", "0 kW")).scene(View.MARKETS, "");

        assertThat(Sample.texts(scene))
                .containsSubsequence("Roof", "sells", "Bess", "buys and sells", "Offices", "cannot trade", "Spot")
                .containsSubsequence("product", "the step", "not traded in Base", "Retail");
    }

    @Test
    void aNegativeDemandSells() {
        assertThat(Sample.texts(sample(Sample.PARK.replace("300 kW", "-3 kW")).scene(View.MARKETS, "")))
                .containsSequence("Offices", "-3 kW", "sells");
    }

    @Test
    void aWrongNameInTheListDoesNotHideTheOtherMarkets() {
        assertThat(Sample.texts(
                        sample(Sample.PARK.replace("[Spot]", "[Spot, Ret]")).scene(View.MARKETS, "")))
                .contains("buys and sells", "Spot.price");
    }

    @Test
    void aPortfolioBeyondTheLimitShowsOnlyItsFault() {
        String loads = IntStream.rangeClosed(0, Limits.BLOCKS_PER_PORTFOLIO)
                .mapToObj(i -> "load L" + i + " { demand = 1 MW }\n")
                .collect(Collectors.joining());
        assertThat(Sample.texts(sample("portfolio P {\n" + loads + "}").scene(View.TOPOLOGY, "")))
                .contains("too large to draw", "1 error")
                .doesNotContain("L0");
    }

    @Test
    void theTimeBarSaysWhatASeriesLacks() throws IOException {
        Files.writeString(
                folder.resolve("p.csv"),
                "time,price [EUR/MWh]\n"
                        + IntStream.range(0, 24)
                                .filter(hour -> hour != 5 && hour != 6 && hour != 10)
                                .mapToObj(hour -> String.format(Locale.ROOT, "2024-01-01T%02d:00Z,50%n", hour))
                                .collect(Collectors.joining()));

        assertThat(regionUnder(priced("read(\"p.csv\")"), "lacks 3 h in 2 gaps").tooltip())
                .contains("No value from 2024-01-01 05:00");
        assertThat(Sample.texts(priced("read(\"p.csv\", gaps = hold)"))).contains("3 h in 2 gaps filled in");
        assertThat(Sample.texts(priced("[10, 20] EUR/MWh"))).contains("lacks 22 h");
        assertThat(Sample.texts(priced("hold([10, 20] EUR/MWh, each = 12 h)"))).contains("covers the period");
        assertThat(Sample.texts(priced("read(\"gone.csv\")"))).contains("unknown until its fault is mended");
        Sample later =
                sample(Sample.PARK.replace("80 EUR/MWh", "read(\"p.csv\")").replace("2024-", "2025-"));
        assertThat(Sample.texts(later.scene(View.MARKETS, ""))).contains("has no value in the period");
    }

    @Test
    void anImportedPortfolioLeadsToItsOwnFile() throws IOException {
        Path library = Files.writeString(folder.resolve("lib.folio"), Sample.PARK);
        Scene scene =
                sample("import \"lib.folio\"\nscenario Mine extends Base {}").scene(View.BOTH, "");

        assertThat(regionUnder(scene, "Warehouse").source().orElseThrow().file())
                .isEqualTo(library);
    }

    @Test
    void showsHeadingsThatAreHalfTypedOrMisplaced() {
        Scene scene = sample(
                        "portfolio P {\n storage Be\n cluste X { load L {} }\n solar S { wind W {} }\n}\nscenario T for")
                .scene(View.BOTH, "");

        assertThat(Sample.texts(scene))
                .contains("Be", "storage, unfinished", "cluste X", "L", "S", "W", "scenario, unfinished");
        assertThat(Sample.texts(sample("").scene(View.BOTH, ""))).contains("No portfolio yet", "No scenario yet");
    }

    @Test
    void anyDamagedTextIsDrawnWithinItsScene() {
        Random random = new Random(7);
        for (int trial = 0; trial < 150; trial++) {
            int from = random.nextInt(Sample.PARK.length());
            int until =
                    trial % 3 == 0 ? Sample.PARK.length() : Math.min(Sample.PARK.length(), from + random.nextInt(40));
            String text = Sample.PARK.substring(0, from)
                    + List.of("", "{", "}", "\"", " = ", "\n").get(random.nextInt(6))
                    + Sample.PARK.substring(until);
            Scene scene = sample(text).scene(View.BOTH, "");

            Bounds page = new Bounds(0, 0, scene.width(), scene.height());
            assertThat(scene.regions())
                    .as(text)
                    .allMatch(region ->
                            holds(page, region.bounds()) && !region.tooltip().isEmpty());
            assertNoLabelsOverlap(scene);
        }
    }

    @Test
    void aHundredAssetsStayLegibleHoweverTheyAreGrouped() {
        for (int[] perCluster : new int[][] {{100, 100}, {1, 1}, {20, 4}, {100, 2}, {7, 7}}) {
            for (View view : View.values()) {
                Scene scene = sample(fleet(perCluster[0], perCluster[1])).scene(view, "");

                assertThat(Sample.texts(scene))
                        .containsAll(
                                IntStream.range(0, 100).mapToObj(i -> "A" + i).toList());
                assertThat(scene.width() / scene.height()).isBetween(0.6, 2.6);
                assertNoLabelsOverlap(scene);
            }
        }
    }

    @Test
    void usersTextStaysTextInTheSvg() throws Exception {
        String svg = Svg.of(priced("read(\"</text><script>&\u0001\uD800.csv\")"));
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));

        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getDocumentElement().getTextContent()).contains("</text><script>&");
    }

    private static String fleet(int perCluster, int perSite) {
        List<String> kinds = List.of(
                "storage A%d { power = 1 MW; capacity = 2 MWh }",
                "solar A%d { available = 1 MW }", "load A%d { demand = 1 MW }");
        StringBuilder text = new StringBuilder("portfolio Park {\n");
        for (int i = 0; i < 100; i++) {
            text.append(i % perCluster == 0 ? "cluster C" + i + " { import_limit = 50 MW\n" : "")
                    .append(i % perSite == 0 ? "site S" + i + " {\n" : "")
                    .append(kinds.get(i % 3).replace("%d", Integer.toString(i)))
                    .append((i + 1) % perSite == 0 || i == 99 ? "\n}\n" : "\n")
                    .append((i + 1) % perCluster == 0 || i == 99 ? "}\n" : "");
        }
        return text
                + "}\nmarket day_ahead Spot { price = 80 EUR/MWh }\nscenario Base for Park { markets = [Spot]; from = 2024-01-01; until = 2024-01-02 }";
    }

    private static void assertNoLabelsOverlap(Scene scene) {
        List<Shape.Text> labels = Sample.labels(scene);
        List<Bounds> boxes = labels.stream().map(DiagramsTest::bounds).toList();
        List<String> clashes = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Bounds one = boxes.get(i);
            for (int j = 0; j < i; j++) {
                Bounds other = boxes.get(j);
                if (one.x() < other.right()
                        && other.x() < one.right()
                        && one.y() < other.bottom()
                        && other.y() < one.bottom()) {
                    clashes.add(labels.get(i).text() + " over " + labels.get(j).text());
                }
            }
        }
        assertThat(clashes).isEmpty();
        assertThat(boxes).allMatch(box -> holds(new Bounds(0, 0, scene.width(), scene.height()), box));
    }

    private static Bounds bounds(Shape.Text label) {
        double left = label.x() - label.room() * label.anchor().ordinal() / 2;
        return new Bounds(left, label.y() - 0.8 * label.size(), label.room(), label.size());
    }

    private static boolean holds(Bounds outer, Bounds inner) {
        return outer.contains(inner.x(), inner.y()) && outer.contains(inner.right(), inner.bottom());
    }

    private static Region regionUnder(Scene scene, String text) {
        Bounds label = bounds(Sample.labels(scene).stream()
                .filter(each -> each.text().equals(text))
                .findFirst()
                .orElseThrow());
        return scene.regionAt(label.x() + label.width() / 2, label.y() + label.height() / 2)
                .orElseThrow();
    }

    private Scene priced(String price) {
        return sample(Sample.PARK.replace("80 EUR/MWh", price)).scene(View.MARKETS, "");
    }

    private Sample sample(String text) {
        return new Sample(folder.resolve("park.folio"), text);
    }
}
