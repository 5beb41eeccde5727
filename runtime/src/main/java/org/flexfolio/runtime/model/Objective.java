package org.flexfolio.runtime.model;

/** What a schedule is chosen for. Among equally good ones, the most profitable is taken. */
public enum Objective {
    PROFIT,
    /** The lowest highest import of each connection. */
    PEAK,
    /** The lowest spread between each connection's highest and lowest net import. */
    LEVELLING
}
