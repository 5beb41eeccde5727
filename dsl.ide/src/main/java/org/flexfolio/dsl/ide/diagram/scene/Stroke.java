package org.flexfolio.dsl.ide.diagram.scene;

/** An outline, with round ends and joins. */
public record Stroke(Colour colour, double width, boolean dashed) {}
