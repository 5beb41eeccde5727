package org.flexfolio.runtime.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.finance.Year;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.replay.StorageRun;
import org.flexfolio.runtime.results.Caveat;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.ShortNames;

/** The figures of an audited simulation: of the system, its zone and its auction. docs/auctions.md lists them. */
final class Ledger {
    private final Simulation run;
    private final Audit audit;
    private final ShortNames names;
    private final Map<String, Section> units = new LinkedHashMap<>();

    Ledger(Simulation run) {
        this.run = run;
        audit = new Audit(run);
        names = new ShortNames(run.scenario.portfolio().everything());
        UnitSections sections = new UnitSections(run, audit, names);
        run.system.units(Asset.class).forEach(placed -> units.put(placed.path(), sections.of(placed)));
    }

    List<Section> sections() {
        Section zone = zone();
        List<Section> all = new ArrayList<>(List.of(totals(zone), zone, market()));
        all.addAll(units.values());
        all.add(Shortcuts.of(run));
        return all;
    }

    /** Payments between the parties cancel, so the reserve counts by its fuel and its wear. */
    double cost() {
        return audit.plants().systemCost() + ofAll("activation_cost") + ofAll("wear");
    }

    /** A figure of what an investor owns. */
    double ofProject(String key) {
        return run.system.project().stream()
                .mapToDouble(placed ->
                        Objects.requireNonNull(units.get(placed.path())).figure(key))
                .sum();
    }

    /** For finance. Charging is valued at the day-ahead price, whichever market it was for. */
    Year year() {
        Map<String, Double> fades = new HashMap<>();
        double charging = 0;
        for (Fleet fleet : run.fleets) {
            List<StorageRun> slices = audit.slices(fleet);
            fades.put(
                    fleet.path(),
                    slices.stream().mapToDouble(StorageRun::fade).average().orElse(0));
            for (StorageRun slice : slices) {
                charging += run.sum(t -> slice.charge()[t] * run.price[t] * run.grid.hours(t));
            }
        }
        return Year.ofSystem(
                run.grid,
                Map.of(run.market.name(), ofProject("capacity_revenue") + ofProject("energy_revenue")),
                ofProject("market_value"),
                ofProject("subsidy"),
                ofProject("cost") + ofProject("activation_cost"),
                ofProject("discharged_mwh"),
                charging,
                fades);
    }

    /** A warning for each store whose year would count the energy that it began with anew. */
    Stream<Fault> drained() {
        return run.fleets.stream().flatMap(fleet -> {
            Section unit = Objects.requireNonNull(units.get(fleet.path()));
            double taken = (fleet.storage().socInitial() - unit.figure("final_soc"))
                    * fleet.storage().capacity();
            return Caveat.ofDrained(
                    run.scenario,
                    fleet.path(),
                    taken,
                    unit.figure("discharged_mwh"),
                    "let soc_final be soc_initial; where calls decide how it ends, run a longer period")
                    .stream();
        });
    }

    private double ofAll(String key) {
        return units.values().stream().mapToDouble(unit -> unit.figure(key)).sum();
    }

    private Section totals(Section zone) {
        Section section = new Section("system", "", run.scenario);
        section.figure("generation", audit.plants().generation());
        section.figure("activation", ofAll("activation_cost"));
        section.figure("wear", ofAll("wear"));
        section.figure("unserved", audit.plants().network().unservedCost());
        section.figure("subsidies", audit.plants().subsidies());
        List.of("demand_mwh", "unserved_mwh", "consumer_payment").forEach(key -> section.figure(key, zone.figure(key)));
        section.figure("curtailed_mwh", ofAll("curtailed_mwh"));
        section.text("pricing", run.system.pricing().name().toLowerCase(Locale.ROOT));
        return section;
    }

    private Section zone() {
        Section section = new Section("zones", names.of(run.zone.name()), run.scenario);
        String perMwh = run.scenario.currency() + "/MWh";
        double[] price = run.price;
        double[] unserved = audit.plants().network().unserved(run.zone.name());
        IntToDoubleFunction served = t -> run.demand.at(t) - unserved[t];
        double payment = run.mean(t -> price[t] * served.applyAsDouble(t));
        double mean = run.mean(t -> price[t]);
        section.column("price", perMwh, t -> price[t]);
        section.column("price_without_storage", perMwh, t -> run.priceWithoutStorage[t]);
        section.column("intraday_price", perMwh, t -> run.intradayPrice[t]);
        section.figure("mean_price", mean);
        section.figure("weighted_price", payment / run.mean(served));
        section.figure("min_price", Arrays.stream(price).min().orElseThrow());
        section.figure("max_price", Arrays.stream(price).max().orElseThrow());
        section.figure("price_deviation", Math.sqrt(run.mean(t -> (price[t] - mean) * (price[t] - mean))));
        section.figure("price_shift", run.mean(t -> Math.abs(price[t] - run.priceWithoutStorage[t])));
        section.figure("intraday_shift", run.mean(t -> Math.abs(run.intradayPrice[t] - price[t])));
        section.power("demand", "demand_mwh", run.demand::at);
        section.peak(
                "peak_load_mw",
                t -> run.demand.at(t)
                        - run.fleets.stream()
                                .mapToDouble(fleet -> fleet.dayAhead[t] + fleet.intraday[t])
                                .sum());
        if (run.zone.unservedPrice().isPresent()) {
            section.column("unserved", "MW", t -> unserved[t]);
        }
        section.energy("unserved_mwh", t -> unserved[t]);
        section.figure("consumer_payment", payment * run.grid.totalHours());
        return section;
    }

    private Section market() {
        Section section = new Section("markets", run.market.name(), run.scenario);
        String currency = run.scenario.currency();
        List<Provider> all = run.providers();
        section.figure("revenue", ofProject("capacity_revenue") + ofProject("energy_revenue"));
        for (Product product : run.products) {
            Direction way = product.way;
            String word = way.word();
            IntToDoubleFunction bought = t -> sum(all, account -> account.award(way)[t]);
            IntToDoubleFunction stored = t -> sum(run.fleets, account -> account.award(way)[t]);
            section.column(word + "_award", "MW", bought);
            section.column(word + "_storage_award", "MW", stored);
            section.column(word + "_capacity_price", currency + "/MW/h", t -> product.capacityPrice[t]);
            section.power(word + "_energy", word + "_mwh", product::called);
            section.column(
                    word + "_energy_price", currency + "/MWh", t -> product.priceHours[t] / product.hoursCalled[t]);
            section.figure(word + "_storage_share", run.mean(stored) / run.mean(bought));
            section.total(word + "_capacity_cost", t -> sum(all, account -> account.capacityRevenue(way)[t]));
            section.total(word + "_energy_cost", t -> sum(all, account -> account.energyRevenue(way)[t]));
            section.figure(
                    word + "_capacity_price",
                    section.figure(word + "_capacity_cost") / run.mean(bought) / run.grid.totalHours());
            section.figure(
                    word + "_energy_price",
                    way.sign() * section.figure(word + "_energy_cost") / section.figure(word + "_mwh"));
        }
        section.figure("beyond_schedule_mwh", ofAll("beyond_schedule_mwh"));
        return section;
    }

    private static double sum(List<? extends Provider> providers, ToDoubleFunction<Account> value) {
        return providers.stream().map(Provider::account).mapToDouble(value).sum();
    }
}
