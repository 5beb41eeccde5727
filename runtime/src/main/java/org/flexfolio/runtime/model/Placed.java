package org.flexfolio.runtime.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A member at its place in a portfolio.
 *
 * @param path the dotted names below the portfolio, down to its own
 */
public record Placed<T extends Member>(String path, T member) {
    /** The assets in it, or itself if it is one. */
    public List<Placed<Asset>> assets() {
        return andBelow()
                .filter(placed -> placed.member() instanceof Asset)
                .map(placed -> new Placed<>(placed.path(), (Asset) placed.member()))
                .toList();
    }

    Stream<Placed<Member>> andBelow() {
        return Stream.concat(
                Stream.of(new Placed<Member>(path, member)),
                member.members().stream().flatMap(held -> new Placed<>(path + "." + held.name(), held).andBelow()));
    }

    Member mapStores(Function<Placed<Storage>, Storage> change) {
        List<Member> held = member.members().stream()
                .map(inner -> new Placed<>(path + "." + inner.name(), inner).mapStores(change))
                .toList();
        return member instanceof Storage storage ? change.apply(new Placed<>(path, storage)) : member.holding(held);
    }

    Member replacing(Map<String, Member> others) {
        List<Member> held = member.members().stream()
                .map(inner -> new Placed<>(path + "." + inner.name(), inner).replacing(others))
                .toList();
        return others.getOrDefault(path, member.holding(held));
    }
}
