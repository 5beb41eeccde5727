package org.flexfolio.runtime.redispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.model.AncillaryMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.results.SystemResult;

/** Systems small enough to redispatch by hand, in hours, on a market named M. */
final class Systems {
    private Systems() {}

    /** 100 MW at a cost of 50; it moves up for 80 and pays back 20. */
    static Generator gas() {
        return Generator.named("Gas").capacity(100).cost(50).upPrice(80).downPrice(20);
    }

    /** 50 MW at a cost of 100; it moves up for 200, from at least 10 MW, and a start costs 500. */
    static Generator peaker() {
        return Generator.named("Peaker")
                .capacity(50)
                .cost(100)
                .upPrice(200)
                .downPrice(0)
                .minOutput(10)
                .startCost(500);
    }

    static PowerSystem of(Zone... zones) {
        PowerSystem system = PowerSystem.named("Grid");
        for (Zone zone : zones) {
            system = system.add(zone);
        }
        return system;
    }

    static Scenario over(int hours, PowerSystem system) {
        return Scenario.of("S", Cases.grid(hours, Cases.HOUR), Cases.HERE)
                .system(system)
                .add(AncillaryMarket.named("M"))
                .gap(0);
    }

    static SystemResult run(Scenario scenario) {
        return new SystemResult(scenario, Redispatch.run(scenario, Cases.WINDOWS, share -> {}), 0, List.of());
    }

    static JsonElement at(SystemResult result, String key) {
        JsonElement element = result.summary();
        for (String part : key.split("\\.", -1)) {
            element = element.getAsJsonObject().get(part);
        }
        return element;
    }

    static void assertFigure(SystemResult result, String key, double wanted) {
        assertThat(at(result, key).getAsDouble()).as(key).isCloseTo(wanted, within(1e-5));
    }

    static double[] column(SystemResult result, String heading) {
        return IntStream.range(0, result.scenario().grid().steps())
                .mapToDouble(result.sections().stream()
                        .flatMap(section -> section.columns().stream())
                        .filter(column -> column.heading().equals(heading))
                        .findFirst()
                        .orElseThrow()
                        .values())
                .toArray();
    }
}
