package org.flexfolio.data.input;

/** The data files of a model. */
public final class DataFiles {}
