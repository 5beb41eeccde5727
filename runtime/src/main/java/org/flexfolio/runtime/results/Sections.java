package org.flexfolio.runtime.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.HomeGroup;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Site;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.AssetRun;
import org.flexfolio.runtime.replay.ConnectionRun;
import org.flexfolio.runtime.replay.GeneratorRun;
import org.flexfolio.runtime.replay.RenewableRun;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;

/** Decides which figures each cluster, site and asset reports. docs/results.md lists them. */
public final class Sections {
    private final Replay replay;
    private final Scenario scenario;

    private Sections(Replay replay) {
        this.replay = replay;
        scenario = replay.scenario();
    }

    static List<Section> of(Replay replay) {
        Sections sections = new Sections(replay);
        List<Placed<Member>> members = replay.scenario().portfolio().everything();
        ShortNames names = new ShortNames(members);
        return Stream.concat(
                        replay.scenario().markets().stream().map(new MarketSections(replay)::of),
                        members.stream()
                                .flatMap(placed -> placed.member() instanceof HomeGroup
                                        ? new HomeSections(replay)
                                                .group(placed.path(), names.of(placed.path())).stream()
                                        : Stream.of(sections.member(placed, names.of(placed.path())))))
                .toList();
    }

    private Section member(Placed<Member> placed, String name) {
        if (placed.member() instanceof Cluster) {
            return cluster(replay.meter(placed.path()), name);
        }
        Section section = new Section(placed.member() instanceof Site ? "sites" : "assets", name, scenario);
        List<Placed<Asset>> assets = placed.assets();
        AssetRun[] runs =
                assets.stream().map(asset -> replay.asset(asset.path())).toArray(AssetRun[]::new);
        IntToDoubleFunction net = t -> {
            double sum = 0;
            for (AssetRun run : runs) {
                sum += run.net(t);
            }
            return sum;
        };
        if (placed.member() instanceof Site) {
            section.power("net", "net_mwh", net);
        } else {
            asset(section, placed.member(), runs[0]);
        }
        IntToDoubleFunction price =
                assets.isEmpty() ? t -> 0 : replay.meter(assets.get(0).path())::price;
        section.money(
                "market_value",
                t -> net.applyAsDouble(t)
                        * price.applyAsDouble(t)
                        * scenario.grid().hours(t));
        return section;
    }

    private Section cluster(ConnectionRun meter, String name) {
        Section section = new Section("clusters", name, scenario);
        section.power("import", "imported_mwh", meter::imports);
        section.power("export", "exported_mwh", meter::exports);
        section.peak("peak_import_mw", meter::imports);
        section.peak("peak_export_mw", meter::exports);
        section.figure("fees", meter.fees());
        section.money("market_value", meter::marketValue);
        return section;
    }

    /** Adds the figures that an asset has in any market. */
    public static void asset(Section section, Member asset, AssetRun run) {
        if (run instanceof StorageRun store) {
            section.power("charge", "charged_mwh", t -> store.charge()[t]);
            section.power("discharge", "discharged_mwh", t -> store.discharge()[t]);
            section.column("soc", "%", t -> 100 * store.soc()[t]);
            section.figure("cycles", store.cycles());
            section.figure("final_soc", store.soc()[store.soc().length - 1]);
            section.figure("capacity_mwh", ((Storage) asset).capacity());
            section.figure("wear", store.wear());
            ageing(section, (Storage) asset, store);
        } else if (run instanceof RenewableRun plant) {
            section.power("output", "produced_mwh", plant::net);
            section.power("curtailed", "curtailed_mwh", plant::curtailed);
            section.figure("subsidy", plant.subsidy());
        } else if (run instanceof GeneratorRun plant) {
            section.power("output", "produced_mwh", plant::net);
            if (((Generator) asset).isCommitted()) {
                section.column("on", "", t -> plant.on()[t] ? 1 : 0);
                section.figure("starts", plant.starts());
            }
            section.figure("cost", plant.cost());
        } else {
            section.power("demand", "consumed_mwh", t -> -run.net(t));
        }
    }

    private static void ageing(Section section, Storage storage, StorageRun run) {
        section.figures(
                "rainflow_cycles",
                Rainflow.byDepth(DoubleStream.concat(DoubleStream.of(storage.socInitial()), Arrays.stream(run.soc()))));
        if (storage.ageing().isStated()) {
            section.figure("remaining_capacity", Math.max(0, storage.remaining() - run.fade()));
            section.figure("cycle_life", run.cycleLife());
            section.figure("lifespan_years", run.lifespanHours() / Finance.HOURS_A_YEAR);
        }
        if (storage.ageing().fade() == Ageing.Fade.APPLIED) {
            section.column("capacity", "MWh", run::capacity);
        }
    }
}
