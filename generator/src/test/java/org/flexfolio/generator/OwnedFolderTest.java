package org.flexfolio.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnedFolderTest {
    @TempDir
    Path folder;

    @Test
    void generatingAgainReplacesOwnFilesAndKeepsOthers() throws IOException {
        new OwnedFolder(folder).replaceWith(Map.of("a", bytes("1"), "src/old", bytes("1")));
        Files.writeString(folder.resolve("src/mine"), "mine");
        assertThat(new OwnedFolder(folder).replaceWith(Map.of("a", bytes("2")))).isEmpty();
        assertThat(folder.resolve("a")).hasContent("2");
        assertThat(folder.resolve("src/old")).doesNotExist();
        assertThat(folder.resolve("src/mine")).hasContent("mine");
    }

    @Test
    void anEditedOrForeignFileStopsEverything() throws IOException {
        new OwnedFolder(folder).replaceWith(Map.of("a", bytes("1"), "b", bytes("1")));
        Files.writeString(folder.resolve("b"), "edited");
        Files.writeString(folder.resolve("c"), "mine");
        assertThat(new OwnedFolder(folder).replaceWith(Map.of("a", bytes("2"), "c", bytes("2"))))
                .containsExactlyInAnyOrder(folder.resolve("b"), folder.resolve("c"));
        assertThat(folder.resolve("a")).hasContent("1");
    }

    private static ByteSource bytes(String text) {
        return ByteSource.wrap(text.getBytes(UTF_8));
    }
}
