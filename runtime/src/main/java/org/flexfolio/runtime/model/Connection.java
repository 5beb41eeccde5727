package org.flexfolio.runtime.model;

import java.util.List;

/**
 * The assets behind one meter.
 *
 * @param path the cluster's, or empty for the assets outside every cluster
 * @param terms its limits and fees
 */
public record Connection(String path, Cluster terms, List<Placed<Asset>> assets) {}
