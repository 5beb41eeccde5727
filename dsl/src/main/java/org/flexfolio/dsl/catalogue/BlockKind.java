package org.flexfolio.dsl.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.FolioPackage.Literals;

/** The kinds of block, and where each may stand. */
public enum BlockKind {
    PORTFOLIO("portfolio", "Assets that trade as one."),
    CLUSTER("cluster", "One grid connection and all that stands behind it."),
    SITE("site", "Assets whose results are also reported together."),
    SYSTEM("system", "Zones and the lines between them, which make their own prices."),
    ZONE("zone", "A part of a system that has one price: its demand and its units."),
    LINE("line", "Carries power between two zones."),
    RESERVE("reserve", "Power that the units of some zones must hold ready, in an ancillary market."),
    STORAGE("storage", "A battery or another store of energy."),
    AGEING("ageing", "How a storage wears, and what that costs."),
    SOLAR("solar", "A solar park or roof."),
    WIND("wind", "A wind turbine or farm."),
    LOAD("load", "Demand that must be met."),
    GENERATOR("generator", "A plant that runs on demand, at a cost."),
    HYDRO("hydro", "A generator that draws on a reservoir, in an ancillary market."),
    DAY_AHEAD("day_ahead", "Buys and sells the portfolio's net energy at one price."),
    INTRADAY("intraday", "Trades what differs from the day-ahead position."),
    FIXED_PRICE("fixed_price", "A contract with a price for buying and one for selling, at each grid connection."),
    FCR("fcr", "Frequency containment reserve: one bid for both directions, which follows the grid's frequency."),
    AFRR("afrr", "Automatic frequency restoration reserve: capacity and energy, upward and downward."),
    MFRR("mfrr", "Manual frequency restoration reserve: capacity and energy, upward and downward."),
    IMBALANCE("imbalance", "Settles what differs from the traded position."),
    AUCTION("auction", "A system's aFRR: its generators and storage bid for capacity and energy, day by day."),
    ANCILLARY("ancillary", "Moves a system's units from their day-ahead schedule, to cover imbalance and reserves."),
    SCENARIO("scenario", "What is traded and when; each scenario is one run."),
    UNCERTAINTY("uncertainty", "Makes the bids on forecasts, and settles them on what happens."),
    ERROR("error", "How the forecasts of one `let` series differ from the series itself."),
    FINANCE("finance", "Turns the period's result into a project's cash flows, NPV and IRR."),
    CASH_FLOW("cash_flow", "Money that the project earns or pays outside its markets and assets.");

    private final String keyword;
    private final String meaning;

    BlockKind(String keyword, String meaning) {
        this.keyword = keyword;
        this.meaning = meaning;
    }

    public static BlockKind of(Block block) {
        return Catalogue.kind(block.eClass());
    }

    public static Optional<BlockKind> withKeyword(String keyword) {
        return Arrays.stream(values())
                .filter(kind -> kind.keyword.equals(keyword))
                .findFirst();
    }

    public static List<BlockKind> markets() {
        return Arrays.stream(values()).filter(BlockKind::isMarket).toList();
    }

    public String keyword() {
        return keyword;
    }

    /** The words before the block's name, such as {@code market day_ahead}. */
    public String opening() {
        return isMarket() ? "market " + keyword : keyword;
    }

    public String meaning() {
        return meaning;
    }

    public EClass eClass() {
        return switch (this) {
            case PORTFOLIO -> Literals.PORTFOLIO;
            case CLUSTER -> Literals.CLUSTER;
            case SITE -> Literals.SITE;
            case SYSTEM -> Literals.POWER_SYSTEM;
            case ZONE -> Literals.ZONE;
            case LINE -> Literals.LINE;
            case RESERVE -> Literals.OPERATING_RESERVE;
            case HYDRO -> Literals.HYDRO;
            case ANCILLARY -> Literals.ANCILLARY_MARKET;
            case STORAGE -> Literals.STORAGE;
            case SOLAR -> Literals.SOLAR;
            case WIND -> Literals.WIND;
            case LOAD -> Literals.LOAD;
            case GENERATOR -> Literals.GENERATOR;
            case DAY_AHEAD -> Literals.DAY_AHEAD_MARKET;
            case INTRADAY -> Literals.INTRADAY_MARKET;
            case FIXED_PRICE -> Literals.FIXED_PRICE_MARKET;
            case FCR -> Literals.FCR_MARKET;
            case AFRR -> Literals.AFRR_MARKET;
            case MFRR -> Literals.MFRR_MARKET;
            case IMBALANCE -> Literals.IMBALANCE_MARKET;
            case AUCTION -> Literals.AUCTION_MARKET;
            case SCENARIO -> Literals.SCENARIO;
            case UNCERTAINTY -> Literals.UNCERTAINTY;
            case ERROR -> Literals.FORECAST_ERROR;
            case AGEING -> Literals.AGEING;
            case FINANCE -> Literals.FINANCE;
            case CASH_FLOW -> Literals.CASH_FLOW;
        };
    }

