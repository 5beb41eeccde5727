package org.flexfolio.dsl.ide.diagram.edit;

/**
 * A kind of block that may be added to an element.
 *
 * @param kind its opening words, such as {@code storage} or {@code market day_ahead}
 * @param freeName a name that nothing in the model has yet
 */
public record Addition(String kind, String meaning, String freeName) {}
