package org.flexfolio.runtime.model;

import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** A dispatchable plant. It starts off. */
public final class Generator extends Asset {
    private Generator(Settings settings) {
        super(settings);
    }

    public static Generator named(String name) {
        return new Generator(Settings.named(name));
    }

    public Generator capacity(Signal mw) {
        return new Generator(settings.with("capacity", Range.NOT_NEGATIVE, mw));
    }

    public Generator capacity(double mw) {
        return capacity(Signal.of(mw));
    }

    public Signal capacity() {
        return settings.required("capacity");
    }

    public Generator cost(Signal perMwh) {
        return new Generator(settings.with("cost", Range.ANY, perMwh));
    }

    public Generator cost(double perMwh) {
        return cost(Signal.of(perMwh));
    }

    public Signal cost() {
        return settings.signal("cost", 0);
    }

    public Generator ramp(double mwPerHour) {
        return new Generator(settings.with("ramp", Range.NOT_NEGATIVE, mwPerHour));
    }

    /** Infinite unless set. */
    public double ramp() {
        return settings.number("ramp", Double.POSITIVE_INFINITY);
    }

    /** While it is on. */
    public Generator minOutput(double mw) {
        return new Generator(settings.with("min_output", Range.NOT_NEGATIVE, mw));
    }

    public double minOutput() {
        return settings.number("min_output", 0);
    }

    public Generator startCost(double money) {
        return new Generator(settings.with("start_cost", Range.NOT_NEGATIVE, money));
    }

    public double startCost() {
        return settings.number("start_cost", 0);
    }

    public Generator minUp(double hours) {
        return new Generator(settings.with("min_up", Range.NOT_NEGATIVE, hours));
    }

    public double minUp() {
        return settings.number("min_up", 0);
    }

    public Generator minDown(double hours) {
        return new Generator(settings.with("min_down", Range.NOT_NEGATIVE, hours));
    }

    public double minDown() {
        return settings.number("min_down", 0);
    }

    /** At which it can hold reserve under an auction. */
    public Generator standbyOutput(double mw) {
        return new Generator(settings.with("standby_output", Range.NOT_NEGATIVE, mw));
    }

    public double standbyOutput() {
        return settings.number("standby_output", 0);
    }

    public Generator capex(double money) {
        return new Generator(settings.with("capex", Range.ANY, money));
    }

    public Generator opex(double perHour) {
        return new Generator(settings.with("opex", Range.ANY, perHour));
    }

    /** What it has sold day-ahead. */
    public Generator schedule(Signal mw) {
        return new Generator(settings.with("schedule", Range.NOT_NEGATIVE, mw));
    }

    public Generator schedule(double mw) {
        return schedule(Signal.of(mw));
    }

    public Generator upPrice(Signal perMwh) {
        return new Generator(settings.with("up_price", Range.ANY, perMwh));
    }

    public Generator upPrice(double perMwh) {
        return upPrice(Signal.of(perMwh));
    }

    public Generator downPrice(Signal perMwh) {
        return new Generator(settings.with("down_price", Range.ANY, perMwh));
    }

    public Generator downPrice(double perMwh) {
        return downPrice(Signal.of(perMwh));
    }

    /** The most secondary reserve that it may hold each way. */
    public Generator secondaryBand(Signal mw) {
        return new Generator(settings.with("secondary_band", Range.NOT_NEGATIVE, mw));
    }

    public Generator secondaryBand(double mw) {
        return secondaryBand(Signal.of(mw));
    }

    public Generator tertiaryBand(Signal mw) {
        return new Generator(settings.with("tertiary_band", Range.NOT_NEGATIVE, mw));
    }

    public Generator tertiaryBand(double mw) {
        return tertiaryBand(Signal.of(mw));
    }

    /** What it offers to an ancillary-services market. */
    public Offer offer() {
        return new Offer(settings);
    }

    /** With this, it is a hydro plant. */
    public Generator volumeMax(Signal mwh) {
        return new Generator(settings.with("volume_max", Range.NOT_NEGATIVE, mwh));
    }

    public Generator volumeMax(double mwh) {
        return volumeMax(Signal.of(mwh));
    }

    public Generator volumeMin(Signal mwh) {
        return new Generator(settings.with("volume_min", Range.NOT_NEGATIVE, mwh));
    }

    public Generator volumeMin(double mwh) {
        return volumeMin(Signal.of(mwh));
    }

    public Generator volumeInitial(double mwh) {
        return new Generator(settings.with("volume_initial", Range.NOT_NEGATIVE, mwh));
    }

    public Generator inflow(Signal mw) {
        return new Generator(settings.with("inflow", Range.NOT_NEGATIVE, mw));
    }

    public Generator inflow(double mw) {
        return inflow(Signal.of(mw));
    }

    /** Present if it is a hydro plant. */
    public Optional<Reservoir> reservoir() {
        return Reservoir.of(settings);
    }

    /** Whether being on costs or obliges anything. If not, it can stay on at no output, and minimum times are void. */
    public boolean isCommitted() {
        return minOutput() > 0 || startCost() > 0;
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "capacity");
    }

    @Override
    Generator map(Change change) {
        return new Generator(change.of(this));
    }
}
