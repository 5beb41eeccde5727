package org.flexfolio.runtime.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The assets that stand directly in one block with a store that follows the rule of self-consumption.
 *
 * @param path that of its site or cluster; for assets that stand in the portfolio itself, the portfolio's name
 * @param connection the path of the cluster that it lies in, or empty
 * @param own that cluster, if the home is all that lies behind it
 */
public record Home(String path, List<Placed<Asset>> assets, String connection, Optional<Cluster> own) {
    /** Those that are members of their own, not those in a {@link HomeGroup}. */
    public static List<Home> in(Portfolio portfolio) {
        List<Home> homes = new ArrayList<>();
        collect(portfolio.name(), "", portfolio.members(), Optional.empty(), homes);
        return homes;
    }

    /** Whether a site or a cluster is one home and holds nothing else. */
    static boolean isOne(Member unit) {
        List<Home> homes = in(Portfolio.named("Unit").add(unit));
        return !(unit instanceof Asset)
                && homes.size() == 1
                && homes.get(0).assets().size() == leaves(unit);
    }

    static Home of(Member unit) {
        return in(Portfolio.named("Unit").add(unit)).get(0);
    }

    private static void collect(
            String path, String prefix, List<Member> members, Optional<Cluster> around, List<Home> homes) {
        List<Placed<Asset>> assets = new ArrayList<>();
        for (Member member : members) {
            String inner = prefix + member.name();
            if (member instanceof Asset asset) {
                assets.add(new Placed<>(inner, asset));
            } else {
                collect(
                        inner,
                        inner + ".",
                        member.members(),
                        member instanceof Cluster cluster ? Optional.of(cluster) : around,
                        homes);
            }
        }
        if (assets.stream().anyMatch(placed -> placed.member() instanceof Storage store && store.isRuleDriven())) {
            homes.add(new Home(
                    path,
                    List.copyOf(assets),
                    around.map(Cluster::name).orElse(""),
                    around.filter(cluster -> leaves(cluster) == assets.size())));
        }
    }

    private static int leaves(Member member) {
        return member instanceof Asset || member instanceof HomeGroup
                ? 1
                : member.members().stream().mapToInt(Home::leaves).sum();
    }

    /** With only the steps from {@code from} up to {@code until} of its series. */
    public Home slice(int from, int until) {
        Member.Change cut = member -> member.settings.slice(from, until);
        return new Home(
                path,
                assets.stream()
                        .map(placed -> new Placed<>(
                                placed.path(), (Asset) placed.member().map(cut)))
                        .toList(),
                connection,
                own.map(cluster -> cluster.map(cut)));
    }

    /** In the order written. */
    public <T extends Asset> List<Placed<T>> assets(Class<T> kind) {
        List<Placed<T>> found = new ArrayList<>();
        for (Placed<Asset> placed : assets) {
            if (kind.isInstance(placed.member())) {
                found.add(new Placed<>(placed.path(), kind.cast(placed.member())));
            }
        }
        return found;
    }
}
