package org.flexfolio.dsl.ide.diagram.scene;

import java.util.Optional;

/**
 * A part of a scene that answers the pointer.
 *
 * @param tooltip plain text of one or more lines; never empty
 * @param source where a click leads
 * @param element the block that edits here apply to
 * @param property the property of that block, if the region shows one
 */
public record Region(
        Bounds bounds, String tooltip, Optional<Source> source, Optional<Handle> element, Optional<String> property) {}
