package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.dsl.ide.completion.Proposal;
import org.flexfolio.dsl.ide.hover.Explanation;
import org.flexfolio.dsl.ide.text.Edits;

/** A folder of models in a workspace. In a text, the mark ‸ stands for the caret. */
public final class Project {
    public static final String CARET = "‸";

    public static final String PARK = """
            /** What the *pack* holds. */
            let size = 2 MWh
            portfolio Park {
              cluster Grid {
                import_limit = 1 MW
                site North {
                  storage Bess {
                    power = 1 MW
                    capacity = size
                  }
                }
              }
            }
            market day_ahead Spot { price = [10, 30] EUR/MWh }
            scenario Base for Park {
              markets = [Spot]
              from = 2024-01-01
              until = 2024-01-01T02:00
            }
            """;

    public static final String METER = """
            time,PV [kW],Load [kW]
            2023-06-01T00:00:00Z,0,100
            2023-06-01T12:00:00Z,400,300
            2023-06-02T00:00:00Z,200,100
            2023-06-02T12:00:00Z,600,300
            """;

    final Workspace workspace = new Workspace();
    final Path file;
    private final Path folder;
    String text = "";
    int caret;

    Project(Path folder) {
        this.folder = folder;
        this.file = folder.resolve("model.folio");
        workspace.setFolders(List.of(folder));
        workspace.edit(file, "");
    }

    Path write(String name, String content) {
        try {
            Path path = folder.resolve(name);
            Files.createDirectories(path.getParent());
            return Files.writeString(path, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Project edit(String marked) {
        caret = marked.contains(CARET) ? marked.indexOf(CARET) : marked.length();
        text = marked.replace(CARET, "");
        workspace.edit(file, text);
        return this;
    }

    Project type(String more) {
        return edit(text.substring(0, caret) + more + CARET + text.substring(caret));
    }

    List<Proposal> proposals() {
        return workspace.complete(file, caret);
    }

    Explanation hover() {
        return workspace.hover(file, caret).orElseThrow();
    }

    List<String> labels() {
        return proposals().stream().map(Proposal::label).toList();
    }

    Project accept(String label) {
        List<Proposal> proposals = proposals();
        assertThat(proposals).extracting(Proposal::label).as(text).contains(label);
        Proposal chosen = proposals.stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        StringBuilder changed = new StringBuilder(Edits.apply(text, List.of(chosen.edit())));
        return edit(
                changed.insert(chosen.edit().offset() + chosen.caret(), CARET).toString());
    }

    List<String> problems() {
        return workspace.problems(file).stream()
                .map(problem -> problem.line() + " " + problem.code())
                .toList();
    }
}
