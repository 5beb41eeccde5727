package org.flexfolio.runtime.homes;

import java.util.ArrayList;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.HomeGroup;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;

/** What the homes of a group, or some of them, did together. Series are in MW, summed over the homes' own meters. */
public final class GroupRun {
    private static final Signal FREE = Signal.of(0);

    private final Placed<HomeGroup> group;
    private final Terms terms;
    private final List<Span> months;
    private final Potential potential;
    private final double[] imports;
    private final double[] exports;
    private final double[] referenceImports;
    private final double[] referenceExports;
    private final List<AssetTotal> assets = new ArrayList<>();
    private final List<HomeFigures> homes = new ArrayList<>();
    private final Misses misses = new Misses();
    private double fees;

    /** Of the rows from {@code from} up to {@code until}. */
    GroupRun(Placed<HomeGroup> group, Terms terms, int from, int until) {
        this.group = group;
        this.terms = terms;
        months = terms.grid().spans(Period.MONTH);
        int steps = terms.steps();
        potential = Potential.none(steps);
        imports = new double[steps];
        exports = new double[steps];
        referenceImports = new double[steps];
        referenceExports = new double[steps];
        Home first = group.member().home(0, 0, 1);
        for (Placed<Asset> asset : first.assets()) {
            assets.add(new AssetTotal(asset.path().substring(asset.path().indexOf('.') + 1), asset.member(), steps));
        }
        Trace trace = new Trace(terms, first.assets(Storage.class).size());
        for (int row = from; row < until; row++) {
            add(group.member().home(row), trace);
        }
    }

    private void add(Home home, Trace trace) {
        String name = group.path().substring(0, group.path().lastIndexOf('.') + 1) + home.path();
        homes.add(trace.follow(home, name, potential));
        Sums.split(trace.net(), exports, imports);
        Sums.split(trace.reference(), referenceExports, referenceImports);
        int store = 0;
        for (int place = 0; place < assets.size(); place++) {
            Asset asset = home.assets().get(place).member();
            if (asset instanceof Storage storage) {
                checkBand(name, storage, trace.stored(store));
                assets.get(place).add(storage, store++, trace, terms);
            } else if (asset instanceof Renewable plant) {
                assets.get(place).add(plant, trace);
            } else {
                assets.get(place).add((Load) asset);
            }
        }
        home.own().ifPresent(connection -> connect(name, connection, trace.net()));
    }

    /** Only a band that moves, or self-discharge, can outrun a store's power. */
    private void checkBand(String home, Storage storage, double[] stored) {
        if (!storage.socMin().isConstant() || storage.dailySelfDischarge() > 0) {
            misses.check(home, "soc_min", -1, stored, -storage.capacity(), storage.socMin());
        }
        if (!storage.socMax().isConstant()) {
            misses.check(home, "soc_max", 1, stored, storage.capacity(), storage.socMax());
        }
    }

    private void connect(String home, Cluster connection, double[] net) {
        if (connection.hasLimit()) {
            misses.check(home, "import_limit", -1, net, 1, connection.importLimit());
            misses.check(home, "export_limit", 1, net, 1, connection.exportLimit());
        }
        Signal importFee = connection.importFee();
        Signal exportFee = connection.exportFee();
        if (connection.monthlyPeakFee() == 0
                && importFee.isSameAs(FREE, net.length)
                && exportFee.isSameAs(FREE, net.length)) {
            return;
        }
        double paid = 0;
        for (Span month : months) {
            double peak = 0;
            for (int t = month.from(); t < month.until(); t++) {
                double in = (Math.abs(net[t]) - net[t]) * 0.5;
                paid += (in * importFee.at(t) + (in + net[t]) * exportFee.at(t)) * terms.hours()[t];
                peak = in > peak ? in : peak;
            }
            paid += connection.monthlyPeakFee() * peak;
        }
        fees += paid;
    }

    /** Takes in further rows of the same group. */
    void add(GroupRun later) {
        potential.add(later.potential);
        Sums.add(later.imports, imports);
        Sums.add(later.exports, exports);
        Sums.add(later.referenceImports, referenceImports);
        Sums.add(later.referenceExports, referenceExports);
        for (int place = 0; place < assets.size(); place++) {
            assets.get(place).add(later.assets.get(place));
        }
        homes.addAll(later.homes);
        misses.add(later.misses);
        fees += later.fees;
    }

    public String path() {
        return group.path();
    }

    /** The path of the cluster that it lies in, or empty. */
    public String connection() {
        return path().substring(0, Math.max(0, path().indexOf('.')));
    }

    public boolean hasOwnConnections() {
        return group.member().hasOwnConnections();
    }

    Potential potential() {
        return potential;
    }

    public double imports(int t) {
        return imports[t];
    }

    public double exports(int t) {
        return exports[t];
    }

    public double net(int t) {
        return exports[t] - imports[t];
    }

    Signal demand() {
        return Signal.of(imports).minus(Signal.of(exports));
    }

    public double referenceImports(int t) {
        return referenceImports[t];
    }

    public double referenceExports(int t) {
        return referenceExports[t];
    }

    public List<AssetTotal> assets() {
        return assets;
    }

    public List<HomeFigures> homes() {
        return homes;
    }

    public List<Miss> misses() {
        return misses.all();
    }

    /** Those of the homes' own connections. */
    public double fees() {
        return fees;
    }

    /** The wear of its stores, or the subsidies of its plants. */
    public double money(Class<? extends Asset> kind) {
        return assets.stream()
                .filter(total -> kind.isInstance(total.first()))
                .mapToDouble(AssetTotal::money)
                .sum();
    }
}
