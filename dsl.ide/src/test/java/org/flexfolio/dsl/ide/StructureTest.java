package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.flexfolio.dsl.ide.structure.Colouring;
import org.flexfolio.dsl.ide.structure.Folding;
import org.flexfolio.dsl.ide.structure.Outline;
import org.flexfolio.dsl.ide.text.Edits;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureTest {
    private static String shown(List<Outline.Entry> entries) {
        return entries.stream()
                .map(entry -> entry.name() + (entry.children().isEmpty() ? "" : "(" + shown(entry.children()) + ")"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theOutlineKeepsItsShapeWithoutClosingBraces() {
        String expected =
                "size Park(Grid(import_limit North(Bess(power capacity)))) Spot(price) Base(markets from until)";
        assertThat(shown(Outline.of(Project.PARK))).isEqualTo(expected);
        assertThat(shown(Outline.of(Project.PARK.replace("}", "")))).isEqualTo(expected);
    }

    @Test
    void blocksCommentsImportsAndLongListsFold() {
        String text = "import \"a\"\nimport \"b\"\n// c\n// d\nlet x = [\n 1,\n]\nload L {\n}\nload M { } // e\n// f\n";
        assertThat(Folding.of(text))
                .extracting(fold -> fold.kind() + " " + text.substring(fold.offset(), fold.offset() + fold.length()))
                .containsExactly(
                        "IMPORTS import \"a\"\nimport \"b\"",
                        "COMMENT // c\n// d",
                        "STATEMENT let x = [\n 1,\n]",
                        "BLOCK load L {\n}");
    }

    @Test
    void wordsAreColouredByTheirRole() {
        String text =
                "/** d */ let wind = read(\"f\", gaps = hold)\nwind W { rated = B.power + wind * 2 MW }\nlet s = \"open";
        assertThat(Colouring.of(text))
                .filteredOn(run -> run.style() != Colouring.Style.OPERATOR)
                .extracting(run -> text.substring(run.offset(), run.offset() + run.length()) + " " + run.style())
                .containsExactly(
                        "/** d */ DOCUMENTATION",
                        "let KEYWORD",
                        "wind VARIABLE",
                        "read FUNCTION",
                        "\"f\" STRING",
                        "gaps PARAMETER",
                        "hold CHOICE",
                        "wind KEYWORD",
                        "W BLOCK",
                        "rated PROPERTY",
                        "B BLOCK",
                        "power PROPERTY",
                        "wind VARIABLE",
                        "2 NUMBER",
                        "MW UNIT",
                        "let KEYWORD",
                        "s VARIABLE",
                        "\"open STRING");
    }

    @Test
    void formattingTouchesOnlyWrongWhiteSpaceAndLeavesBrokenFiles(@TempDir Path folder) {
        Project project = new Project(folder).edit(Project.PARK.replace("        power = 1 MW", "power=1 MW"));
        List<TextEdit> edits = project.workspace.format(project.file);
        assertThat(edits).hasSize(3);
        assertThat(Edits.apply(project.text, edits)).isEqualTo(Project.PARK);
        assertThat(project.edit("load L {  demand=(").workspace.format(project.file))
                .isEmpty();
    }
}
