package org.flexfolio.runtime.model;

import java.util.List;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** Power that the units of some zones must hold ready, in MW. */
public final class OperatingReserve extends Member {
    /** A MW that is held for one kind counts for every reserve of that kind which reaches it, and for no other. */
    public enum Kind {
        SECONDARY,
        TERTIARY
    }

    private final List<String> zones;

    private OperatingReserve(Settings settings, List<String> zones) {
        super(settings);
        this.zones = zones;
    }

    /** Tertiary, and pooled over the whole system. */
    public static OperatingReserve named(String name) {
        return new OperatingReserve(Settings.named(name), List.of());
    }

    private OperatingReserve with(Settings changed) {
        return new OperatingReserve(changed, zones);
    }

    public OperatingReserve kindSecondary() {
        return with(settings.with("kind", Kind.SECONDARY));
    }

    public OperatingReserve kindTertiary() {
        return with(settings.with("kind", Kind.TERTIARY));
    }

    public Kind kind() {
        return settings.choice("kind", Kind.TERTIARY);
    }

    public OperatingReserve zones(String first, String... others) {
        return new OperatingReserve(
                settings, Stream.concat(Stream.of(first), Stream.of(others)).toList());
    }

    /** Empty for all of the system's. */
    public List<String> zones() {
        return zones;
    }

    public boolean covers(String zone) {
        return zones.isEmpty() || zones.contains(zone);
    }

    public OperatingReserve up(Signal mw) {
        return with(settings.with("up", Range.NOT_NEGATIVE, mw));
    }

    public OperatingReserve up(double mw) {
        return up(Signal.of(mw));
    }

    public Signal up() {
        return settings.signal("up", 0);
    }

    public OperatingReserve down(Signal mw) {
        return with(settings.with("down", Range.NOT_NEGATIVE, mw));
    }

    public OperatingReserve down(double mw) {
        return down(Signal.of(mw));
    }

    public Signal down() {
        return settings.signal("down", 0);
    }

    /** Whether units in other zones count too, as far as the lines have capacity to spare. */
    public OperatingReserve overLines(boolean allowed) {
        return with(settings.with("over_lines", Range.FRACTION, allowed ? 1 : 0));
    }

    public boolean overLines() {
        return settings.number("over_lines", 0) != 0;
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid);
        if (overLines() && kind() == Kind.SECONDARY) {
            throw new InvalidModelException(name() + " is secondary reserve, which cannot come over lines");
        }
    }

    @Override
    OperatingReserve map(Change change) {
        return with(change.of(this));
    }
}
