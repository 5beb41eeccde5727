package org.flexfolio.dsl.ide.diagram.scene;

import java.nio.file.Path;

/**
 * Names a block by where it stands, so that it means the same block after the text has changed elsewhere.
 *
 * @param path the names from the outermost block inward, each after a slash; a repeated name has its number, as in
 *     {@code /Park/Bess#2}. It is empty for the file itself.
 */
public record Handle(Path file, String path) {
    /** The file itself, which holds portfolios, markets and scenarios. */
    public static Handle ofFile(Path file) {
        return new Handle(file, "");
    }
}
