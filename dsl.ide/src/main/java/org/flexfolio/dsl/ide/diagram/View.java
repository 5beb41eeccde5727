package org.flexfolio.dsl.ide.diagram;

/** Which diagrams a scene holds. */
public enum View {
    TOPOLOGY,
    MARKETS,
    BOTH
}
