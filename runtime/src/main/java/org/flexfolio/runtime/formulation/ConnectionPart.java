package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flexfolio.data.time.Period;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * One connection: the sum of its assets, its limits, and what the exchange earns (Garrood 23 to 26). With one price
 * for both directions, the price goes straight onto the assets and the exchange needs no columns.
 */
final class ConnectionPart {
    private final Connection connection;
    private final Surroundings around;
    private final Tariff tariff;
    private final Backdrop backdrop;
    private final List<AssetPart> assets = new ArrayList<>();
    private final List<StoragePart> stores = new ArrayList<>();
    private final List<Term> injection;
    private final Calendar months;
    private final LevelPart level;
    private final RoomPart room;
    private final boolean metered;
    private final Variable imports;
    private final Variable exports;
    private final Variable importing;

    ConnectionPart(Connection connection, Surroundings around, List<BidPart> bids) {
        this.connection = connection;
        this.around = around;
        Scenario scenario = around.scenario();
        tariff = around.tariff();
        List<PlantPart> plants = new ArrayList<>();
        for (Placed<Asset> placed : connection.assets()) {
            if (placed.member() instanceof Renewable plant) {
                plants.add(new RenewablePart(placed.path(), plant, around));
            } else if (placed.member() instanceof Generator plant) {
                plants.add(new GeneratorPart(placed.path(), plant, around));
            }
        }
        backdrop = Backdrop.of(around, plants);
        for (Placed<Asset> placed : connection.assets()) {
            if (placed.member() instanceof Storage storage) {
                stores.add(new StoragePart(placed.path(), storage, around, backdrop, bids));
            }
        }
        assets.addAll(plants);
        assets.addAll(stores);
        injection = assets.stream().flatMap(asset -> asset.injection().stream()).toList();
        months = new Calendar(around.peakFee() > 0 ? scenario.grid().spans(Period.MONTH) : List.of());
        metered = around.peakFee() > 0
                || !around.exchangeRules().isEmpty()
                || !IntStream.range(0, scenario.grid().steps()).allMatch(tariff::isOnePrice);
        imports = Variable.continuous(
                label("import"),
                around.unit(),
                t -> 0,
                t -> Math.max(0, Math.min(around.importLimit(t), -leastNet(t))));
        exports = Variable.continuous(
                label("export"), around.unit(), t -> 0, t -> Math.max(0, Math.min(around.exportLimit(t), mostNet(t))));
        importing = Variable.integer(label("importing"), t -> 1);
        room = new RoomPart(this);
        level = new LevelPart(connection.path(), this, around);
    }

    private Label label(String name) {
        return new Label(name, connection.path());
    }

    String path() {
        return connection.path();
    }

    Surroundings around() {
        return around;
    }

    List<StoragePart> stores() {
        return stores;
    }

    /** What its assets other than loads feed in. */
    List<Term> injection() {
        return injection;
    }

    /** Some terms of each of its stores' duties. */
    List<Term> ofDuties(Function<Duties, List<Term>> terms) {
        return stores.stream()
                .flatMap(store -> terms.apply(store.duties()).stream())
                .toList();
    }

    double leastNet(int t) {
        double net = backdrop.least().at(t);
        for (StoragePart store : stores) {
            net -= store.envelope().mostCharge(t);
        }
        return net;
    }

    double mostNet(int t) {
        double net = backdrop.most().at(t);
        for (StoragePart store : stores) {
            net += store.envelope().mostDischarge(t);
        }
        return net;
    }

    private boolean hasLimits(int t) {
        return Double.isFinite(Math.min(around.importLimit(t), around.exportLimit(t)));
    }

    private boolean limitsCanBind(int t) {
        return leastNet(t) < -around.importLimit(t) || mostNet(t) > around.exportLimit(t);
    }

    Map<Decision, List<Term>> decisions() {
        Map<Decision, List<Term>> decisions = new HashMap<>();
        assets.forEach(asset -> decisions.putAll(asset.decisions()));
        decisions.put(new Decision(Decision.Kind.IMPORT, connection.path()), List.of(new Term(imports, 1)));
        decisions.put(new Decision(Decision.Kind.EXPORT, connection.path()), List.of(new Term(exports, 1)));
        return decisions;
    }

    void shape(Timeline timeline) {
        timeline.follow(connection.terms().series());
        connection.assets().forEach(placed -> timeline.follow(placed.member().series()));
        assets.forEach(asset -> asset.shape(timeline));
        months.tie(timeline);
        level.shape(timeline);
    }

    /** Whether the slot gets an integer for the direction of a store or of the exchange. */
    boolean choosesDirection(Slot slot) {
        for (StoragePart store : stores) {
            if (store.choosesDirection(slot)) {
                return true;
            }
        }
        return exchangeChoosesDirection(slot);
    }

