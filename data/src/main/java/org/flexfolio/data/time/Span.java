package org.flexfolio.data.time;

/**
 * The steps that start in one calendar period.
 *
 * @param until exclusive
 * @param share their duration over the whole period's real duration
 */
public record Span(int from, int until, double share) {}
