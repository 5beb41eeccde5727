package org.flexfolio.runtime.formulation;

import static org.flexfolio.runtime.Cases.assertProfit;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.spot;

import org.flexfolio.runtime.model.Generator;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final Generator GAS = Generator.named("Gas").capacity(10).cost(50);

    @Test
    void runsWhenThePriceCoversItsCost() {
        assertProfit(spot(GAS, 40, 60, 70), 300);
    }

    @Test
    void startsOffAndPaysForEachStart() {
        assertProfit(spot(GAS.minOutput(5).startCost(30), 60, 0, 60), 200 - 60);
        assertProfit(spot(GAS.minOutput(5).startCost(30), 60, 49, 60), 200 - 30 - 5);
    }

    @Test
    void staysOnForItsMinimumTimeUnlessThePeriodEnds() {
        assertProfit(spot(GAS.minOutput(5).minUp(2.5), 100, 40, 40, 40), 500 - 100);
        assertProfit(spot(GAS.minOutput(5).minUp(3), 0, 0, 0, 100), 500);
    }

    @Test
    void staysOffForItsMinimumTime() {
        assertProfit(spot(GAS.minOutput(10).minDown(2), 70, 0, 60, 60), 200 + 100);
    }

    @Test
    void theFirstStepHasNoRampLimit() {
        assertProfit(spot(GAS.ramp(4), 100, 40, 40), 500 - 60 - 20);
    }

    @Test
    void aStartMayJumpToTheMinimumAndAStopFromIt() {
        assertProfit(spot(GAS.ramp(1).minOutput(5), -900, 60, 60, 60, -900), (5 + 6 + 5) * 10);
    }

    @Test
    void itIsOffWhileItsCapacityIsBelowItsMinimum() {
        assertProfit(spot(GAS.capacity(each(10, 4)).minOutput(5), 60, 60), 100);
    }
}
