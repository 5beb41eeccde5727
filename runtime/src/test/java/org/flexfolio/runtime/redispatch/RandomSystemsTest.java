package org.flexfolio.runtime.redispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.redispatch.Systems.at;
import static org.flexfolio.runtime.redispatch.Systems.over;
import static org.flexfolio.runtime.redispatch.Systems.run;

import java.util.Random;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Wind;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.results.SystemResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each run also passes its replay and its audit, or it would throw. */
class RandomSystemsTest {
    private static final int HOURS = 2;

    static IntStream seeds() {
        return IntStream.range(0, 6);
    }

    private static Signal between(Random random, double least, double most) {
        return Signal.of(random.doubles(HOURS, least, most).toArray());
    }

    private static Zone zone(String name, Random random, boolean withStorage) {
        Zone zone = Zone.named(name)
                .demand(between(random, 40, 100))
                .imbalance(between(random, -12, 12))
                .unservedPrice(900)
                .add(Systems.gas().upPrice(between(random, 60, 120)).secondaryBand(6))
                .add(Systems.peaker().minUp(random.nextInt(3)).ramp(25).tertiaryBand(15))
                .add(Wind.named("Wind").available(between(random, 0, 15)).subsidy(10))
                .add(Generator.named("Dam")
                        .capacity(10)
                        .cost(45)
                        .upPrice(95)
                        .downPrice(5)
                        .inflow(between(random, 0, 8))
                        .volumeMax(15));
        Storage store = Storage.named("Bess")
                .power(StepTable.of(0.3, 4, 1, 8))
                .capacity(10)
                .efficiency(StepTable.of(0.5, 0.92, 1, 0.85))
                .socInitial(random.nextDouble())
                .secondaryBand(2)
                .add(Ageing.named("Bess").cycleLife(4000).replacementCost(80_000));
        return withStorage ? zone.add(store) : zone;
    }

    private static SystemResult solved(int seed, boolean withStorage) {
        Random random = new Random(seed);
        PowerSystem system = Systems.of(zone("A", random, withStorage), zone("B", random, false))
                .add(Line.named("L")
                        .between("A", "B")
                        .capacity(random.nextInt(30))
                        .reverseCapacity(10))
                .add(OperatingReserve.named("Fast")
                        .kindSecondary()
                        .up(between(random, 0, 10))
                        .down(5))
                .add(OperatingReserve.named("Near")
                        .zones("B")
                        .overLines(true)
                        .up(between(random, 0, 35))
                        .down(20))
                .add(OperatingReserve.named("Pool").up(between(random, 10, 45)));
        return run(over(HOURS, system));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void storageNeverRaisesADaysCostAndTheComparisonIsTheSystemWithoutIt(int seed) {
        SystemResult result = solved(seed, true);
        assertThat(at(result, "markets.M.saving").getAsDouble()).isGreaterThan(-1e-4);
        assertThat(at(result, "system.cost_without_storage").getAsDouble())
                .isCloseTo(at(solved(seed, false), "system.cost").getAsDouble(), within(1e-3));
    }
}
