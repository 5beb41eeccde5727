package org.flexfolio.dsl.ide.text;

import java.nio.file.Path;
import org.flexfolio.dsl.diagnostics.Place;

/** A range of characters in a file; an empty one at 0 for the file as a whole. */
public record Location(Path file, int offset, int length) {
    public static Location of(Place place) {
        return new Location(place.file(), place.offset(), place.length());
    }

    public int end() {
        return offset + length;
    }
}
