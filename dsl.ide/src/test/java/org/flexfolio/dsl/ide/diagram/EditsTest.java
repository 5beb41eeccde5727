package org.flexfolio.dsl.ide.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.dsl.ide.diagram.Sample.PARK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.ide.diagram.edit.Addition;
import org.flexfolio.dsl.ide.diagram.edit.Edits;
import org.flexfolio.dsl.ide.diagram.edit.Outcome;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.resolve.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
    private static final String BESS = "/Park/Grid/Warehouse/Bess";

    @TempDir
    Path folder;

    @Test
    void changesOnlyTheValue() {
        assertThat(set(PARK, "", BESS, "power", " 2 MW ")).isEqualTo(PARK.replace("1.25 MW", "2 MW"));
        assertThat(set("load L { demand = }", "", "/L", "demand", "1 MW")).isEqualTo("load L { demand = 1 MW }");
    }

    @Test
    void changesTheSetThatTheScenarioShows() {
        assertThat(set(PARK, "Large", BESS, "capacity", "5 MWh")).isEqualTo(PARK.replace("4 MWh", "5 MWh"));
        assertThat(set(PARK, "Base", BESS, "capacity", "5 MWh")).isEqualTo(PARK.replace("= size", "= 5 MWh"));
    }

    @Test
    void addsASettingInTheLayoutOfItsBlock() {
        assertThat(set(PARK, "", BESS, "efficiency", "85 %"))
                .isEqualTo(PARK.replace("= size\n", "= size\n        efficiency = 85 %\n"));
        assertThat(set(PARK, "", "/Spot", "product", "1 h"))
                .isEqualTo(PARK.replace("80 EUR/MWh", "80 EUR/MWh; product = 1 h"));
        assertThat(set("load L {}", "", "/L", "demand", "1 MW")).isEqualTo("load L { demand = 1 MW }");
        assertThat(set("load L { // why\r\n}", "", "/L", "demand", "1 MW"))
                .isEqualTo("load L { // why\r\n  demand = 1 MW\r\n}");
    }

    @Test
    void keepsCommentsBesideAndInsideAValue() {
        assertThat(set(PARK, "", BESS, "power", "")).isEqualTo(PARK.replace("power = 1.25 MW ", ""));
        assertThat(set("load L {\n  demand = [1, // night\n    2] MW\n}", "", "/L", "demand", "3 MW"))
                .isEqualTo("load L {\n  // night\n  demand = 3 MW\n}");
        assertThat(set("load L {\n  demand = [1, // night\n    2] MW\n}", "", "/L", "demand", ""))
                .isEqualTo("load L {\n  // night\n}");
    }

    @Test
    void aBlankValueRemovesTheSettingWithItsSemicolon() {
        assertThat(set(PARK, "", "/Retail", "buy_price", "")).isEqualTo(PARK.replace("buy_price = 0.3 EUR/kWh; ", ""));
        assertThat(set(PARK, "", "/Retail", "sell_price", ""))
                .isEqualTo(PARK.replace("; sell_price = 0.05 EUR/kWh", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 MW }",
                "1 MW; capex = 1 EUR",
                "1 MW // more",
                "(1 MW",
                "1 MW\nload X {}",
                "\"open",
                "1 +",
                "/* */"
            })
    void aValueThatWouldBreakTheTextIsRefused(String value) {
        Sample park = sample(PARK);
        assertThat(park.edits("").set(park.handle(BESS), "power", value)).isInstanceOf(Outcome.Refusal.class);
    }

    @Test
    void fieldsSayWhereEachValueComesFrom() {
        Sample park = sample(PARK);
        assertThat(park.edits("Large").fields(park.handle(BESS)))
                .extracting(field -> field.name() + "|" + field.text() + "|" + field.note())
                .contains(
                        "power|1.25 MW|",
                        "capacity|4 MWh|set in scenario Large",
                        "efficiency||from Lfp: 90 %",
                        "soc_initial||default: 50 %");
    }

    @Test
    void offersWhatMayStandInAnElement() {
        Sample park = sample(PARK);
        Edits edits = park.edits("");
        assertThat(edits.additions(park.handle("/Park/Grid")))
                .extracting(Addition::kind)
                .contains("site", "storage")
                .doesNotContain("cluster");
        assertThat(edits.additions(park.handle("")))
                .extracting(Addition::kind)
                .contains("portfolio", "market day_ahead", "scenario");
        assertThat(edits.additions(park.handle(BESS)))
                .extracting(Addition::kind)
                .containsExactly("ageing");
        assertThat(Stream.of("Offices", "2nd", "if", "A {", "", "A B")
                        .map(name -> edits.add(park.handle("/Park/Grid"), "load", name)))
                .allMatch(Outcome.Refusal.class::isInstance);
    }

    @Test
    void addsAnAssetLastInItsParent() {
        assertThat(add(PARK, "/Park/Grid", "wind", "Mill"))
                .isEqualTo(PARK.replace("300 kW }\n", "300 kW }\n    wind Mill {\n      available = 1 MW\n    }\n"));
        assertThat(add("portfolio P { site S {} }", "/P", "site", "T"))
                .isEqualTo("portfolio P {\n  site S {}\n  site T {\n  }\n}");
    }

    @Test
    void aMarketAddedToAScenarioIsListedThereInTheModelsCurrency() {
        String pounds = PARK.replace("EUR", "GBP");
        assertThat(add(pounds, "/Base", "market day_ahead", "Other"))
                .isEqualTo(pounds.replace("[Spot]", "[Spot, Other]")
                        .replace("kWh }\n", "kWh }\n\nmarket day_ahead Other {\n  price = 80 GBP/MWh\n}\n"));
        assertThat(add(PARK, "/Large", "market day_ahead", "Other"))
                .contains("[Spot]\n", "Base { markets = [Spot, Other]; set");
    }

    @Test
    void aWholeModelCanBeBuiltFromNothing() {
        String text = add("", "", "portfolio", "P");
        text = add(add(text, "/P", "cluster", "C"), "/P/C", "storage", "B");
        text = add(add(text, "", "market day_ahead", "M"), "", "scenario", "S");

        assertThat(sample(text).analysis().diagnostics()).isEmpty();
        assertThat(sample(text).analysis().scenarios().get(0).instances())
                .extracting(Instance::name)
                .containsExactly("M", "P", "C", "B");
        assertThat(Formatter.format(text)).isEqualTo(text);
    }

    @Test
    void deletesABlockWithItsDocumentationAndKeepsOtherComments() {
        assertThat(delete(PARK, BESS)).isEqualTo(PARK.replaceAll("(?s) +/\\*\\* The battery.*= size\n +}\n", ""));
        assertThat(delete("// above\nload L {} // beside\nload M {}", "/L"))
                .isEqualTo("// above\n// beside\nload M {}");
        assertThat(delete("load L { demand = 1 MW }\nload L {}\n", "/L#2")).isEqualTo("load L { demand = 1 MW }\n");
    }

    @Test
    void aDeletedMarketLeavesTheLists() {
        assertThat(delete(PARK, "/Spot")).contains("markets = []").doesNotContain("Spot");
        assertThat(delete(PARK.replace("[Spot]", "[Spot, Retail]"), "/Spot")).contains("[Retail]");
        assertThat(delete(PARK.replace("[Spot]", "[Spot, /* keep */ Retail]"), "/Retail"))
                .contains("[Spot /* keep */]");
    }

    @Test
    void refusesWhereItCouldHarm() throws IOException {
        Sample unclosed = sample(PARK.replace("300 kW }", "300 kW"));
        assertThat(unclosed.edits("").delete(unclosed.handle(BESS))).isInstanceOf(Outcome.Refusal.class);

        Path library = Files.writeString(folder.resolve("lib.folio"), PARK);
        Edits edits =
                sample("import \"lib.folio\"\nscenario Mine extends Base {}").edits("");
        assertThat(edits.set(new Handle(library, BESS), "power", "1 MW"))
                .isEqualTo(new Outcome.Refusal("this is written in lib.folio; change it there"));
        assertThat(edits.delete(unclosed.handle("/Gone"))).isInstanceOf(Outcome.Refusal.class);
    }

    @Test
    void anySequenceOfEditsLeavesTheTextParsing() {
        Random random = new Random(11);
        List<String> layouts = List.of(
                PARK,
                PARK.replace("\n", "\r\n").replace("  ", "\t"),
                PARK.replaceAll("//.*", "").replaceAll("\\s*\n\\s*", "; "));
        for (int trial = 0; trial < 15; trial++) {
            Sample model = sample(layouts.get(trial % 3));
            for (int step = 0; step < 8; step++) {
                model = sample(randomlyEdited(model, random));
                assertThat(Analyser.parse(model.file(), textOf(model)).syntax().faults())
                        .as(model.text())
                        .isEmpty();
            }
        }
    }

    private static Function<Path, Optional<String>> textOf(Sample model) {
        return path -> Optional.of(model.text());
    }

    private static String randomlyEdited(Sample model, Random random) {
        List<Handle> handles = Stream.concat(
                        Stream.of(model.handle("")),
                        model.scene(View.BOTH, "").regions().stream().flatMap(region -> region.element().stream()))
                .distinct()
                .toList();
        Handle handle = handles.get(random.nextInt(handles.size()));
        Edits edits = model.edits("");
        List<Supplier<Outcome>> offers = new ArrayList<>(List.of(() -> edits.delete(handle)));
        edits.additions(handle)
                .forEach(addition -> offers.add(() -> edits.add(handle, addition.kind(), addition.freeName())));
        edits.fields(handle)
                .forEach(field -> offers.add(() -> edits.set(
                        handle, field.name(), field.text().isEmpty() || random.nextBoolean() ? field.example() : "")));
        return offers.get(random.nextInt(offers.size())).get() instanceof Outcome.Change change
                ? change.applyTo(model.text())
                : model.text();
    }

    private String set(String text, String scenario, String path, String property, String value) {
        return ((Outcome.Change) sample(text).edits(scenario).set(sample(text).handle(path), property, value))
                .applyTo(text);
    }

    private String add(String text, String path, String kind, String name) {
        return ((Outcome.Change) sample(text).edits("").add(sample(text).handle(path), kind, name)).applyTo(text);
    }

    private String delete(String text, String path) {
        return ((Outcome.Change) sample(text).edits("").delete(sample(text).handle(path))).applyTo(text);
    }

    private Sample sample(String text) {
        return new Sample(folder.resolve("park.folio"), text);
    }
}
