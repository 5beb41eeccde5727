package org.flexfolio.runtime.auction;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.AssetRun;
import org.flexfolio.runtime.replay.StorageRun;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.Sections;
import org.flexfolio.runtime.results.ShortNames;

/** Decides which figures each unit reports under an auction. docs/auctions.md lists them. */
final class UnitSections {
    private final Simulation run;
    private final TimeGrid grid;
    private final Audit audit;
    private final ShortNames names;
    private final Map<String, Provider> providers = new HashMap<>();

    UnitSections(Simulation run, Audit audit, ShortNames names) {
        this.run = run;
        this.audit = audit;
        this.names = names;
        grid = run.grid;
        run.providers().forEach(provider -> providers.put(provider.path(), provider));
    }

    Section of(Placed<Asset> placed) {
        Section section = new Section("assets", names.of(placed.path()), run.scenario);
        section.text("kind", placed.member().getClass().getSimpleName().toLowerCase(Locale.ROOT));
        section.text("zone", names.of(run.zone.name()));
        Provider provider = providers.get(placed.path());
        if (provider instanceof Fleet fleet) {
            store(section, fleet);
        } else {
            plant(section, placed);
        }
        if (provider != null) {
            reserve(section, provider.account());
        }
        if (provider instanceof Thermal plant) {
            activation(section, plant);
        }
        if (!(placed.member() instanceof Load)) {
            double revenue = section.figure("market_value")
                    + section.figure("subsidy")
                    + section.figure("capacity_revenue")
                    + section.figure("energy_revenue");
            section.figure("revenue", revenue);
            section.figure(
                    "profit",
                    revenue - section.figure("cost") - section.figure("activation_cost") - section.figure("wear"));
        }
        return section;
    }

    /**
     * An award does not change a generator's schedule, so a call may ask it to go below zero or above its capacity. Another
     * plant would have to do that part, so it is valued at the intraday price, and not at this one's fuel.
     */
    private void activation(Section section, Thermal plant) {
        double[] output = run.output[run.plant(plant.path())];
        Account account = plant.account();
        IntToDoubleFunction above =
                t -> Math.max(0, account.energy(Direction.UP)[t] - Math.max(0, plant.capacity(t) - output[t]));
        IntToDoubleFunction below = t -> Math.max(0, account.energy(Direction.DOWN)[t] - Math.max(0, output[t]));
        section.total("activation_cost", t -> {
            double beyond = above.applyAsDouble(t) - below.applyAsDouble(t);
            return grid.hours(t) * (plant.cost(t) * (account.net(t) - beyond) + run.intradayPrice[t] * beyond);
        });
        section.energy("beyond_schedule_mwh", t -> above.applyAsDouble(t) + below.applyAsDouble(t));
    }

    private void plant(Section section, Placed<Asset> placed) {
        AssetRun ran = audit.plants().asset(placed.path());
        Sections.asset(section, placed.member(), ran);
        if (placed.member() instanceof Load) {
            trades(section, ran::net, t -> 0);
        } else {
            double[] position = run.position[run.plant(placed.path())];
            trades(section, t -> position[t], t -> ran.net(t) - position[t]);
        }
    }

    private void trades(Section section, IntToDoubleFunction dayAhead, IntToDoubleFunction intraday) {
        IntToDoubleFunction first = t -> dayAhead.applyAsDouble(t) * run.price[t] * grid.hours(t);
        IntToDoubleFunction second = t -> intraday.applyAsDouble(t) * run.intradayPrice[t] * grid.hours(t);
        section.total("day_ahead_revenue", first);
        section.total("intraday_revenue", second);
        section.money("market_value", t -> first.applyAsDouble(t) + second.applyAsDouble(t));
    }

    private void store(Section section, Fleet fleet) {
        List<StorageRun> slices = audit.slices(fleet);
        Storage storage = fleet.storage();
        IntToDoubleFunction capacity = atEachStep(slices, StorageRun::capacity);
        IntToDoubleFunction stored = atEachStep(slices, (slice, t) -> slice.soc()[t] * slice.capacity(t));
        IntToDoubleFunction soc = t -> capacity.applyAsDouble(t) > 0
                ? stored.applyAsDouble(t) / capacity.applyAsDouble(t)
                : storage.socInitial();
        section.power("charge", "charged_mwh", atEachStep(slices, (slice, t) -> slice.charge()[t]));
        section.power("discharge", "discharged_mwh", atEachStep(slices, (slice, t) -> slice.discharge()[t]));
        section.column("soc", "%", t -> 100 * soc.applyAsDouble(t));
        section.figure("cycles", mean(slices, StorageRun::cycles));
        section.figure("final_soc", soc.applyAsDouble(grid.steps() - 1));
        section.figure("capacity_mwh", storage.capacity());
        section.figure("wear", slices.size() * mean(slices, StorageRun::wear));
        if (storage.ageing().isStated()) {
            double fade = mean(slices, StorageRun::fade);
            section.figure("remaining_capacity", Math.max(0, storage.remaining() - fade));
            section.figure(
                    "lifespan_years",
                    (1 - storage.ageing().endOfLife()) / fade * grid.totalHours() / Finance.HOURS_A_YEAR);
        }
        section.column("day_ahead", "MW", t -> fleet.dayAhead[t]);
        section.column("intraday", "MW", t -> fleet.intraday[t]);
        section.energy("day_ahead_mwh", t -> Math.abs(fleet.dayAhead[t]));
        section.energy("intraday_mwh", t -> Math.abs(fleet.intraday[t]));
        section.figure("held_mw", run.mean(t -> fleet.held[t]));
        trades(section, t -> fleet.dayAhead[t], t -> fleet.intraday[t]);
    }

    private IntToDoubleFunction atEachStep(List<StorageRun> slices, ToDoubleBiFunction<StorageRun, Integer> value) {
        double[] sums = new double[grid.steps()];
        for (StorageRun slice : slices) {
            for (int t = 0; t < sums.length; t++) {
                sums[t] += value.applyAsDouble(slice, t);
            }
        }
        return t -> sums[t];
    }

    private static double mean(List<StorageRun> slices, ToDoubleFunction<StorageRun> value) {
        return slices.stream().mapToDouble(value).average().orElse(0);
    }

    private void reserve(Section section, Account account) {
        for (Direction way : Direction.values()) {
            section.column(way.word() + "_award", "MW", t -> account.award(way)[t]);
            section.figure(way.word() + "_award_mw", run.mean(t -> account.award(way)[t]));
            section.power(way.word() + "_energy", way.word() + "_mwh", t -> account.energy(way)[t]);
        }
        section.total("capacity_revenue", account::capacityRevenue);
        section.total("energy_revenue", account::energyRevenue);
    }
}
