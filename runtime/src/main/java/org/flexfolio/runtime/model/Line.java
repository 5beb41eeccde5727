package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** Carries power between two zones without loss. Its flow is positive from the first to the second. */
public final class Line extends Member {
    private final String from;
    private final String to;

    private Line(Settings settings, String from, String to) {
        super(settings);
        this.from = from;
        this.to = to;
    }

    public static Line named(String name) {
        return new Line(Settings.named(name), "", "");
    }

    public Line between(String first, String second) {
        return new Line(settings, first, second);
    }

    public String from() {
        return from;
    }

    public String to() {
        return to;
    }

    public Line capacity(Signal mw) {
        return new Line(settings.with("capacity", Range.NOT_NEGATIVE, mw), from, to);
    }

    public Line capacity(double mw) {
        return capacity(Signal.of(mw));
    }

    public Signal capacity() {
        return settings.required("capacity");
    }

    public Line reverseCapacity(Signal mw) {
        return new Line(settings.with("reverse_capacity", Range.NOT_NEGATIVE, mw), from, to);
    }

    public Line reverseCapacity(double mw) {
        return reverseCapacity(Signal.of(mw));
    }

    /** From the second zone to the first. */
    public Signal reverseCapacity() {
        return settings.find("reverse_capacity").orElseGet(this::capacity);
    }

    /** A price on forward flow, by which a search breaks ties. No model states it, and no result counts it. */
    public Line tilt(Signal perMwh) {
        return new Line(settings.with("tilt", Range.ANY, perMwh), from, to);
    }

    public Signal tilt() {
        return settings.signal("tilt", 0);
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "capacity");
        if (from.equals(to)) {
            throw new InvalidModelException(name() + " does not lie between two zones");
        }
    }

    @Override
    Line map(Change change) {
        return new Line(change.of(this), from, to);
    }
}
