package org.flexfolio.runtime.model;

import java.util.List;

/** Assets that are reported together. */
public final class Site extends Member {
    private final List<Member> members;

    private Site(Settings settings, List<Member> members) {
        super(settings);
        this.members = members;
    }

    public static Site named(String name) {
        return new Site(Settings.named(name), List.of());
    }

    public Site add(Asset asset) {
        return new Site(settings, extended(name(), members, asset));
    }

    @Override
    public List<Member> members() {
        return members;
    }

    @Override
    Site map(Change change) {
        return new Site(
                change.of(this), members.stream().map(held -> held.map(change)).toList());
    }

    @Override
    Site holding(List<Member> held) {
        return new Site(settings, held);
    }

    public Site add(Units<? extends Asset> units) {
        return holding(extended(name(), members, units));
    }
}
