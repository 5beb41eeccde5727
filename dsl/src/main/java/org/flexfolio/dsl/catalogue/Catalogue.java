package org.flexfolio.dsl.catalogue;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;

/**
 * Every property of every block. Validation, completion, hover, the generator and the manual all read it. The
 * runtime class of a block has one method for each property, named after it.
 */
final class Catalogue {
    private static final Map<BlockKind, List<Property>> ALL =
            Stream.of(BlockKind.values()).collect(Collectors.toMap(kind -> kind, Catalogue::withShared));

    private static final Map<BlockKind, Map<String, Property>> BY_NAME = new EnumMap<>(BlockKind.class);
    private static final Map<EClass, BlockKind> KINDS = new HashMap<>();

    static {
        for (BlockKind kind : BlockKind.values()) {
            Map<String, Property> named = new HashMap<>();
            properties(kind).forEach(property -> named.putIfAbsent(property.name(), property));
            BY_NAME.put(kind, named);
            KINDS.putIfAbsent(kind.eClass(), kind);
        }
    }

    private Catalogue() {}

    static BlockKind kind(EClass type) {
        return Objects.requireNonNull(KINDS.get(type));
    }

    static Optional<Property> property(BlockKind kind, String name) {
        return Optional.ofNullable(Objects.requireNonNull(BY_NAME.get(kind)).get(name));
    }

    static List<Property> properties(BlockKind kind) {
        return Objects.requireNonNull(ALL.get(kind));
    }

    private static List<Property> withShared(BlockKind kind) {
        boolean hasRows = kind.isAsset() || kind == BlockKind.SITE || kind == BlockKind.CLUSTER;
        return Stream.of(
                        own(kind),
                        kind.isMarket()
                                ? List.of(InvestmentProperties.PRICE_INDEX)
                                : RedispatchProperties.addedTo(kind),
                        hasRows ? List.of(AssetProperties.ROWS) : List.<Property>of())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Property> own(BlockKind kind) {
        return switch (kind) {
            case PORTFOLIO, SITE -> List.of();
            case CLUSTER -> AssetProperties.CLUSTER;
            case SYSTEM -> SystemProperties.SYSTEM;
            case ZONE -> SystemProperties.ZONE;
            case LINE -> SystemProperties.LINE;
            case STORAGE ->
                Stream.concat(AssetProperties.STORAGE.stream(), Stream.of(SystemProperties.SLICES))
                        .toList();
            case SOLAR, WIND -> AssetProperties.RENEWABLE;
            case LOAD -> AssetProperties.LOAD;
            case GENERATOR -> AssetProperties.GENERATOR;
            case HYDRO ->
                Stream.concat(
                                own(BlockKind.GENERATOR).stream()
                                        .filter(each -> !each.equals(AuctionProperties.STANDBY_OUTPUT)),
                                RedispatchProperties.RESERVOIR.stream())
                        .toList();
            case RESERVE -> RedispatchProperties.RESERVE;
            case ANCILLARY -> RedispatchProperties.MARKET;
            case DAY_AHEAD -> EnergyMarketProperties.DAY_AHEAD;
            case INTRADAY -> EnergyMarketProperties.INTRADAY;
            case FIXED_PRICE -> EnergyMarketProperties.FIXED_PRICE;
            case IMBALANCE -> EnergyMarketProperties.IMBALANCE;
            case FCR -> ReserveProperties.FCR;
            case AFRR, MFRR -> ReserveProperties.RESTORATION;
            case AUCTION -> AuctionProperties.AUCTION;
            case SCENARIO -> ScenarioProperties.SCENARIO;
            case UNCERTAINTY -> ScenarioProperties.UNCERTAINTY;
            case ERROR -> ScenarioProperties.ERROR;
            case AGEING -> InvestmentProperties.AGEING;
            case FINANCE -> InvestmentProperties.FINANCE;
            case CASH_FLOW -> InvestmentProperties.CASH_FLOW;
        };
    }
}
