package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * The rows of a portfolio's assets and of the user's rules, without any market: another package writes what joins them.
 * Every step has columns of its own, and every store an integer for its direction, so the program is exact.
 */
public final class OpenSheet {
    private final Map<String, AssetPart> parts = new LinkedHashMap<>();
    private final Map<Decision, List<Term>> decisions = new HashMap<>();
    private final Surroundings around;
    private final List<Slot> slots;
    private final Sheet sheet;

    /**
     * Writes the assets, which no connection limits.
     *
     * @param paying the assets whose own costs and subsidies count in the objective
     */
    public OpenSheet(Situation situation, Predicate<Asset> paying) {
        TimeGrid grid = situation.grid();
        Connection all = new Connection(
                "",
                Cluster.named(situation.scenario().name()),
                situation.scenario().portfolio().connections().stream()
                        .flatMap(connection -> connection.assets().stream())
                        .toList());
        around = new Surroundings(
                Stage.of(situation, Optional.empty(), Products.STEPS),
                situation,
                all,
                Style.PLAIN,
                new SizePart(List.of()));
        slots = IntStream.range(0, grid.steps())
                .mapToObj(t -> new Slot(t, t, grid.hours(t), true))
                .toList();
        sheet = new Sheet(new Mesh(slots));
        makeParts(all.assets());
        for (Placed<Asset> placed : all.assets()) {
            sheet.weighMoney(paying.test(placed.member()) ? 1 : 0);
            Optional.ofNullable(parts.get(placed.path())).ifPresent(part -> part.write(sheet));
        }
        sheet.weighMoney(1);
        parts.values().forEach(part -> decisions.putAll(part.decisions()));
    }

    private void makeParts(List<Placed<Asset>> assets) {
        List<PlantPart> plants = new ArrayList<>();
        for (Placed<Asset> placed : assets) {
            if (placed.member() instanceof Renewable plant) {
                plants.add(keep(placed, new RenewablePart(placed.path(), plant, around)));
            } else if (placed.member() instanceof Generator plant) {
                plants.add(keep(placed, new GeneratorPart(placed.path(), plant, around)));
            }
        }
        Backdrop backdrop = Backdrop.of(around, plants);
        for (Placed<Asset> placed : assets) {
            if (placed.member() instanceof Storage storage) {
                keep(placed, new StoragePart(placed.path(), storage, around, backdrop, List.of()));
            }
        }
    }

    private <T extends AssetPart> T keep(Placed<Asset> placed, T part) {
        parts.put(placed.path(), part);
        return part;
    }

    private AssetPart part(String path) {
        return Objects.requireNonNull(parts.get(path), path);
    }

    /** The MW that a plant or a store feeds in. */
    public Amount injection(String path) {
        return new Amount(part(path).injection());
    }

    /** 1 while a generator is on. */
    public Amount running(String path) {
        return new Amount(List.of(((GeneratorPart) part(path)).running()));
    }

    /** At least 1 in a step in which a generator starts. */
    public Amount starting(String path) {
        return new Amount(List.of(((GeneratorPart) part(path)).starting()));
    }

    /** The MWh in a store at a step's end. */
    public Amount stored(String path) {
        return new Amount(((StoragePart) part(path)).storedAt(0));
    }

    /** A store's power at a step, given its soc: of discharging for a positive direction, else of charging. */
    public Amount power(String path, int direction, int t) {
        StoragePart store = (StoragePart) part(path);
        PowerLimit limit = direction > 0 ? store.dischargePower() : store.chargePower();
        return Amount.of(limit.most(t)).minus(new Amount(limit.less(t)));
    }

    /** A new power or energy at every step, between finite bounds. */
    public Amount variable(Label label, IntToDoubleFunction least, IntToDoubleFunction most) {
        return new Amount(List.of(new Term(Variable.continuous(label, around.unit(), least, most), 1)));
    }

    /** A new number near 1 at every step. */
    public Amount count(Label label, double most) {
        return new Amount(List.of(new Term(Variable.continuous(label, 1, t -> 0, t -> most), 1)));
    }

    /** Each unit of the amount costs this much at a step. */
    public void pay(Amount amount, int t, double money) {
        sheet.earn(amount.terms(), slots.get(t), -money);
    }

    /** Starts a row, which must be ended before the next starts. */
    public Row row(Label label, int t) {
        return new Row(sheet.row(label, slots.get(t)), t);
    }

    /** Lets the user's rules name an amount. */
    public void expose(Decision decision, Amount amount) {
        decisions.put(decision, amount.terms());
    }

    /** Adds the user's rules. The program's objective is minus the cost. */
    public SpanModel finish() {
        List<Requirement> rules = around.scenario().requirements();
        for (int r = 0; r < rules.size(); r++) {
            new RequirementPart(rules.get(r), r + 1, around.grid(), decisions).write(sheet);
        }
        return sheet.finish();
    }

    /** An amount in a solution; a variable that no row or cost has named there is 0. */
    public double value(SpanModel model, double[] values, Amount amount, int t) {
        Point point = new Point(model, values);
        Slot slot = slots.get(t);
        return amount.terms().stream()
                .filter(term -> term.variable().isKnown() || point.has(term.variable(), slot))
                .mapToDouble(term -> point.of(term, slot))
                .sum();
    }

    /** Copies the assets' decisions into a schedule. */
    public void record(SpanModel model, double[] values, Schedule schedule) {
        parts.values().forEach(part -> part.record(new Point(model, values), slots, schedule));
    }

    /** A row being written. */
    public static final class Row {
        private final Sheet.Row row;
        private final int step;

        private Row(Sheet.Row row, int step) {
            this.row = row;
            this.step = step;
        }

        public Row plus(Amount amount) {
            return plus(amount, step);
        }

        /** The amount at another step. */
        public Row plus(Amount amount, int t) {
            row.plus(1, amount.terms(), t);
            return this;
        }

        public Row minus(Amount amount) {
            row.minus(amount.terms());
            return this;
        }

        public void atMost(double side) {
            row.atMost(side);
        }

        public void atLeast(double side) {
            row.atLeast(side);
        }

        public void between(double least, double most) {
            row.between(least, most);
        }
    }
}
