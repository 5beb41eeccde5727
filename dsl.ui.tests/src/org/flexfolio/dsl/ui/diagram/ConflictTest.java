package org.flexfolio.dsl.ui.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ui.driver.Screen;
import org.flexfolio.dsl.ui.driver.WorkbenchCase;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.junit.jupiter.api.Test;

class ConflictTest extends WorkbenchCase {
    private static List<String> tooltips() {
        DiagramView view = (DiagramView) Screen.page().findView(DiagramView.ID);
        return view.canvas().scene().stream()
                .flatMap(scene -> scene.regions().stream())
                .map(Region::tooltip)
                .toList();
    }

    @Test
    void aRunWithoutAScheduleMarksItsConflictUntilTheModelChanges() {
        String rule = "scenario Absurd extends Base { require Bess.discharge >= 2 MW }\n";
        ModelEditor editor = open("a.folio", MODEL + rule);
        Screen.inDialog("Run Scenario", () -> Screen.command(Ui.ID + ".run"), dialog -> Screen.press(dialog, "Run"));
        Screen.eventually(() -> assertThat(markers("a.folio"))
                .anyMatch(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) == 5
                        && marker.getAttribute(IMarker.MESSAGE, "").startsWith("Bess.power (1 MW) is part of")));
        Screen.eventually(() -> assertThat(tooltips()).anyMatch(tooltip -> tooltip.contains("part of the conflict")));
        type(editor, ">= 2 MW", "<= 2 MW");
        Screen.eventually(() -> assertThat(messages("a.folio")).isEmpty());
        Screen.eventually(() -> assertThat(tooltips()).isNotEmpty().noneMatch(tooltip -> tooltip.contains("conflict")));
    }
}
