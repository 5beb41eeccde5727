package org.flexfolio.runtime.formulation;

/** A variable with a factor. */
record Term(Variable variable, double factor) {}
