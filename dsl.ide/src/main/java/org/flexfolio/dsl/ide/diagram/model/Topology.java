package org.flexfolio.dsl.ide.diagram.model;

import java.util.List;

/**
 * What stands where.
 *
 * @param roots the portfolios, and what belongs in one but stands outside
 * @param templates the assets at the top of the file, which are there to be extended
 */
public record Topology(List<Node> roots, List<Node> templates) {}
