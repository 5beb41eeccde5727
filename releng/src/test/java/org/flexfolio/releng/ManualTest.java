package org.flexfolio.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManualTest {
    /** With -Dmanual.update, this rewrites the tables instead of failing. */
    @Test
    void theTablesAreThoseOfTheCatalogue() throws IOException {
        List<String> found = new ArrayList<>();
        for (Path page : Manual.pages()) {
            String text = Files.readString(page);
            String current = text;
            for (Map.Entry<String, String> table : Reference.tables().entrySet()) {
                String marker = "<!-- table: " + table.getKey() + " -->\n";
                int start = current.indexOf(marker);
                if (start >= 0) {
                    found.add(table.getKey());
                    current = current.substring(0, start)
                            + marker
                            + table.getValue()
                            + current.substring(current.indexOf("<!-- end -->", start));
                }
            }
            if (Boolean.getBoolean("manual.update")) {
                Files.writeString(page, current);
            }
            assertThat(page).as("run this test with -Dmanual.update").hasContent(current);
        }
        assertThat(found).containsExactlyInAnyOrderElementsOf(Reference.tables().keySet());
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : Manual.pages()) {
            for (String link : Manual.all("\\]\\((?!https?:)([^)#]+)[^)]*\\)", Files.readString(page))) {
                assertThat(page.resolveSibling(link)).as(page.toString()).exists();
            }
        }
    }
}
