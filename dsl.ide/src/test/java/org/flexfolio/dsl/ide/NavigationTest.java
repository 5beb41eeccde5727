package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexfolio.dsl.ide.navigation.RenameException;
import org.flexfolio.dsl.ide.text.Edits;
import org.flexfolio.dsl.ide.text.Lines;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest {
    private static final String USER = """
            import "../model.folio"
            market day_ahead Dear extends Spot { price = Spot.price * 2 }
            scenario Big extends Base for Park {
              markets = [Spot]
              set size = 4 MWh
              set Grid.North.Bess.power = size / 2 h
              require Park.Bess.soc >= 10 % // Bess
            }
            """;

    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
    }

    private Map<String, String> renamed(String marked, String name) {
        project.edit(marked);
        return applied(project.workspace.rename(project.file, project.caret, name));
    }

    private Map<String, String> applied(Map<Path, List<TextEdit>> edits) {
        Map<String, String> texts = new HashMap<>();
        edits.forEach((file, changes) -> texts.put(
                file.getFileName().toString(),
                Edits.apply(project.workspace.text(file).orElseThrow(), changes)));
        return texts;
    }

    private List<String> shown(List<Location> places) {
        return places.stream()
                .map(place -> place.file().getFileName() + ":"
                        + (new Lines(project.workspace.text(place.file()).orElseThrow()).lineOf(place.offset()) + 1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"size", "Park", "Grid", "North", "Bess", "Spot", "Base"})
    void renameReachesBothWaysAcrossImports(String name) {
        Path user = project.write("studies/user.folio", USER);
        project.write("other.folio", Project.PARK);
        Map<String, String> expected = Map.of(
                "model.folio", Project.PARK.replace(name, "Nieuw"),
                "user.folio", USER.replace(name, "Nieuw").replace("// Nieuw", "// Bess"));
        assertThat(renamed(Project.PARK.replaceFirst(name, "‸" + name), "Nieuw"))
                .isEqualTo(expected);
        assertThat(applied(project.workspace.rename(user, USER.indexOf(name) + 1, "Nieuw")))
                .isEqualTo(expected);
    }

    @Test
    void onlyTheBlockThatIsMeantIsRenamed() {
        String model = "portfolio P { site A { load ‸L { } }; site B { load L { } } }\nlet x = A.L.demand + B.L.demand";
        assertThat(renamed(model, "M").get("model.folio"))
                .isEqualTo(
                        "portfolio P { site A { load M { } }; site B { load L { } } }\nlet x = A.M.demand + B.L.demand");
    }

    @Test
    void aLetIsToldFromPropertiesAndWordsOfItsName() {
        String model = "let ‸hold = 1\nlet power = 1 MW\nlet s = read(\"x\", gaps = hold) * hold\n";
        assertThat(renamed(model, "k").get("model.folio")).endsWith("gaps = hold) * k\n");
        assertThat(renamed("let ‸power = 1 MW\nstorage B { power = power; capacity = power * 2 h }", "p")
                        .get("model.folio"))
                .isEqualTo("let p = 1 MW\nstorage B { power = p; capacity = power * 2 h }");
    }

    @Test
    void aBaseThatNamesWhatIsAroundItsHeirFollowsTheRename() {
        project.write("lib.folio", "storage Lfp { power = Grid.import_limit }");
        String model = "import \"lib.folio\"\nportfolio P { cluster ‸Grid { storage B extends Lfp { } } }";
        assertThat(renamed(model, "Net")).containsEntry("lib.folio", "storage Lfp { power = Net.import_limit }");
        project.write("second.folio", model.replace("‸", ""));
        assertThatThrownBy(() -> renamed(model, "Net"))
                .hasMessageContaining("would change what 'Grid' means at lib.folio:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            let ‸a = 1                                                     | 2b    | begins with a letter
            let ‸a = 1                                                     | a b   | begins with a letter
            let ‸a = 1                                                     | ""    | begins with a letter
            let ‸a = 1                                                     | when  | reserved
            let ‸a = 1; let b = 2                                          | b     | is taken
            portfolio P { load ‸A { }; solar B { } }                       | B     | is taken
            scenario ‸A { }; scenario Base { }                             | base  | is taken
            let ‸a = 1; let b = hour                                       | hour  | what 'hour' means
            let ‸a = 1; storage S { soc_final = free }                     | free  | what 'free' means
            let ‸a = 1 h; storage S { power = 1 MW; capacity = power * a } | power | what 'a' means
            let ‸a = 1; storage S { soc_initial = soc_min }                | soc_min | what 'soc_min' means
            portfolio P { site A { load ‸K { } }; site B { load L { } } }; let x = L.demand | L | what 'L' means
            let ‸a = 1; let b = (a +                                       | c     | does not parse
            storage S { po‸wer = 1 MW }                                    | p     | only the name of a let or a block
            """)
    void aRenameThatWouldBreakOrChangeTheModelIsRefused(String model, String name, String reason) {
        assertThatThrownBy(() -> renamed(model, name))
                .isInstanceOf(RenameException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aCollisionInAnImporterAndACaptureInOneScenarioAreRefused() {
        project.write("user.folio", "import \"model.folio\"\nlet b = 1");
        assertThatThrownBy(() -> renamed("let ‸a = 1", "b")).hasMessageContaining("user.folio:2");
        String model =
                "let ‸a = 1\nportfolio P { storage S { weekly_cycles = a } }\nscenario X for P { set S.daily_cycles = 2 }";
        assertThatThrownBy(() -> renamed(model, "daily_cycles")).hasMessageContaining("what 'a' means");
    }

    @Test
    void renameWorksWhileABraceIsMissing() {
        assertThat(renamed("portfolio ‸P {\n  load L {\nscenario S for P { from = }", "Q")
                        .get("model.folio"))
                .isEqualTo("portfolio Q {\n  load L {\nscenario S for Q { from = }");
    }

    @Test
    void definitionLeadsToLetsBlocksInheritedSettingsAndFiles() {
        project.write("lib.folio", "let size = 1 MW\nstorage Lfp {\n  power = size\n}");
        project.write("meter.csv", Project.METER);
        String model =
                "import \"lib.folio\"\nstorage B extends Lfp { }\nlet x = B.power + size + read(\"meter.csv\") + B.soc_min";
        project.edit(model);
        assertThat(Stream.of("lib.", "Lfp", "B.", "power", "size", "meter", "soc_min")
                        .flatMap(word ->
                                shown(project.workspace.definition(project.file, model.indexOf(word))).stream()))
                .containsExactly(
                        "lib.folio:1",
                        "lib.folio:2",
                        "model.folio:2",
                        "lib.folio:3",
                        "lib.folio:1",
                        "meter.csv:1",
                        "model.folio:2");
    }

    @Test
    void referencesIncludeTheFilesThatImportThisOne() {
        project.write("studies/user.folio", USER);
        project.edit(Project.PARK.replace("let size", "let ‸size"));
        assertThat(shown(project.workspace.references(project.file, project.caret, false)))
                .containsExactly("model.folio:9", "user.folio:5", "user.folio:6");
        assertThat(shown(project.workspace.references(project.file, Project.PARK.indexOf("power"), true)))
                .containsExactly("model.folio:8", "user.folio:6");
    }
}
