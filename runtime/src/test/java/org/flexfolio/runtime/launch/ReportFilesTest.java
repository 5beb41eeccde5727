package org.flexfolio.runtime.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.model.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTest {
    private final Swept trade = new Swept(Swept::trade);

    @TempDir
    private Path folder;

    @Test
    void aRunLeavesNoWorkbookAndNoPageOfAnEarlierOne() {
        Swept.Run run = trade.run(folder, "--xlsx");
        assertThat(run.out()).contains("The report is " + run.folder().resolve("report.html"));
        assertThat(run.folder().toFile().list())
                .containsExactlyInAnyOrder("summary.json", "timeseries.csv", "report.html", "results.xlsx");
        assertThat(folder.resolve("index.html")).exists();
        assertThat(trade.run(folder, "--no-report").folder().toFile().list())
                .containsExactlyInAnyOrder("summary.json", "timeseries.csv");
        assertThat(folder.resolve("index.html")).doesNotExist();
    }

    @Test
    void theUsersOwnIndexAndWorkbookAreLeft() throws IOException {
        Path index = Files.writeString(folder.resolve("index.html"), "mine");
        Path workbook =
                Files.writeString(Files.createDirectory(folder.resolve("S")).resolve("results.xlsx"), "mine");
        Swept.Run run = trade.run(folder);
        assertThat(run.exitCode()).isEqualTo(ExitCode.DONE);
        assertThat(run.err()).contains("index.html is not Flexfolio's");
        trade.run(folder, "--no-report");
        assertThat(index).hasContent("mine");
        assertThat(workbook).hasContent("mine");
    }

    @Test
    void aNameCannotEndTheScriptThatHoldsIt() throws IOException {
        Storage store = Storage.named("</script><!--<script>").power(1).capacity(1);
        Swept.Run run = new Swept(inputs -> Cases.spot(store, 10, 20, 100, 50)).run(folder);
        for (Path page : new Path[] {run.folder().resolve("report.html"), folder.resolve("index.html")}) {
            assertThat(Files.readString(page)).contains("\\u003c/script>").doesNotContain("<!--");
            assertThat(Files.readString(page).split("</script>", -1)).hasSize(4);
        }
    }

    @Test
    void withoutScriptsAPageStillStatesTheProfit() throws IOException {
        Swept.Run run = trade.run(folder);
        assertThat(Files.readString(run.folder().resolve("report.html")))
                .contains("<p>Profit: " + run.summary().get("profit").getAsInt() + ".00 EUR</p>");
    }
}