    /** Whether, among equal steps, it matters only how many of them charge and not which. */
    boolean isCountable(int t) {
        boolean alone =
                stores.size() == 1 && backdrop.least().at(t) == backdrop.most().at(t);
        return around.peakFee() == 0
                && !around.isEntangled()
                && !tariff.isShared(t)
                && (around.situation().reserves().isEmpty() || !hasLimits(t))
                && !around.exchangeRules().at(t)
                && tariff.sell(t) <= tariff.buy(t)
                && stores.stream().allMatch(store -> store.canAlternate(t))
                && (stores.isEmpty() || alone || (tariff.isOnePrice(t) && !limitsCanBind(t)));
    }

    private boolean bothWaysCouldPay(int t) {
        return (tariff.sell(t) > tariff.buy(t) || around.exchangeRules().favourMore(t))
                && imports.upper(t) > 0
                && exports.upper(t) > 0;
    }

    private boolean exchangeChoosesDirection(Slot slot) {
        int t = slot.last();
        return (slot.suspect() || !around.isCompact() || tariff.sell(t) > tariff.buy(t)) && bothWaysCouldPay(t);
    }

    void write(Sheet sheet) {
        assets.forEach(asset -> asset.write(sheet));
        for (Slot slot : sheet.slots()) {
            if (metered) {
                exchange(sheet, slot);
            } else {
                tradeDirectly(sheet, slot);
            }
            if (hasLimits(slot.last())) {
                room.write(sheet, slot);
            }
        }
        level.write(sheet);
        months.on(sheet).forEach(month -> peak(sheet, sheet.slots(month)));
    }

    private void tradeDirectly(Sheet sheet, Slot slot) {
        int t = slot.last();
        double perMw = tariff.buy(t) * slot.hours();
        double demand = around.demand().at(t);
        sheet.earn(injection, slot, perMw);
        sheet.earn(slot, -demand * perMw);
        if (limitsCanBind(t)) {
            sheet.row(label("limit"), slot)
                    .plus(injection)
                    .between(demand - around.importLimit(t), demand + around.exportLimit(t));
        }
    }

    private void exchange(Sheet sheet, Slot slot) {
        int t = slot.last();
        sheet.declare(imports, slot, -tariff.buy(t) * slot.hours());
        sheet.declare(exports, slot, tariff.sell(t) * slot.hours());
        sheet.row(label("exchange"), slot)
                .plus(injection)
                .plus(1, imports)
                .plus(-1, exports)
                .equalTo(around.demand().at(t));
        if (exchangeChoosesDirection(slot)) {
            sheet.declare(importing, slot, 0);
            sheet.row(label("may_import"), slot)
                    .plus(1, imports)
                    .plus(-imports.upper(t), importing)
                    .atMost(0);
            sheet.row(label("may_export"), slot)
                    .plus(1, exports)
                    .plus(exports.upper(t), importing)
                    .atMost(exports.upper(t));
            if (around.isCompact()) {
                exchangeBySource(sheet, slot);
            }
        } else if (bothWaysCouldPay(t)) {
            sheet.watch(slot, imports, exports, 1);
        }
        for (StoragePart store : stores) {
            if (around.isCompact() && store.choosesDirection(slot)) {
                store.importByDirection(sheet, slot, imports);
            }
        }
    }

    /** Without these, the relaxation would earn by importing and exporting in turn while no store moves. */
    private void exchangeBySource(Sheet sheet, Slot slot) {
        double least = backdrop.least().at(slot.last());
        double most = backdrop.most().at(slot.last());
        Sheet.Row taken =
                sheet.row(label("import_needs_use"), slot).plus(1, imports).plus(least, importing);
        stores.forEach(store -> taken.plus(-1, store.charge()));
        taken.atMost(0);
        Sheet.Row given =
                sheet.row(label("export_needs_source"), slot).plus(1, exports).plus(most, importing);
        stores.forEach(store -> given.plus(-1, store.discharge()));
        given.atMost(most);
    }

    private void peak(Sheet sheet, List<Slot> month) {
        double highest = month.stream()
                .mapToDouble(slot -> imports.upper(slot.last()))
                .max()
                .orElse(0);
        double soFar = month.get(0).first() == 0
                ? around.situation().past().monthPeaks().getOrDefault(path(), 0.0)
                : 0;
        Variable peak = Variable.continuous(label("peak"), around.unit(), t -> soFar, t -> Math.max(soFar, highest));
        sheet.declare(peak, month.get(0), -around.peakFee());
        for (Slot slot : month) {
            sheet.row(label("under_peak"), slot)
                    .plus(1, imports)
                    .plus(-1, peak, month.get(0).last())
                    .atMost(0);
        }
    }

    void record(Point point, List<Slot> slots, Schedule schedule) {
        assets.forEach(asset -> asset.record(point, slots, schedule));
    }
}
