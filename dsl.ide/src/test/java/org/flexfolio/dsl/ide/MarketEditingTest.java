package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.dsl.ide.structure.Outline;
import org.flexfolio.dsl.ide.text.Edits;
import org.flexfolio.dsl.ide.text.Location;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's features on reserve markets, presets and uncertainty. */
class MarketEditingTest {
    private static final String MODEL = """
            import "std:markets"
            let sun = [1, 2] MW
            let prices = [50, 60] EUR/MWh
            let rated = 2 MW
            portfolio Park {
              solar Roof { available = sun }
              storage Bess { power = rated; capacity = 4 MWh }
            }
            market day_ahead Spot { price = prices }
            market fcr Fcr extends DutchFcr { price = 9 EUR/MW/h; sharing = rated }
            market afrr Unlisted { }
            scenario Base for Park {
              markets = [Spot, Fcr]; from = 2024-01-01; until = 2024-01-01T02:00
              require Fcr.bid <= 1 MW
              uncertainty {
                quantiles = [25, 75] %
                error sun { sigma = 20 % }
              }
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

    private String hover(String old, String marked) {
        return at(old, marked).hover().plainText();
    }

    private String renamed(String old, String marked, String name) {
        return Edits.apply(
                MODEL,
                at(old, marked)
                        .workspace
                        .rename(project.file, project.caret, name)
                        .get(project.file));
    }

    @Test
    void theModelIsSoundAndDependsOnNoFile() {
        assertThat(project.edit(MODEL).problems()).isEmpty();
        assertThat(project.workspace.dependencies(project.file)).isEmpty();
    }

    @Test
    void aChoiceOffersItsWordsAlone() {
        assertThat(at("sharing = rated", "sharing = ‸").labels()).containsExactly("free", "rated");
        assertThat(at("require Fcr.bid <= 1 MW", "set Unlisted.dispatch = ‸").labels())
                .containsExactly("deterministic", "semi_deterministic", "reactive");
        assertThat(at("sharing = rated", "bid = ‸").labels()).startsWith("optimise", "1 MW");
    }

    @Test
    void aRuleIsOfferedTheBidsOfItsScenario() {
        assertThat(at("Fcr.bid <= 1 MW", "‸").labels())
                .contains("Fcr.bid")
                .doesNotContain("Unlisted.up_bid", "DutchFcr");
        assertThat(at("Fcr.bid <= 1 MW", "Fcr.bid <= 1 ‸").labels()).startsWith("MW");
    }

    @Test
    void anErrorIsOfferedTheSeriesThatHaveNoneAndTheirUnits() {
        assertThat(at("quantiles = [25, 75] %", "error ‸").labels()).containsExactly("prices");
        assertThat(at("quantiles = [25, 75] %", "‸").accept("error").text).contains("error prices {");
        assertThat(at("sigma = 20 %", "sigma = 20 ‸").labels())
                .startsWith("%", "MW")
                .doesNotContain("EUR/MWh");
        assertThat(at("require Fcr.bid <= 1 MW", "‸").labels())
                .contains("window")
                .doesNotContain("uncertainty");
    }

    @Test
    void presetsAreOfferedToImportAndToExtendButNotToList() {
        project.edit("import \"‸").accept("std:markets");
        assertThat(project.text).isEqualTo("import \"std:markets\"");
        project.edit(project.text + "\n").accept("market imbalance extends");
        assertThat(project.text).contains("Imbalance extends DutchImbalance");
        assertThat(project.problems()).isEmpty();
        assertThat(at("DutchFcr", "‸").labels()).containsExactly("DutchFcr", "BelgianFcr", "GermanFcr");
        assertThat(at("[Spot, Fcr]", "[Spot, ‸]").labels()).containsExactly("Fcr", "Unlisted");
    }

    @Test
    void hoverExplainsChoicesListsErrorsAndPresets() {
        assertThat(hover("sharing = rated", "sharing = ra‸ted"))
                .startsWith("Fcr.sharing")
                .contains("One of: free, rated", "Value: rated");
        assertThat(hover("require Fcr.bid <= 1 MW", "set Fcr.alert = no‸ne")).startsWith("Fcr.alert");
        assertThat(hover("quantiles", "quan‸tiles")).contains("Default: [10, 50, 90] %", "Value: 25 %, 75 %");
        assertThat(hover("sigma", "sig‸ma")).contains("in % of it", "Value: 20 %");
        assertThat(hover("error sun", "error s‸un")).startsWith("let sun");
        assertThat(hover("error sun", "err‸or sun")).startsWith("error sun").contains("sigma: 20 %");
        assertThat(hover("uncertainty", "uncert‸ainty"))
                .startsWith("uncertainty\n")
                .contains("Holds: 1 error");
        assertThat(hover("Fcr.bid", "Fcr.b‸id")).contains("unless it is fixed");
        assertThat(hover("DutchFcr", "Dutch‸Fcr")).contains("July 2020", "Source", "energy_reserve: 25 min");
    }

    @Test
    void renamingALetRenamesItsErrorAndNoWord() {
        assertThat(renamed("let sun", "let s‸un", "pv")).isEqualTo(MODEL.replace("sun", "pv"));
        assertThat(renamed("error sun", "error s‸un", "pv")).isEqualTo(MODEL.replace("sun", "pv"));
        assertThat(renamed("let rated", "let ra‸ted", "size")).contains("power = size", "sharing = rated");
        assertThat(renamed("fcr Fcr", "fcr F‸cr", "R1")).contains("[Spot, R1]", "require R1.bid", "DutchFcr");
    }

    @Test
    void aPresetCannotBeRenamedOrShadowed() {
        assertThatThrownBy(() -> renamed("DutchFcr", "Dutch‸Fcr", "Mine")).hasMessageContaining("of your own");
        assertThatThrownBy(() -> renamed("fcr Fcr", "fcr F‸cr", "GermanFcr")).hasMessageContaining("taken");
    }

    @Test
    void aPresetsDefinitionIsAFileThatAnEditorCanOpen(@TempDir Path home) throws IOException {
        String real = System.setProperty("user.home", home.toString());
        try {
            Location found = at("DutchFcr", "Dutch‸Fcr")
                    .workspace
                    .definition(project.file, project.caret)
                    .get(0);
            assertThat(found.file()).startsWith(home);
            assertThat(Files.readString(found.file()).substring(found.offset(), found.end()))
                    .isEqualTo("DutchFcr");
            assertThat(project.workspace.problems(found.file())).isEmpty();
            assertThat(project.workspace.references(project.file, project.caret, true))
                    .extracting(Location::file)
                    .containsExactlyInAnyOrder(found.file(), project.file);
            assertThat(at("std:", "st‸d:").workspace.definition(project.file, project.caret))
                    .containsExactly(new Location(found.file(), 0, 0));
        } finally {
            System.setProperty("user.home", real);
        }
    }

    @Test
    void theOutlineNestsErrorsInTheirScenario() {
        List<Outline.Entry> top = Outline.of(MODEL);
        List<Outline.Entry> inScenario = top.get(top.size() - 1).children();
        Outline.Entry uncertainty = inScenario.get(inScenario.size() - 1);
        assertThat(top)
                .filteredOn(entry -> entry.kind() == Outline.Kind.MARKET)
                .extracting(Outline.Entry::detail)
                .containsExactly("market day_ahead", "market fcr", "market afrr");
        assertThat(uncertainty.name()).isEqualTo("uncertainty");
        assertThat(uncertainty.children()).extracting(Outline.Entry::name).containsExactly("quantiles", "sun");
    }

    @Test
    void aQuickFixLowersABidToWhatCanBeDelivered() {
        at("sharing = rated", "bid = ‸3 MW");
        project.edit(Edits.apply(
                project.text,
                project.workspace
                        .quickFixes(project.file, project.caret, 0)
                        .get(0)
                        .edits()));
        assertThat(project.text).contains("bid = 1 MW");
        assertThat(project.problems()).isEmpty();
    }
}
