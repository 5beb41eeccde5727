package org.flexfolio.runtime.replay;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.solve;
import static org.flexfolio.runtime.Cases.spot;

import java.util.function.Consumer;
import org.flexfolio.data.time.Period;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;
import org.flexfolio.runtime.schedule.Schedule;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static void assertBroken(Scenario scenario, Consumer<Schedule> plan, String rule) {
        Schedule schedule = new Schedule(scenario);
        plan.accept(schedule);
        assertThatThrownBy(() -> new Replay(scenario, schedule))
                .isInstanceOf(BrokenRuleException.class)
                .hasMessageContaining(rule);
    }

    private static void assertBroken(Storage store, double charge, double discharge, String rule) {
        assertBroken(
                spot(store, 1, 1),
                schedule -> {
                    schedule.charge("B")[1] = charge;
                    schedule.discharge("B")[1] = discharge;
                },
                rule);
    }

    private static void assertBroken(Generator plant, double[] output, String rule) {
        assertBroken(
                spot(plant, new double[output.length]),
                schedule -> {
                    for (int t = 0; t < output.length; t++) {
                        schedule.output("Gas")[t] = output[t];
                        schedule.on("Gas")[t] = output[t] > 0;
                    }
                },
                rule);
    }

    @Test
    void catchesEachRuleOfAStore() {
        Storage free = battery().socInitial(0.5).socFinalFree();
        assertBroken(free, 0.5, 1e-7, "one direction");
        assertBroken(free, -0.5, 0, "one direction");
        assertBroken(free, Double.NaN, 0, "one direction");
        assertBroken(free.chargePower(0.5), 0.6, 0, "breaks charge_power");
        assertBroken(free.dischargePower(0.5), 0, 0.6, "discharge_power");
        assertBroken(free.socMax(0.7), 0.5, 0, "soc_max");
        assertBroken(free.efficiency(0.9), 0, 1, "soc_min");
        assertBroken(free.socFinal(0.5), 0.001, 0, "soc_final");
        assertBroken(free.socFinal(0.5).dailySelfDischarge(0.01), 0, 0, "soc_final");
        assertBroken(free.ramp(0.4), 0.5, 0, "ramp");
        assertBroken(free.dailyCycles(1), 0.5, 0, "cycle limit");
    }

    @Test
    void judgesAHomeBatteryByItsOwnSize() {
        assertBroken(battery().power(0.003).capacity(0.01).socFinalFree(), 0.00300003, 0, "charge_power");
    }

    @Test
    void catchesEachRuleOfAGenerator() {
        Generator gas = Generator.named("Gas").capacity(10).minOutput(2);
        assertBroken(gas, new double[] {11}, "capacity");
        assertBroken(gas, new double[] {1}, "min_output");
        assertBroken(gas.ramp(1), new double[] {0, 3}, "ramp");
        assertBroken(gas.ramp(1), new double[] {2, 4}, "ramp");
        assertBroken(gas.minUp(2), new double[] {2, 0}, "min_up");
        assertBroken(gas.minDown(2), new double[] {2, 0, 2}, "min_down");
        assertBroken(spot(gas, 1), schedule -> schedule.output("Gas")[0] = 5, "capacity");
    }

    @Test
    void catchesPlantsAndConnections() {
        Solar sun = Solar.named("Pv").available(3);
        assertBroken(spot(sun.rated(2), 1), schedule -> schedule.output("Pv")[0] = 2.5, "available");
        assertBroken(spot(sun.curtailable(false), 1), schedule -> schedule.output("Pv")[0] = 2.5, "curtailable");
        assertBroken(
                spot(Cluster.named("G").exportLimit(2).add(sun), 1),
                schedule -> schedule.output("G.Pv")[0] = 3,
                "export_limit");
        assertBroken(
                spot(Cluster.named("G").importLimit(2).add(Load.named("L").demand(3)), 1),
                schedule -> {},
                "import_limit");
    }

    @Test
    void catchesTheUsersRules() {
        Scenario idle = spot(battery(), 1, 1);
        assertBroken(
                idle.require(Linear.soc("B").atLeast(Linear.of(0.1)).at(Cases.HERE)), schedule -> {}, "case.folio:7");
        assertBroken(
                idle.require(Linear.charge("B").total().equalTo(Total.of(1)).per(Period.DAY)),
                schedule -> {},
                "requirement");
    }

    @Test
    void refusesAProfitThatTheScheduleDoesNotEarn() {
        Replay replay = solve(spot(battery(), 100, 200));
        replay.confirm(100);
        assertThatThrownBy(() -> replay.confirm(100.01)).isInstanceOf(BrokenRuleException.class);
    }
}
