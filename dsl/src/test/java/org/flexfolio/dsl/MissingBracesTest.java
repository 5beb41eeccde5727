package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;

class MissingBracesTest {
    private static final List<String> NESTING = List.of("P", "P.Grid", "P.Grid.Bess", "Spot", "S");

    @Test
    void blocksKeepTheirNestingWhicheverBraceIsMissing() {
        for (int at = Models.SOUND.indexOf('}'); at >= 0; at = Models.SOUND.indexOf('}', at + 1)) {
            Analysis analysis = Models.analyse(
                    new StringBuilder(Models.SOUND).deleteCharAt(at).toString());
            assertThat(nesting(analysis)).isEqualTo(NESTING);
            assertThat(Models.faults(analysis)).singleElement().asString().endsWith("unbalanced-brace");
        }
    }

    @Test
    void withoutIndentationTheKindsOfBlockDecide() {
        String flat = Models.SOUND.replace("}", "").replaceAll("(?m)^ +", "");
        assertThat(nesting(Models.analyse(flat))).isEqualTo(NESTING);
    }

    @Test
    void aBlockThatIsClosedLaterDoesNotEndEarly() {
        String text = "portfolio P {\nlet x = 1\n  site A { }\n}\nportfolio Q {\n";
        assertThat(nesting(Models.analyse(text))).containsExactly("P", "P.A", "Q");
    }

    private static List<String> nesting(Analysis analysis) {
        return EcoreUtil2.getAllContentsOfType(analysis.file().model(), Block.class).stream()
                .map(block -> String.join(".", Blocks.names(block)))
                .toList();
    }
}
