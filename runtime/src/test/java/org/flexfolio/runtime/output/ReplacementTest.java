package org.flexfolio.runtime.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacementTest {
    @TempDir
    Path folder;

    @Test
    void aFailedDraftLeavesTheOldFilesAndNothingElse() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        try (Replacement files = new Replacement()) {
            files.draft(first, out -> out.write('n'));
            assertThatThrownBy(() -> files.draft(folder.resolve("second"), out -> {
                        throw new IOException("disk full");
                    }))
                    .hasMessage("disk full");
        }
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first");
    }

    @Test
    void aFailedCommitBringsTheOldFilesBack() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        try (Replacement files = new Replacement()) {
            files.draft(first, out -> out.write('n'));
            files.draft(folder.resolve("second"), out -> out.write('n'));
            Files.createDirectory(folder.resolve("second"));
            assertThatThrownBy(files::commit).isInstanceOf(IOException.class);
        }
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second");
    }
}
