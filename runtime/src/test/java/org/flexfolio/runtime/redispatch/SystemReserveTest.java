package org.flexfolio.runtime.redispatch;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.redispatch.Systems.assertFigure;
import static org.flexfolio.runtime.redispatch.Systems.column;
import static org.flexfolio.runtime.redispatch.Systems.gas;
import static org.flexfolio.runtime.redispatch.Systems.of;
import static org.flexfolio.runtime.redispatch.Systems.over;
import static org.flexfolio.runtime.redispatch.Systems.peaker;
import static org.flexfolio.runtime.redispatch.Systems.run;

import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.replay.BrokenRuleException;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.SystemResult;
import org.flexfolio.runtime.solve.ShortfallException;
import org.junit.jupiter.api.Test;

class SystemReserveTest {
    private static final OperatingReserve TERTIARY = OperatingReserve.named("R");
    private static final OperatingReserve SECONDARY =
            OperatingReserve.named("S").kindSecondary();
    private static final Storage HALF_FULL = Storage.named("B").power(10).capacity(20);

    /** To start the peaker at its minimum, and lower the gas by as much. */
    private static final double STARTING_THE_PEAKER = 500 + 10 * 200 - 10 * 20;

    private static Zone loaded(double mw) {
        return Zone.named("A").demand(mw).add(gas());
    }

    private static void assertLacks(PowerSystem system, String words) {
        assertThatThrownBy(() -> run(over(1, system)))
                .isInstanceOf(ShortfallException.class)
                .hasMessageContaining(words);
    }

    @Test
    void onlyAUnitThatRunsHoldsReserveAndAwardsFollowItsRoom() {
        SystemResult result = run(over(1, of(loaded(90).add(peaker())).add(TERTIARY.up(30))));
        assertFigure(result, "markets.M.cost", STARTING_THE_PEAKER);
        assertFigure(result, "assets.Gas.tertiary_up_mw", 10);
        assertFigure(result, "assets.Peaker.tertiary_up_mw", 20);
        assertFigure(result, "reserves.R.up_held_mw", 30);
    }

    @Test
    void downwardReserveEndsAtTheMinimumOutput() {
        assertLacks(
                of(Zone.named("A").demand(30).add(peaker())).add(TERTIARY.down(26)),
                "zone A is 6 MW short of its downward reserve R at 2024-01-01T00:00");
    }

    @Test
    void aMegawattServesOneKindOfReserveOnly() {
        Zone zone = Zone.named("A").demand(80).add(gas().secondaryBand(15));
        assertFigure(run(over(1, of(zone).add(SECONDARY.up(15)).add(TERTIARY.up(5)))), "markets.M.cost", 0);
        assertLacks(of(zone).add(SECONDARY.up(15)).add(TERTIARY.up(8)), "3 MW short of its upward reserve R");
        assertLacks(of(zone).add(SECONDARY.up(17)), "2 MW short of its upward reserve S");
    }

    @Test
    void aBatterysHalfBandSavesAStart() {
        Zone zone = Zone.named("A").demand(50).add(gas().secondaryBand(8)).add(peaker().secondaryBand(5));
        OperatingReserve need = SECONDARY.up(10);
        SystemResult result =
                run(over(1, of(zone.add(HALF_FULL.secondaryBand(2))).add(need)));
        assertFigure(result, "markets.M.saving", STARTING_THE_PEAKER);
        assertFigure(result, "reserves.S.up_by_storage_mw", 2);
        assertFigure(run(over(1, of(zone.add(HALF_FULL.secondaryBand(1))).add(need))), "markets.M.saving", 0);
    }

    @Test
    void aBatteryHoldsNoMoreThanItsChargeItsRoomAndItsPowerAtThatSoc() {
        Storage lossy = HALF_FULL.power(30).chargeEfficiency(0.8).dischargeEfficiency(0.9);
        assertLacks(of(Zone.named("A").add(lossy)).add(TERTIARY.up(10)), " 1 MW short");
        assertLacks(of(Zone.named("A").add(lossy)).add(TERTIARY.down(15)), " 2.5 MW short");
        Storage weak = HALF_FULL.power(StepTable.of(0.6, 4, 1, 10));
        assertLacks(of(Zone.named("A").add(weak)).add(TERTIARY.up(7)), " 3 MW short");
    }

    @Test
    void hydroHoldsNoMoreThanItsWater() {
        Generator dam = Generator.named("Dam").capacity(50).volumeMax(30).volumeMin(10);
        assertLacks(of(Zone.named("A").add(dam)).add(TERTIARY.up(14)), " 4 MW short");
    }

    /** The gas in A sends 30 MW to B, over a line of 45 MW. */
    private static PowerSystem twoZones() {
        return of(loaded(20), Zone.named("B").demand(30).add(peaker()))
                .add(Line.named("L").between("A", "B").capacity(45));
    }

    @Test
    void aPoolCountsEveryZoneAndAZoneOnlyItself() {
        assertFigure(run(over(1, twoZones().add(TERTIARY.up(20)))), "markets.M.cost", 0);
        SystemResult nested = run(over(
                1,
                twoZones()
                        .add(OperatingReserve.named("Pool").up(25))
                        .add(TERTIARY.zones("B").up(20))));
        assertFigure(nested, "markets.M.cost", STARTING_THE_PEAKER);
        assertFigure(nested, "reserves.Pool.up_held_mw", 25);
        assertLacks(twoZones().add(TERTIARY.up(110)), "the pool of zones A, B is 10 MW short");
    }

    @Test
    void reserveComesOverALineAsFarAsThatHasRoom() {
        OperatingReserve need = TERTIARY.zones("B").overLines(true).up(each(15, 16));
        SystemResult result = run(over(2, twoZones().add(need)));
        assertFigure(result, "markets.M.cost", STARTING_THE_PEAKER);
        assertAllClose(column(result, "Gas.tertiary_up [MW]"), 15, 0);
        OperatingReserve downward = TERTIARY.zones("B").overLines(true).down(50);
        assertFigure(run(over(1, twoZones().add(downward))), "markets.M.cost", 0);
        assertLacks(twoZones().add(downward.down(53)), "zone B is 3 MW short");
    }

    @Test
    void theAuditRefusesTooLittleReserveAndMoreThanAUnitCouldDeliver() {
        Scenario scenario = over(1, of(loaded(80)).add(TERTIARY.up(10))).slice(0, 1);
        Dispatch dispatch = new Dispatch(scenario);
        dispatch.schedule().output("A.Gas")[0] = 80;
        dispatch.schedule().on("A.Gas")[0] = true;
        Replay replay = new Replay(scenario, dispatch.schedule());
        double[] held = dispatch.held(new Service(OperatingReserve.Kind.TERTIARY, Direction.UP), "A.Gas");
        held[0] = 9;
        assertThatThrownBy(() -> new ReserveAudit(replay, dispatch, 1))
                .isInstanceOf(BrokenRuleException.class)
                .hasMessageContaining("R breaks up");
        held[0] = 21;
        assertThatThrownBy(() -> new ReserveAudit(replay, dispatch, 1))
                .hasMessageContaining("A.Gas breaks its upward reserve");
    }
}
