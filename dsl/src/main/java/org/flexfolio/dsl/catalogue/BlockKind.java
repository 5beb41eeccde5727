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
    STORAGE("storage", "A battery or another store of energy."),
    SOLAR("solar", "A solar park or roof."),
    WIND("wind", "A wind turbine or farm."),
    LOAD("load", "Demand that must be met."),
    GENERATOR("generator", "A plant that runs on demand, at a cost."),
    DAY_AHEAD("day_ahead", "Buys and sells the portfolio's net energy at one price."),
    FIXED_PRICE("fixed_price", "A contract with a price for buying and one for selling, at each grid connection."),
    SCENARIO("scenario", "What is traded and when; each scenario is one run.");

    private final String keyword;
    private final String meaning;

    BlockKind(String keyword, String meaning) {
        this.keyword = keyword;
        this.meaning = meaning;
    }

    public static BlockKind of(Block block) {
        return Arrays.stream(values())
                .filter(kind -> kind.eClass() == block.eClass())
                .findFirst()
                .orElseThrow();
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
            case STORAGE -> Literals.STORAGE;
            case SOLAR -> Literals.SOLAR;
            case WIND -> Literals.WIND;
            case LOAD -> Literals.LOAD;
            case GENERATOR -> Literals.GENERATOR;
            case DAY_AHEAD -> Literals.DAY_AHEAD_MARKET;
            case FIXED_PRICE -> Literals.FIXED_PRICE_MARKET;
            case SCENARIO -> Literals.SCENARIO;
        };
    }

    public boolean isAsset() {
        return Literals.ASSET.isSuperTypeOf(eClass());
    }

    public boolean isMarket() {
        return Literals.MARKET.isSuperTypeOf(eClass());
    }

    /** An asset at the top of a file is there to be extended. */
    public boolean mayStandAtTop() {
        return this != CLUSTER && this != SITE;
    }

    public boolean mayHold(BlockKind inner) {
        return switch (this) {
            case PORTFOLIO -> inner == CLUSTER || inner == SITE || inner.isAsset();
            case CLUSTER -> inner == SITE || inner.isAsset();
            case SITE -> inner.isAsset();
            default -> false;
        };
    }

    public List<Property> properties() {
        return Catalogue.properties(this);
    }

    public Optional<Property> property(String name) {
        return properties().stream()
                .filter(property -> property.name().equals(name))
                .findFirst();
    }

    public List<String> propertyNames() {
        return properties().stream().map(Property::name).toList();
    }

    public List<Decision> decisions() {
        return switch (this) {
            case STORAGE -> List.of(Decision.SOC, Decision.CHARGE, Decision.DISCHARGE);
            case SOLAR, WIND, GENERATOR -> List.of(Decision.OUTPUT);
            case CLUSTER -> List.of(Decision.IMPORT, Decision.EXPORT);
            default -> List.of();
        };
    }

    public Optional<Decision> decision(String word) {
        return decisions().stream()
                .filter(decision -> decision.word().equals(word))
                .findFirst();
    }
}