    /** The simple name of its class in the runtime. */
    public String runtimeClass() {
        return (this == HYDRO ? GENERATOR : this).eClass().getName();
    }

    public boolean isAsset() {
        return Literals.ASSET.isSuperTypeOf(eClass());
    }

    public boolean isMarket() {
        return Literals.MARKET.isSuperTypeOf(eClass());
    }

    /** Whether a system's scenario may list it. The others have prices that are given. */
    public boolean servesSystem() {
        return this == AUCTION || this == ANCILLARY;
    }

    /** A market that pays for power held ready, which only storage serves. */
    public boolean isReserve() {
        return this == FCR || this == AFRR || this == MFRR;
    }

    /** Whether the user chooses its name: {@code uncertainty} has none, and an {@code error} has that of a {@code let}. */
    public boolean declaresName() {
        return !isNameless() && this != ERROR;
    }

    /** Its parent has one at most, so its keyword is its name. */
    public boolean isNameless() {
        return this == UNCERTAINTY || isPart();
    }

    /** Its settings count as its parent's: they are inherited and replaced one by one, and each heir has its own. */
    public boolean isPart() {
        return this == AGEING || this == FINANCE;
    }

    public Optional<BlockKind> part() {
        return this == STORAGE ? Optional.of(AGEING) : this == SCENARIO ? Optional.of(FINANCE) : Optional.empty();
    }

    /** Its own property, or that of its part. No name is both. */
    public Optional<Property> propertyWithPart(String name) {
        return property(name).or(() -> part().flatMap(part -> part.property(name)));
    }

    /** An asset at the top of a file is there to be extended. */
    public boolean mayStandAtTop() {
        return this != CLUSTER
                && this != SITE
                && this != ZONE
                && this != LINE
                && this != RESERVE
                && this != CASH_FLOW
                && declaresName();
    }

    public boolean mayHold(BlockKind inner) {
        if (inner == HYDRO) {
            return this == ZONE;
        }
        return switch (this) {
            case PORTFOLIO -> inner == CLUSTER || inner == SITE || inner.isAsset();
            case CLUSTER -> inner == SITE || inner.isAsset();
            case SITE, ZONE -> inner.isAsset();
            case SYSTEM -> inner == ZONE || inner == LINE || inner == RESERVE;
            case STORAGE -> inner == AGEING;
            case SCENARIO -> inner == UNCERTAINTY || inner == FINANCE;
            case FINANCE -> inner == CASH_FLOW;
            case UNCERTAINTY -> inner == ERROR;
            default -> false;
        };
    }

    public List<Property> properties() {
        return Catalogue.properties(this);
    }

    public Optional<Property> property(String name) {
        return Catalogue.property(this, name);
    }

    /** Whether a new block is given this property: it is required, or the block would do nothing without one like it. */
    public boolean startsWith(Property property) {
        return property.isRequired()
                || switch (this) {
                    case AFRR, MFRR -> property.measure() == Measure.CAPACITY_PRICE;
                    case ZONE -> property.name().equals("demand");
                    case RESERVE -> property.name().equals("up");
                    case ERROR -> property.name().equals("sigma");
                    case AGEING -> List.of("cycle_life", "replacement_cost").contains(property.name());
                    default -> false;
                };
    }

    public List<String> propertyNames() {
        return properties().stream().map(Property::name).toList();
    }

    public List<Decision> decisions() {
        return switch (this) {
            case STORAGE -> List.of(Decision.SOC, Decision.CHARGE, Decision.DISCHARGE);
            case SOLAR, WIND, GENERATOR, HYDRO -> List.of(Decision.OUTPUT);
            case CLUSTER -> List.of(Decision.IMPORT, Decision.EXPORT);
            case LINE -> List.of(Decision.FLOW);
            case FCR -> List.of(Decision.BID);
            case AFRR, MFRR -> List.of(Decision.UP_BID, Decision.DOWN_BID);
            default -> List.of();
        };
    }

    public Optional<Decision> decision(String word) {
        return decisions().stream()
                .filter(decision -> decision.word().equals(word))
                .findFirst();
    }
}
