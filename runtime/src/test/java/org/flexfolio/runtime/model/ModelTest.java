package org.flexfolio.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.spot;

import org.junit.jupiter.api.Test;

class ModelTest {
    private static void assertRefused(Runnable building, String words) {
        assertThatThrownBy(building::run)
                .isInstanceOf(InvalidModelException.class)
                .hasMessageContaining(words);
    }

    @Test
    void settersRefuseNonsense() {
        assertRefused(() -> battery().capacity(-1), "B.capacity is -1.0");
        assertRefused(() -> battery().power(Double.NaN), "B.power is NaN");
        assertRefused(() -> battery().efficiency(0), "above 0");
        assertRefused(() -> battery().socMax(90), "between 0 and 100 %");
        assertRefused(() -> Site.named("Home").add(battery()).add(battery()), "already holds");
        assertRefused(() -> Load.named("a.b"), "no name");
        assertRefused(() -> spot(battery(), 1).add(FixedPriceMarket.named("Retail")), "Spot");
    }

    @Test
    void theCheckNamesTheStepAtFault() {
        assertRefused(spot(battery(), 1, Double.NaN)::check, "Spot.price at 2024-01-01T01:00Z");
        assertRefused(spot(battery().socMin(each(0, 0.6)).socMax(0.5), 1, 2)::check, "soc_min at 2024-01-01T01:00Z");
        assertRefused(spot(battery().power(each(1, 1)), 1, 2, 3)::check, "fewer values");
    }

    @Test
    void theCheckFindsWhatIsMissing() {
        assertRefused(spot(Storage.named("B").capacity(1).chargePower(1), 1)::check, "B has no discharge_power");
        assertRefused(spot(battery(), 1).require(Linear.output("B").atMost(Linear.of(1)))::check, "no B.output");
    }

    @Test
    void aSetterLeavesTheOriginalAlone() {
        Storage original = battery();
        assertThat(original.capacity(5).capacity()).isEqualTo(5);
        assertThat(original.capacity()).isEqualTo(2);
    }
}
