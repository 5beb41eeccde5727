package org.flexfolio.runtime.replay;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** The rules of a reserve that a system auctions. Each check throws {@link BrokenRuleException} at the first breach. */
public final class AwardCheck {
    /**
     * One unit's part in one direction, in MW.
     *
     * @param most what it could offer at all
     */
    public record Holding(String path, double[] award, double[] energy, Signal most) {}

    private final TimeGrid grid;

    public AwardCheck(TimeGrid grid) {
        this.grid = grid;
    }

    /** The awards cover the demand, the calls are met, and no unit gives more than it holds or holds more than it can. */
    public void product(String name, Signal demand, Signal activated, List<Holding> holdings) {
        Inspector market = inspector(name);
        Signal called = activated.averaged(grid);
        double size = market.highest(demand::at);
        double[] awards = new double[grid.steps()];
        double[] energy = new double[grid.steps()];
        for (Holding unit : holdings) {
            Inspector check = inspector(unit.path());
            for (int t = 0; t < awards.length; t++) {
                check.atMost(unit.award()[t], unit.most().at(t), size, "its largest offer", t);
                check.atMost(unit.energy()[t], unit.award()[t], size, "its award", t);
                check.atLeast(unit.energy()[t], 0, size, "the direction of its call", t);
                awards[t] += unit.award()[t];
                energy[t] += unit.energy()[t];
            }
        }
        for (int t = 0; t < awards.length; t++) {
            market.atLeast(awards[t], demand.at(t), size, "its demand", t);
            market.equalTo(energy[t], called.at(t), size, "its calls", t);
        }
    }

    /** A store's slices together ran at what it sold and was called for. */
    public void delivery(String path, List<StorageRun> slices, IntToDoubleFunction promised, double sizeMw) {
        Inspector check = inspector(path);
        for (int t = 0; t < grid.steps(); t++) {
            double net = 0;
            for (StorageRun slice : slices) {
                net += slice.net(t);
            }
            check.equalTo(net, promised.applyAsDouble(t), sizeMw, "its trades and calls", t);
        }
    }

    private Inspector inspector(String subject) {
        return new Inspector(grid, subject, breach -> false);
    }
}
