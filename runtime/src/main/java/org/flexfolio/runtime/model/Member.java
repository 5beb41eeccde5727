package org.flexfolio.runtime.model;

import java.util.List;
import java.util.stream.Stream;

/** What a portfolio holds. */
public abstract sealed class Member extends Block
        permits Cluster, Site, Asset, HomeGroup, Zone, Line, OperatingReserve {
    /** Gives a member's new settings. */
    interface Change {
        Settings of(Member member);
    }

    Member(Settings settings) {
        super(settings);
    }

    /** Money, once. */
    public final double capex() {
        return settings.number("capex", 0);
    }

    /** Money per hour. */
    public final double opex() {
        return settings.number("opex", 0);
    }

    /** The same with the settings of it, and of all that it holds, changed. */
    abstract Member map(Change change);

    /** The same around other members; an asset holds none. */
    Member holding(List<Member> held) {
        return this;
    }

    /** What it holds directly. */
    public List<Member> members() {
        return List.of();
    }

    static List<Member> extended(String owner, List<Member> members, Member added) {
        if (members.stream().anyMatch(member -> member.name().equals(added.name()))) {
            throw new InvalidModelException(owner + " already holds something named " + added.name());
        }
        return Stream.concat(members.stream(), Stream.of(added)).toList();
    }

    static List<Member> extended(String owner, List<Member> members, Units<?> added) {
        List<Member> all = members;
        for (Member unit : added.members()) {
            all = extended(owner, all, unit);
        }
        return all;
    }
}
