package org.flexfolio.generator;

import java.nio.file.Path;
import org.flexfolio.dsl.diagnostics.Place;

/** What generated code calls the files that a model is made of. */
public interface FileNames {
    /** For a run on this machine: data stay where they are, and messages name models as the user did. */
    FileNames IN_PLACE = new FileNames() {
        @Override
        public String data(Path file) {
            return file.toString();
        }

        @Override
        public String model(Place place) {
            return place.origin().file();
        }
    };

    String data(Path file);

    String model(Place place);
}
