package org.flexfolio.runtime.homes;

/**
 * A limit that a home of a group did not keep.
 *
 * @param times in how many steps
 * @param worst by how many MW or MWh at most
 */
public record Miss(String subject, String rule, int first, int times, double worst) {}
