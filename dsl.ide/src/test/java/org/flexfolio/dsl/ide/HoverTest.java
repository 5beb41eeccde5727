package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.flexfolio.dsl.ide.hover.Explanation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoverTest {
    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
    }

    private Explanation hover(String marked) {
        return project.edit(marked).hover();
    }

    @Test
    void aPropertyShowsMeaningUnitRangeDefaultAndValue() {
        assertThat(hover("storage B { soc_m‸in = 5 % * 2 }").plainText()).isEqualTo("""
                B.soc_min

                The lowest state of charge.

                Unit: %; may vary in time
                Range: 0 % to 100 %
                Default: 0 %
                Value: 10 %""");
    }

    @Test
    void valuesAreListedByScenarioOnlyWhereTheyDiffer() {
        String more = "scenario Big extends Base { set size = 4 MWh }\nscenario Same extends Base { }\n";
        assertThat(hover(Project.PARK.replace("capacity", "capa‸city") + more).plainText())
                .endsWith("Value in Base, Same: 2 MWh\nValue in Big: 4 MWh");
        assertThat(hover(Project.PARK.replace("power", "pow‸er") + more).plainText())
                .endsWith("Value: 1 MW");
    }

    @Test
    void aValueThatEveryScenarioReplacesIsAlsoShownAsWritten() {
        assertThat(hover(Project.PARK.replace("markets =", "set si‸ze = 3 MWh; markets ="))
                        .plainText())
                .contains("What the *pack* holds.")
                .endsWith("Value as written: 2 MWh\nValue in Base: 3 MWh");
    }

    @Test
    void aSeriesIsSummedUpOverTheScenario() {
        assertThat(hover(Project.PARK.replace("price", "pri‸ce")).plainText())
                .contains("min 10 EUR/MWh, mean 20 EUR/MWh, max 30 EUR/MWh");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let sun = re‸ad(\"m.csv\", column = \"PV\")",
                "let s‸un = read(\"m.csv\", column = \"PV\")",
                "let sun = read(\"m.‸csv\", column = \"PV\")"
            })
    void aReadShowsItsPeriodStepAndFigures(String marked) {
        project.write("m.csv", Project.METER);
        assertThat(hover(marked).plainText())
                .contains("2023-06-01 00:00 UTC to 2023-06-03 00:00 UTC, step 12 h", "min 0, mean 300, max 600 kW");
    }

    @Test
    void documentationComesAcrossImports() {
        project.write(
                "lib.folio", "/**\n * Iron cells.\n * Cheap.\n */\nstorage Lfp { /** Measured. */ efficiency = 88 % }");
        assertThat(hover("import \"lib.folio\"\nstorage B extends L‸fp { }").paragraphs())
                .startsWith("Iron cells.\nCheap.");
        assertThat(hover("import \"lib.folio\"\nstorage B extends Lfp { }\nlet e = B.eff‸iciency")
                        .plainText())
                .contains("Measured.", "Inherited from: Lfp", "Value: 88 %");
    }

    @Test
    void usersTextStaysText() {
        Explanation shown =
                hover("/** <img src=x> [a](b) `c` _d_ soc_min &amp;\n# e\n1. f\n--- */\nlet ‸_x_ = \"<b>*\"");
        assertThat(shown.markdown()).isEqualTo("""
                **let \\_x\\_**

                \\<img src=x\\> \\[a\\](b) \\`c\\` \\_d\\_ soc_min \\&amp;
                \\# e
                1\\. f
                \\---

                - Value: "\\<b\\>\\*\"""");
        assertThat(shown.html())
                .contains("&lt;img src=x&gt;", "&amp;amp;", "&quot;&lt;b&gt;*&quot;")
                .doesNotContain("<img");
    }

    @Test
    void halfTypedFilesStillExplainTheirWords() {
        assertThat(hover("portfolio P {\n  storage {\n    pow‸er = (1").plainText())
                .contains("The most it charges or discharges");
        assertThat(hover("portfolio P {\n  load L {\n    demand = 2 * b‸ase\nlet base = 1500 kW")
                        .plainText())
                .endsWith("Value: 1.5 MW");
    }

    @Test
    void theLanguagesOwnWordsAreExplained() {
        assertThat(hover("let a = 90 m‸in").plainText()).contains("a duration", "1.5 h");
        assertThat(hover("let a = read(\"x\", ga‸ps = hold)").plainText()).contains("error, hold, interpolate, zero");
        assertThat(hover(Project.PARK + "let a = Bess.s‸oc").plainText()).contains("state of charge");
        assertThat(hover(Project.PARK.replace("scenario", "scen‸ario")).plainText())
                .contains("Portfolio: Park", "Steps: 2");
        assertThat(project.edit("let a = ‸ 1").workspace.hover(project.file, project.caret))
                .isEmpty();
    }
}
