package org.flexfolio.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
    @Test
    void theDataAreWhatTheirRecipeMakes() {
        SyntheticData.files()
                .forEach((name, text) -> assertThat(Path.of("data", name)).hasContent(text));
        assertThat(Path.of("data", "synthetic-reserve-week.csv")).hasContent(SyntheticReserve.days(7));
    }

    @Test
    void examplesShareAFolderAndOverwriteNothing(@TempDir Path folder) throws IOException {
        Example.BATTERY.copyTo(folder);
        Path model = Example.SOLAR_PARK.copyTo(folder);
        Files.writeString(model, "mine");
        assertThatThrownBy(() -> Example.SOLAR_PARK.copyTo(folder)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(model).hasContent("mine");
    }
}
