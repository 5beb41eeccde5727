package org.flexfolio.dsl.ide.diagram.figure;

import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** A part of a drawing that knows the least room it needs. */
interface Figure {
    double width();

    double height();

    /** The bounds are at least as large as it asked for. */
    void paint(Canvas canvas, Bounds bounds);
}
