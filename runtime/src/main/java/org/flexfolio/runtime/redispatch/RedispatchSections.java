package org.flexfolio.runtime.redispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Reservoir;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.ShortNames;

/** Decides which figures a redispatch reports beside those of any system. docs/redispatch.md lists them. */
final class RedispatchSections {
    /** These would value what was sold day-ahead at the redispatch's prices, which nobody pays for it. */
    private static final Set<String> AT_ONE_PRICE = Set.of(
            "market_value", "profit", "consumer_payment", "congestion_rent", "weighted_price", "generation", "pricing");

    private final Comparison comparison;
    private final Settled run;
    private final Scenario scenario;
    private final TimeGrid grid;
    private final PowerSystem system;
    private final ShortNames names;
    private final List<Section> sections;

    /** @param usual those of any system */
    RedispatchSections(String market, Comparison comparison, List<Section> usual) {
        this.comparison = comparison;
        run = comparison.with();
        scenario = run.replay().scenario();
        grid = scenario.grid();
        system = scenario.system().orElseThrow();
        names = new ShortNames(scenario.portfolio().everything());
        sections = new ArrayList<>(usual);
        sections.forEach(RedispatchSections::withoutSingleSettlement);
        totals(section("system", ""));
        market(section("markets", market));
        system.zones().forEach(this::zone);
        run.bill().moves().forEach(this::generator);
        system.units(Asset.class).forEach(this::awards);
        system.reserves().forEach(this::reserve);
    }

    List<Section> all() {
        return List.copyOf(sections);
    }

    private static void withoutSingleSettlement(Section section) {
        if (!section.figures().has("charged_mwh") && !section.group().equals("finance")) {
            AT_ONE_PRICE.forEach(section.figures()::remove);
            section.columns().removeIf(column -> column.heading().startsWith(section.name() + ".market_value "));
        }
    }

    private Section section(String group, String name) {
        for (Section section : sections) {
            if (section.group().equals(group) && section.name().equals(name)) {
                return section;
            }
        }
        Section made = new Section(group, name, scenario);
        sections.add(made);
        return made;
    }

    private void totals(Section section) {
        section.figures().remove("starts");
        section.figure("cost_without_storage", run.bill().dayAheadCost() + comparison.costWithout());
        section.figure("day_ahead_cost", run.bill().dayAheadCost());
    }

    private void market(Section section) {
        Bill bill = run.bill();
        section.figure("cost", bill.cost());
        section.figure("gap", run.cleared().doubt() > 0 ? run.cleared().doubt() / Math.abs(bill.cost()) : 0);
        section.figure("cost_without_storage", comparison.costWithout());
        section.figure("gross_saving", comparison.grossSaving());
        section.figure("wear", run.replay().wear());
        section.figure("saving", comparison.saving());
        section.figure("saving_margin", comparison.savingMargin());
        section.figure("return_on_wear", comparison.grossSaving() / run.replay().wear());
        section.figure("up_mwh", bill.sum(Bill.Moves::upMwh));
        section.figure("down_mwh", bill.sum(Bill.Moves::downMwh));
        section.figure("up_cost", bill.sum(Bill.Moves::paid));
        section.figure("down_refund", bill.sum(Bill.Moves::refunded));
        section.figure("added_starts", bill.sum(Bill.Moves::addedStarts));
        section.figure("start_cost", bill.sum(Bill.Moves::startCost));
        section.figure("lost_subsidy", bill.lostSubsidy());
        section.figure("unserved", run.replay().network().unservedCost());
    }

    private void zone(Zone zone) {
        section("zones", names.of(zone.name())).power("imbalance", "imbalance_mwh", zone.imbalance()::at);
    }

    private void generator(Bill.Moves moves) {
        String path = moves.unit().path();
        Section section = section("assets", names.of(path));
        section.power("schedule", "scheduled_mwh", t -> comparison.baseline().output(path, t));
        section.figure("up_mwh", moves.upMwh());
        section.figure("down_mwh", moves.downMwh());
        section.figure("added_starts", moves.addedStarts());
        section.figure("redispatch_payment", moves.cost());
        moves.unit().member().reservoir().ifPresent(reservoir -> water(section, path, reservoir));
    }

    private void water(Section section, String path, Reservoir reservoir) {
        double[] volume = run.audit().volume(path);
        section.text("kind", "hydro");
        section.column("volume", "MWh", t -> volume[t]);
        section.figure("final_volume_mwh", volume[volume.length - 1]);
        section.total(
                "spilled_mwh",
                t -> Math.max(
                        0,
                        (t > 0 ? volume[t - 1] : reservoir.volumeInitial())
                                + (reservoir.inflow().at(t)
                                                - run.replay().asset(path).net(t))
                                        * grid.hours(t)
                                - volume[t]));
    }

    private void awards(Placed<Asset> unit) {
        String zone = system.zoneOf(unit.path()).name();
        for (Service service : Service.ALL) {
            if (service.isOpenTo(unit.member(), zone, system)) {
                double[] mw = run.cleared().dispatch().held(service, unit.path());
                Section section = section("assets", names.of(unit.path()));
                section.column(service.key(), "MW", t -> mw[t]);
                section.figure(service.key() + "_mw", mean(mw));
            }
        }
    }

    private void reserve(OperatingReserve reserve) {
        Section section = section("reserves", names.of(reserve.name()));
        section.text("kind", reserve.kind().name().toLowerCase(Locale.ROOT));
        for (Direction direction : Direction.values()) {
            Service service = new Service(reserve.kind(), direction);
            if (!service.needs(system).contains(reserve)) {
                continue;
            }
            double[] required = new double[grid.steps()];
            Arrays.setAll(required, direction.of(reserve)::at);
            double[] provided = run.audit().provided(reserve, direction);
            double[] stored = new double[grid.steps()];
            for (Placed<Storage> store : system.units(Storage.class)) {
                double[] mw = run.cleared().dispatch().held(service, store.path());
                if (reserve.covers(system.zoneOf(store.path()).name())) {
                    Arrays.setAll(stored, t -> stored[t] + mw[t]);
                }
            }
            String word = direction.word();
            section.column(word + "_required", "MW", t -> required[t]);
            section.column(word + "_held", "MW", t -> provided[t]);
            section.column(word + "_by_storage", "MW", t -> stored[t]);
            section.figure(word + "_required_mw", mean(required));
            section.figure(word + "_held_mw", mean(provided));
            section.figure(word + "_by_storage_mw", mean(stored));
        }
    }

    private double mean(double[] mw) {
        double mwh = 0;
        for (int t = 0; t < mw.length; t++) {
            mwh += mw[t] * grid.hours(t);
        }
        return mwh / grid.totalHours();
    }
}
