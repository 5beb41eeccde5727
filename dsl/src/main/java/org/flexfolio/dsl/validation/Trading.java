package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Sampler;

/** Says which assets can serve a market. What is not known, because of a fault, is taken to be able to. */
public final class Trading {
    private final Samples samples;

    /** Without a sampler, only constants are judged. */
    public Trading(Optional<Sampler> sampler) {
        this(new Samples(sampler));
    }

    Trading(Samples samples) {
        this.samples = samples;
    }

    /** Only storage holds a reserve, and not that of a home. */
    static boolean holdsReserve(Instance asset) {
        return asset.kind() == BlockKind.STORAGE && !HomeRules.isRuleDriven(asset);
    }

    public List<Instance> servers(Instance portfolio, BlockKind market) {
        return servers(portfolio).stream()
                .filter(asset -> !market.isReserve() || holdsReserve(asset))
                .filter(asset -> market != BlockKind.AUCTION || AuctionRules.bids(asset))
                .toList();
    }

    /** The assets in a block that have some power, behind a connection that lets it through. */
    public List<Instance> servers(Instance block) {
        if (isIdle(block)) {
            return List.of();
        }
        return block.kind().isAsset()
                ? List.of(block)
                : block.children().stream()
                        .flatMap(child -> servers(child).stream())
                        .toList();
    }

    boolean hasServer(Instance block) {
        return !isIdle(block)
                && (block.kind().isAsset() || block.children().stream().anyMatch(this::hasServer));
    }

    private boolean isIdle(Instance instance) {
        return switch (instance.kind()) {
            case STORAGE ->
                isZero(instance, "capacity")
                        || (isZero(instance, "charge_power") && isZero(instance, "discharge_power"));
            case SOLAR, WIND -> isZero(instance, "available") || isZero(instance, "rated");
            case LOAD -> isZero(instance, "demand");
            case GENERATOR, HYDRO -> isZero(instance, "capacity");
            case CLUSTER -> isZero(instance, "import_limit") && isZero(instance, "export_limit");
            default -> false;
        };
    }

    private boolean isZero(Instance instance, String property) {
        return samples.of(instance, property)
                .filter(signal -> samples.first(t -> signal.at(t) != 0, signal).isEmpty())
                .isPresent();
    }
}
