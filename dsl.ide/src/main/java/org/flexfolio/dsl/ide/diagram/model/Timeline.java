package org.flexfolio.dsl.ide.diagram.model;

import java.time.ZoneId;
import java.util.List;

/** What the markets' series cover, against a scenario's period. Times are epoch seconds. */
public record Timeline(ZoneId zone, Stretch period, List<Bar> bars) {
    public record Stretch(long from, long until) {
        public long seconds() {
            return until - from;
        }
    }

    public enum State {
        COMPLETE,
        /** It has gaps in the period, and the model says how to fill them. */
        FILLED,
        INCOMPLETE,
        /** A fault hides what it covers. */
        UNKNOWN
    }

    /**
     * One series that a market's property is made of.
     *
     * @param market the position in the list of markets
     * @param origin such as its file's name
     * @param covered where it has values, in order
     * @param lacking where in the period it has none
     */
    public record Bar(int market, Row row, String origin, State state, List<Stretch> covered, List<Stretch> lacking) {}
}
