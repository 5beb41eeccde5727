package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.ide.problems.Problem;
import org.flexfolio.dsl.ide.problems.QuickFix;
import org.flexfolio.dsl.ide.text.Edits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
        project.write("meter.csv", Project.METER);
        project.write("shared.folio", "");
    }

    private String fixed(String text) {
        List<QuickFix> fixes = project.edit(text).workspace.quickFixes(project.file, 0, text.length());
        assertThat(fixes).as(project.problems().toString()).isNotEmpty();
        project.edit(Edits.apply(text, fixes.get(0).edits()));
        assertThat(project.problems()).isEmpty();
        return project.text;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capacity = size   | capacty = size
            capacity = size   | capacity = sise
            power = 1 MW      | power = 1
            power = 1 MW      | power = 1 Mw
            storage Bess      | storge Bess
            for Park          | for Pork
            Base for Park     | Base
            [Spot]            | [Spt]
            """)
    void theFirstFixUndoesASlip(String right, String wrong) {
        assertThat(fixed(Project.PARK.replace(right, wrong))).isEqualTo(Project.PARK);
    }

    @Test
    void missingPropertiesAreAddedInTheBlocksOwnLayout() {
        assertThat(fixed("portfolio P { storage B { power = 1 MW } }"))
                .isEqualTo("portfolio P { storage B { power = 1 MW; capacity = 2 MWh } }");
        assertThat(fixed("portfolio P {\n  load L { }\n}"))
                .isEqualTo("portfolio P {\n  load L {\n    demand = 300 kW\n  }\n}");
        assertThat(fixed("portfolio P { storage B {\r\n\tpower = 1 MW // why\r\n} }"))
                .isEqualTo("portfolio P { storage B {\r\n\tpower = 1 MW // why\r\n\tcapacity = 2 MWh\r\n} }");
        assertThat(fixed(Project.PARK.replace("  markets = [Spot]\n", ""))).contains("T02:00\n  markets = [Spot]\n}");
    }

    @Test
    void missingBracesGoWhereTheIndentationSays() {
        assertThat(fixed(Project.PARK.replace("      }\n    }\n", ""))).isEqualTo(Project.PARK);
    }

    @Test
    void aBareNumberInARuleGetsTheUnitOfTheOtherSide() {
        assertThat(fixed(Project.PARK + "scenario X extends Base { require Bess.charge <= 1 }"))
                .contains("<= 1 MW }");
    }

    @Test
    void filesAndColumnsAreMended() {
        assertThat(fixed("import \"shard.folio\"")).isEqualTo("import \"shared.folio\"");
        assertThat(fixed("let a = read(\"metre.csv\", column = \"PV\")")).contains("\"meter.csv\"");
        assertThat(fixed("let a = read(\"meter.csv\")")).contains("\"meter.csv\", column = \"PV [kW]\")");
        assertThat(fixed("let a = read(\"meter.csv\", column = \"Laod [kW]\")")).contains("\"Load [kW]\"");
    }

    @Test
    void aFaultDeepInAnImportShowsOnTheImportLineAndFollowsThatFile() {
        project.write("shared.folio", "import \"lib/deep.folio\"");
        Path deep = project.write("lib/deep.folio", "\nlet a = 1 MW +");
        project.edit("// first\nimport \"shared.folio\"");
        Problem problem = project.workspace.problems(project.file).get(0);
        assertThat(problem.line()).isEqualTo(2);
        assertThat(problem.message()).startsWith(Path.of("lib/deep.folio") + ":2: ");
        assertThat(problem.cause().orElseThrow().file()).isEqualTo(deep);
        project.workspace.edit(deep, "let a = 1 MW");
        assertThat(project.problems()).isEmpty();
        project.workspace.close(deep);
        assertThat(project.problems()).containsExactly("2 syntax");
    }

    @Test
    void problemsFollowADataFileAsItComesChangesAndGoes() throws IOException {
        project.edit("let name = \"new.csv\"\nlet a = read(name, column = \"PV\")");
        assertThat(project.problems()).containsExactly("2 no-file");
        Path data = project.write("new.csv", Project.METER);
        assertThat(project.workspace.dependencies(project.file)).contains(data);
        assertThat(project.problems()).isEmpty();
        project.write("new.csv", Project.METER.replace("PV", "Sun"));
        assertThat(project.problems()).containsExactly("2 which-column");
        Files.delete(data);
        assertThat(project.problems()).containsExactly("2 no-file");
    }

    @Test
    void aCycleAndAnUnreadableFileAreProblemsLikeAnyOther() {
        project.write("shared.folio", "import \"model.folio\"");
        assertThat(project.edit("import \"shared.folio\"").problems()).containsExactly("1 import-cycle");
        Path missing = project.file.resolveSibling("missing.folio");
        assertThat(project.workspace.problems(missing))
                .extracting(Problem::code)
                .containsExactly("unreadable-file");
        assertThat(project.workspace.complete(missing, 0)).isEmpty();
        assertThat(project.edit(" ".repeat(Limits.FILE_BYTES + 1)).problems()).containsExactly("1 too-large");
    }
}
