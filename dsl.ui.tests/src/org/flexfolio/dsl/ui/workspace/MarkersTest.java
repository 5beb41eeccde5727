package org.flexfolio.dsl.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.flexfolio.dsl.ui.driver.Screen;
import org.flexfolio.dsl.ui.driver.WorkbenchCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkersTest extends WorkbenchCase {
    private static final String READING = MODEL.replace("[10, 50] EUR/MWh", "read(\"prices.csv\")");
    private static final String PRICES = "time,price [EUR/MWh]\n2024-01-01T00:00Z,10\n2024-01-01T01:00Z,50\n";

    @Test
    void markersFollowUnsavedTextAndGoWithIt() {
        ModelEditor editor = open("a.folio", MODEL);
        assertThat(markers("a.folio")).isEmpty();
        type(editor, "soc_initial", "soc_inital");
        Screen.eventually(
                () -> assertThat(messages("a.folio")).singleElement().asString().contains("soc_inital"));
        IMarker marker = markers("a.folio").get(0);
        assertThat(marker.getAttribute(IMarker.CHAR_START, 0)).isEqualTo(MODEL.indexOf("soc_initial"));
        assertThat(marker.getAttribute(IMarker.LINE_NUMBER, 0)).isEqualTo(7);
        assertThat(marker.getAttribute(IMarker.SEVERITY, 0)).isEqualTo(IMarker.SEVERITY_ERROR);
        Screen.page().closeAllEditors(false);
        Screen.eventually(() -> assertThat(markers("a.folio")).isEmpty());
    }

    @Test
    void aClosedModelFollowsItsDataFile() throws CoreException {
        write("a.folio", READING);
        Screen.eventually(
                () -> assertThat(messages("a.folio")).singleElement().asString().contains("prices.csv"));
        IFile prices = write("prices.csv", PRICES);
        Screen.eventually(() -> assertThat(markers("a.folio")).isEmpty());
        prices.delete(true, null);
        Screen.eventually(() -> assertThat(markers("a.folio")).hasSize(1));
    }

    @Test
    void aClosedModelFollowsItsImportAsThatIsTyped() {
        write("a.folio", "import \"sizes.folio\"\n" + MODEL.replace("1 MWh", "size"));
        ModelEditor sizes = open("sizes.folio", "let size = 1 MWh\n");
        assertThat(markers("a.folio")).isEmpty();
        type(sizes, "size", "volume");
        Screen.eventually(
                () -> assertThat(messages("a.folio")).singleElement().asString().contains("size"));
    }

    @Test
    void markersComeBackAfterACleanAndAfterReopening() throws CoreException {
        write("a.folio", READING);
        Screen.settle();
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        Screen.eventually(() -> assertThat(markers("a.folio")).hasSize(1));
        project.close(null);
        Screen.settle();
        project.open(null);
        Screen.eventually(() -> assertThat(markers("a.folio")).hasSize(1));
    }

    @Test
    void aFileOutsideTheWorkspaceIsMarkedInItsEditor(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.folio"), MODEL.replace("soc_initial", "soc_inital"));
        ITextEditor editor =
                ModelEditor.open(Screen.page(), file, true).orElseThrow().editor();
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        Screen.eventually(() -> assertThat(model.getAnnotationIterator())
                .toIterable()
                .anyMatch(annotation -> String.valueOf(annotation.getText()).contains("soc_inital")));
    }

    @Test
    void anImportCycleIsAFaultLikeAnyOther() {
        write("b.folio", "import \"a.folio\"\n");
        open("a.folio", "import \"b.folio\"\n" + MODEL);
        assertThat(markers("a.folio")).isNotEmpty();
        assertThat(markers("b.folio")).isNotEmpty();
    }

    /** The editor, its outline and the diagram all see each text; the base class fails on anything they log. */
    @Test
    void halfTypedAndMangledTextsAreOnlyMarked() {
        ModelEditor editor = open("a.folio", "");
        Random random = new Random(1);
        for (int end = 30; end < READING.length(); end += 23) {
            String cut = READING.substring(0, end);
            String mangled = cut + "{}\"[(=.\u0000\ud83d".charAt(random.nextInt(9)) + READING.substring(end + 1);
            for (String text : List.of(cut, mangled)) {
                editor.document().set(text);
                Screen.settle();
                Findings findings = Validator.findings(editor.file()).orElseThrow();
                assertThat(findings.text()).isEqualTo(text);
                assertThat(markers("a.folio")).hasSameSizeAs(findings.problems());
            }
        }
    }

    @Test
    void aFileThatIsNoTextGetsOneMarker() {
        write("a.folio", "PK\u0003\u0004\u0000\u0000\u0001");
        Screen.eventually(
                () -> assertThat(messages("a.folio")).singleElement().asString().contains("is not text"));
    }

    @Test
    void theUiThreadMayNotAnalyse() {
        assertThatThrownBy(Language::current).hasMessageContaining("UI thread");
    }
}
