package org.flexfolio.runtime.formulation;

/**
 * The name of a family of rows or columns.
 *
 * @param owner the path of the asset or cluster, or the rule's number
 */
public record Label(String name, String owner) {}
