package org.flexfolio.runtime.model;

import java.util.List;
import org.flexfolio.data.series.Signal;

/** Sites and assets that share one grid connection. */
public final class Cluster extends Member {
    private final List<Member> members;

    private Cluster(Settings settings, List<Member> members) {
        super(settings);
        this.members = members;
    }

    public static Cluster named(String name) {
        return new Cluster(Settings.named(name), List.of());
    }

    public Cluster add(Site site) {
        return new Cluster(settings, extended(name(), members, site));
    }

    public Cluster add(Asset asset) {
        return new Cluster(settings, extended(name(), members, asset));
    }

    @Override
    public List<Member> members() {
        return members;
    }

    public Cluster importLimit(Signal mw) {
        return new Cluster(settings.with("import_limit", Range.NOT_NEGATIVE, mw), members);
    }

    public Cluster importLimit(double mw) {
        return importLimit(Signal.of(mw));
    }

    /** Infinite unless set. */
    public Signal importLimit() {
        return settings.signal("import_limit", Double.POSITIVE_INFINITY);
    }

    public Cluster exportLimit(Signal mw) {
        return new Cluster(settings.with("export_limit", Range.NOT_NEGATIVE, mw), members);
    }

    public Cluster exportLimit(double mw) {
        return exportLimit(Signal.of(mw));
    }

    /** Infinite unless set. */
    public Signal exportLimit() {
        return settings.signal("export_limit", Double.POSITIVE_INFINITY);
    }

    public Cluster importFee(Signal perMwh) {
        return new Cluster(settings.with("import_fee", Range.ANY, perMwh), members);
    }

    public Cluster importFee(double perMwh) {
        return importFee(Signal.of(perMwh));
    }

    public Signal importFee() {
        return settings.signal("import_fee", 0);
    }

    public Cluster exportFee(Signal perMwh) {
        return new Cluster(settings.with("export_fee", Range.ANY, perMwh), members);
    }

    public Cluster exportFee(double perMwh) {
        return exportFee(Signal.of(perMwh));
    }

    public Signal exportFee() {
        return settings.signal("export_fee", 0);
    }

    /** On each calendar month's highest import, in full for a part of a month. */
    public Cluster monthlyPeakFee(double perMw) {
        return new Cluster(settings.with("monthly_peak_fee", Range.NOT_NEGATIVE, perMw), members);
    }

    public double monthlyPeakFee() {
        return settings.number("monthly_peak_fee", 0);
    }

    public Cluster capex(double money) {
        return new Cluster(settings.with("capex", Range.ANY, money), members);
    }

    public Cluster opex(double perHour) {
        return new Cluster(settings.with("opex", Range.ANY, perHour), members);
    }

    @Override
    Cluster map(Change change) {
        return new Cluster(
                change.of(this), members.stream().map(held -> held.map(change)).toList());
    }

    @Override
    Cluster holding(List<Member> held) {
        return new Cluster(settings, held);
    }

    /** Sites or assets. */
    public Cluster add(Units<?> units) {
        List<Member> held = extended(name(), members, units);
        if (held.stream()
                .anyMatch(member -> member instanceof Cluster
                        || (member instanceof HomeGroup group && group.hasOwnConnections()))) {
            throw new InvalidModelException(name() + " cannot hold clusters");
        }
        return holding(held);
    }

    public boolean hasLimit() {
        return settings.find("import_limit").isPresent()
                || settings.find("export_limit").isPresent();
    }
}
