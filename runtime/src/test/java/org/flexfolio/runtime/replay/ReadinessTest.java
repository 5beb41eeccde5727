package org.flexfolio.runtime.replay;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.QUARTER;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.scenario;

import java.util.Arrays;
import java.util.function.Consumer;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;
import org.junit.jupiter.api.Test;

class ReadinessTest {
    private static final Decision BID = new Decision(Decision.Kind.BID, "F");
    private static final Cluster GRID =
            Cluster.named("G").add(Storage.named("B").power(5).capacity(4).socFinalFree());

    private static void assertBreaks(Cluster cluster, double[] bid, Consumer<Schedule> change, String rule) {
        Scenario scenario =
                scenario(grid(2, QUARTER), cluster).add(FcrMarket.named("F").price(1));
        Schedule schedule = new Schedule(scenario);
        Arrays.setAll(schedule.bid(BID), t -> bid[t]);
        Arrays.setAll(schedule.share(BID, "G.B"), t -> bid[t]);
        change.accept(schedule);
        assertThatThrownBy(() -> new Replay(scenario, schedule))
                .isInstanceOf(BrokenRuleException.class)
                .hasMessageContaining(rule);
    }

    @Test
    void everyRuleOfAReserveIsChecked() {
        double[] three = {3, 3};
        assertBreaks(GRID, new double[] {1, 2}, schedule -> {}, "block");
        assertBreaks(GRID, new double[] {1.5, 1.5}, schedule -> {}, "bid_step");
        assertBreaks(GRID, new double[] {5, 5}, schedule -> {}, "rating_ratio");
        assertBreaks(GRID, three, schedule -> schedule.share(BID, "G.B")[1] = 2, "sharing");
        assertBreaks(GRID, three, schedule -> schedule.discharge("G.B")[0] = 2.5, "held for upward");
        assertBreaks(GRID, three, schedule -> schedule.charge("G.B")[0] = 2.5, "held for downward");
        assertBreaks(
                GRID, new double[] {1, 1}, schedule -> Arrays.fill(schedule.discharge("G.B"), 3.8), "energy_reserve");
        assertBreaks(GRID, three, schedule -> schedule.missed("G.B")[0] = 0.5, "delivery");
        assertBreaks(GRID.exportLimit(2), three, schedule -> schedule.charge("G.B")[0] = 1, "export held");
        assertBreaks(GRID.importLimit(4), three, schedule -> schedule.charge("G.B")[0] = 1.5, "import held");
    }
}
