package org.flexfolio.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.flexfolio.dsl.ui.driver.Screen;
import org.flexfolio.dsl.ui.driver.WorkbenchCase;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.flexfolio.dsl.ui.workspace.Validator;
import org.junit.jupiter.api.Test;

class EditorTest extends WorkbenchCase {
    private static final String PROPOSE = ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS;

    /** Opens a list of proposals, and takes the one that starts so. Returns all that were listed. */
    private static List<String> pick(String command, String label) {
        Screen.command(command);
        Supplier<List<TableItem>> rows = () -> Screen.shells().stream()
                .filter(shell -> shell.getParent() != null)
                .flatMap(shell -> Screen.all(Table.class, shell).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .toList();
        Screen.eventually(
                () -> assertThat(rows.get()).extracting(TableItem::getText).anyMatch(text -> text.startsWith(label)));
        List<String> listed =
                rows.get().stream().map(row -> row.getText().split("  ")[0]).toList();
        TableItem row = rows.get().stream()
                .filter(each -> each.getText().startsWith(label))
                .findFirst()
                .orElseThrow();
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        Screen.settle();
        return listed;
    }

    @Test
    void completionOffersTheMissingPropertiesAndSelectsTheValue() {
        ModelEditor editor = open("a.folio", MODEL.replace("soc_initial = 0 %", ""));
        editor.select(MODEL.indexOf("soc_initial"), 0);
        assertThat(pick(PROPOSE, "soc_min")).contains("efficiency").doesNotContain("capacity", "price");
        assertThat(editor.document().get()).containsPattern("\n      soc_min = \\d+ %\n");
        assertThat(viewer(editor).getTextWidget().getSelectionText()).matches("\\d+");
    }

    @Test
    void completionAloneWritesAValidModel() {
        ModelEditor editor = open("a.folio", "");
        pick(PROPOSE, "portfolio");
        LinkedModeModel.closeAllModels(editor.document());
        editor.select(editor.document().get().indexOf("\n}"), 0);
        pick(PROPOSE, "storage");
        for (String template : List.of("market day_ahead", "scenario")) {
            LinkedModeModel.closeAllModels(editor.document());
            editor.document().set(editor.document().get() + "\n");
            editor.select(editor.document().getLength(), 0);
            pick(PROPOSE, template);
        }
        assertThat(Validator.findings(editor.file()).orElseThrow().text())
                .contains("portfolio ", "storage ", "market ", "scenario ");
        assertThat(messages("a.folio")).isEmpty();
    }

    @Test
    void aProposalReplacesWhatWasTypedAfterItWasMade() throws Exception {
        ModelEditor editor = open("a.folio", MODEL.replace("soc_initial = 0 %", "so"));
        int caret = MODEL.indexOf("soc_initial") + 2;
        ITextViewer viewer = viewer(editor);
        ICompletionProposal[] proposals =
                Screen.inBackground(() -> new Completions().computeCompletionProposals(viewer, caret));
        editor.document().replace(caret, 0, "c_ma");
        List<Choice> left = Stream.of(proposals)
                .map(Choice.class::cast)
                .filter(choice -> choice.validate(editor.document(), caret + 4, new DocumentEvent()))
                .toList();
        assertThat(left).hasSize(1);
        left.get(0).apply(editor.document());
        assertThat(editor.document().get()).containsPattern("\n      soc_max = \\d+ %\n");
    }

    @Test
    void aQuickFixMendsAMisspeltProperty() {
        ModelEditor editor = open("a.folio", MODEL.replace("soc_initial", "soc_inital"));
        IMarkerResolution fix =
                IDE.getMarkerHelpRegistry().getResolutions(markers("a.folio").get(0))[0];
        editor.select(MODEL.indexOf("soc_initial") + 2, 0);
        assertThat(pick(ITextEditorActionDefinitionIds.QUICK_ASSIST, fix.getLabel()))
                .doesNotHaveDuplicates();
        assertThat(editor.document().get()).isEqualTo(MODEL);
        assertThat(markers("a.folio")).isEmpty();
    }

    @Test
    void aQuickFixReachesAClosedFile() {
        write("a.folio", MODEL.replace("capacity = 1 MWh", "capacity = 1"));
        Screen.settle();
        IMarker marker = markers("a.folio").get(0);
        IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        assertThat(ModelEditor.of(Screen.page().getActiveEditor())
                        .orElseThrow()
                        .document()
                        .get())
                .isEqualTo(MODEL);
    }

    @Test
    void aHoverGivesTheValueAndKeepsTheAuthorsTextAsText() {
        ModelEditor editor = open("a.folio", "/** Two <b>units</b> */\nlet size = 2 * 1.5 MWh\n");
        Hover hover = new Hover();
        IRegion region =
                hover.getHoverRegion(viewer(editor), editor.document().get().indexOf("ize"));
        assertThat(hover.getHoverInfo2(viewer(editor), region)).contains("3 MWh", "&lt;b&gt;units");
    }

    @Test
    void coloursFollowTheText() {
        ModelEditor editor = open("a.folio", MODEL);
        StyledText text = viewer(editor).getTextWidget();
        Color comment = text.getStyleRangeAtOffset(0).foreground;
        assertThat(text.getStyleRangeAtOffset(MODEL.indexOf("scenario")).foreground)
                .isNotNull()
                .isNotEqualTo(comment);
        type(editor, "market", "/*rket");
        Screen.eventually(() -> assertThat(text.getStyleRangeAtOffset(MODEL.indexOf("scenario")).foreground)
                .isEqualTo(comment));
    }

    @Test
    void blocksFoldAndStandInTheOutline() {
        ModelEditor editor = open("a.folio", MODEL);
        assertThat(((ProjectionViewer) viewer(editor))
                        .getProjectionAnnotationModel()
                        .getAnnotationIterator())
                .toIterable()
                .hasSize(4);
        Tree tree = (Tree) ((ContentOutline) Screen.page().findView(IPageLayout.ID_OUTLINE))
                .getCurrentPage()
                .getControl();
        assertThat(tree.getItems())
                .extracting(TreeItem::getText)
                .containsExactly("Park  portfolio", "Spot  market day_ahead", "Base  scenario");
    }

    @Test
    void definitionReferencesAndRenameCrossImports() {
        write("sizes.folio", "let size = 1 MWh\n");
        ModelEditor editor = open("a.folio", "import \"sizes.folio\"\n" + MODEL.replace("1 MWh", "size"));
        editor.select(editor.document().get().indexOf("= size") + 3, 0);
        Screen.inDialog(
                "References",
                () -> Screen.command(Ui.ID + ".references"),
                shell -> assertThat(Screen.all(Table.class, shell).get(0).getItems())
                        .extracting(TableItem::getText)
                        .containsExactlyInAnyOrder("sizes.folio:1   let size = 1 MWh", "a.folio:7   capacity = size"));
        Screen.page().activate(editor.editor());
        Screen.inDialog("Rename", () -> Screen.command(Ui.ID + ".rename"), shell -> {
            Screen.all(Text.class, shell).get(0).setText("volume");
            Screen.press(shell, "OK");
        });
        Screen.eventually(() -> assertThat(editor.document().get()).contains("capacity = volume"));
        editor.select(editor.document().get().indexOf("volume"), 0);
        Screen.command(Ui.ID + ".definition");
        Screen.settle();
        ModelEditor sizes = ModelEditor.of(Screen.page().getActiveEditor()).orElseThrow();
        assertThat(sizes.document().get()).isEqualTo("let volume = 1 MWh\n");
        assertThat(viewer(sizes).getTextWidget().getSelectionText()).isEqualTo("volume");
    }

    @Test
    void formatIsOneStepToUndo() {
        String untidy = MODEL.replace("  capacity = 1", "capacity=1").replace("  from =", "from   =");
        ModelEditor editor = open("a.folio", untidy);
        Screen.command(Ui.ID + ".format");
        Screen.eventually(() -> assertThat(editor.document().get()).isEqualTo(MODEL));
        viewer(editor).getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
        assertThat(editor.document().get()).isEqualTo(untidy);
    }

    @Test
    void aClosedEditorIgnoresLateAnswers() {
        ModelEditor editor = open("a.folio", MODEL);
        Screen.page().closeAllEditors(false);
        editor.select(5, 1);
        editor.tell("too late");
        assertThat(editor.caret()).isZero();
        assertThat(editor.apply(MODEL, List.of())).isFalse();
    }

    @Test
    void bracesSteerTheIndentation() {
        ModelEditor editor = open("a.folio", "portfolio Park {");
        StyledText text = viewer(editor).getTextWidget();
        text.append("\n");
        assertThat(text.getText()).isEqualTo("portfolio Park {\n  ");
        text.append("}");
        assertThat(text.getText()).isEqualTo("portfolio Park {\n}");
    }
}
