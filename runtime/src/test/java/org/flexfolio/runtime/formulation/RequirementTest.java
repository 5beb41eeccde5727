package org.flexfolio.runtime.formulation;

import static org.flexfolio.runtime.Cases.assertInfeasible;
import static org.flexfolio.runtime.Cases.assertProfit;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.spot;

import java.time.Duration;
import org.flexfolio.data.time.Period;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Total;
import org.junit.jupiter.api.Test;

class RequirementTest {
    private static final Linear DISCHARGE = Linear.discharge("G.B");
    private static final Scenario TWO_DAYS =
            spot(Duration.ofHours(12), Cluster.named("G").add(battery()), 0, 10, 0, 100);

    @Test
    void holdsOnlyWhereItsConditionDoes() {
        assertProfit(TWO_DAYS.require(Linear.soc("G.B").atLeast(Linear.of(0.5)).when(each(0, 1, 0, 0))), 210);
    }

    @Test
    void aTotalHoldsOverThePeriodOrOverEachDay() {
        assertProfit(TWO_DAYS.require(DISCHARGE.total().atMost(Total.of(1))), 100);
        assertProfit(TWO_DAYS.require(DISCHARGE.total().atMost(Total.of(1)).per(Period.DAY)), 110);
    }

    @Test
    void aPartOfAPeriodGetsTheWholeBound() {
        assertProfit(TWO_DAYS.require(DISCHARGE.total().atMost(Total.of(3)).per(Period.MONTH)), 210);
    }

    @Test
    void aPeriodWithoutACountedStepHasNoRule() {
        assertProfit(
                TWO_DAYS.require(DISCHARGE
                        .total()
                        .equalTo(Total.of(1))
                        .when(each(0, 0, 0, 1))
                        .per(Period.DAY)),
                120);
    }

    @Test
    void aRuleMayJoinClusters() {
        Scenario two =
                TWO_DAYS.portfolio(TWO_DAYS.portfolio().add(Cluster.named("H").add(battery())));
        assertProfit(two.require(Linear.exports("G").plus(Linear.exports("H")).atMost(Linear.of(0.25))), 330);
    }

    @Test
    void importCannotBeMadeUpByExportingItAgain() {
        Scenario one = spot(Cluster.named("G").add(battery().socInitial(0.5)), 10);
        assertInfeasible(one.require(Linear.imports("G").atLeast(Linear.of(0.1))));
        assertInfeasible(one.require(Linear.charge("G.B").atLeast(Linear.of(0.1))));
    }

    @Test
    void aRuleWithoutDecisionsIsStillChecked() {
        assertInfeasible(TWO_DAYS.require(Linear.of(2).atMost(Linear.of(1))));
    }

    @Test
    void aChoiceTakesEachStepsBranch() {
        Linear limited = Linear.choose(each(0, 0, 0, 1), DISCHARGE.times(12), Linear.of(0));
        assertProfit(TWO_DAYS.require(limited.atMost(Linear.of(1))), 120);
    }
}
