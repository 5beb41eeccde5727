package org.flexfolio.dsl.ide.diagram.scene;

import java.nio.file.Path;

/** A range of characters in a model file, whose path is absolute. */
public record Source(Path file, int offset, int length) {}
