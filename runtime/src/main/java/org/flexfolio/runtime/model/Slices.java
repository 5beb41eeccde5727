package org.flexfolio.runtime.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts stores into equal slices, each a store of its own that takes the prices as given (Siemensma 5.2.3). */
public final class Slices {
    public static final int MOST = 1000;

    private static final String MARK = "slice";
    /** No model can give a name a space. */
    private static final String NUMBERED = " ";

    private static final List<String> AMOUNTS =
            List.of("power", "charge_power", "discharge_power", "capacity", "ramp", "capex", "opex", "depth_cost");

    private Slices() {}

    /** Throws {@link InvalidModelException} if any store is to be cut, or an auction or a redispatch is held. */
    public static void checkOneModel(Scenario scenario) {
        if (scenario.markets().stream().anyMatch(AuctionMarket.class::isInstance)) {
            throw new InvalidModelException("an auction is simulated day by day, so there is no one model to export");
        }
        if (scenario.markets().stream().anyMatch(AncillaryMarket.class::isInstance)) {
            throw new InvalidModelException("a redispatch is cleared day by day, so there is no one model to export");
        }
        if (scenario.portfolio().stores().stream()
                .anyMatch(store -> store.member().slices().isPresent())) {
            throw new InvalidModelException("slices trade one after another, so there is no one model to export");
        }
    }

    /** With each store of its system that states {@code slices} replaced by those. */
    public static Scenario cut(Scenario scenario) {
        scenario.check();
        return scenario.system(scenario.system()
                .orElseThrow()
                .mapZones(zone -> zone.holding(
                        zone.members().stream().flatMap(Slices::cut).toList())));
    }

    private static Stream<Member> cut(Member member) {
        if (!(member instanceof Storage store) || store.slices().isEmpty()) {
            return Stream.of(member);
        }
        int count = store.slices().getAsInt();
        Settings share =
                store.settings.without("slices").with(MARK, Range.ANY, 1).scaled(AMOUNTS, 1.0 / count);
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> store.map(whole -> share.renamed(store.name() + NUMBERED + number)));
    }

    public static boolean isSlice(Member member) {
        return member.settings.find(MARK).isPresent();
    }

    /** The path of the store that a slice was cut from; any other member's own. */
    public static String whole(Placed<?> placed) {
        return isSlice(placed.member())
                ? placed.path().substring(0, placed.path().lastIndexOf(NUMBERED))
                : placed.path();
    }

    static void check(Scenario scenario) {
        for (Placed<Storage> store : scenario.portfolio().stores()) {
            double count = store.member().settings.number("slices", 1);
            if (count != Math.rint(count) || count > MOST) {
                throw new InvalidModelException(store.member().name() + ".slices is no whole number from 1 to " + MOST);
            }
            boolean ruled = scenario.requirements().stream()
                    .flatMap(rule -> rule.value().terms().keySet().stream())
                    .anyMatch(decision -> decision.path().equals(store.path()));
            if (store.member().slices().isPresent()
                    && (ruled || scenario.system().isEmpty())) {
                throw new InvalidModelException(
                        store.member().name() + " can be sliced only in a system, and where no rule names it");
            }
        }
    }
}
