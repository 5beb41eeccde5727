package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Interval;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;

/** Validation clears most formulas by their bounds, which must never hide a step at fault. */
class IntervalTest {
    private static final int PLANTS = 400;
    private static final int STEPS = 6;
    private static final List<String> FORMS = List.of(
            "(%s + %s)",
            "(%s - %s)",
            "(%s * %s)",
            "(%s / %s)",
            "min(%s, %s)",
            "max(%s, %s)",
            "abs(%s)",
            "(-%s)",
            "(if hour >= 3 then %s else %s)");

    private final Random random = new Random(3);

    private String formula(int depth) {
        if (depth > 0) {
            return FORMS.get(random.nextInt(FORMS.size()))
                    .formatted(formula(depth - 1), formula(random.nextInt(depth)));
        }
        int least = random.nextInt(8) - 5;
        return random.ints(STEPS, least, least + 4)
                .mapToObj(n -> n * 0.1)
                .toList()
                .toString();
    }

    @Test
    void boundsHoldEveryStepAndExactlyTheFormulasAtFaultAreReported() {
        StringBuilder text = new StringBuilder("portfolio P {\n");
        for (int i = 0; i < PLANTS; i++) {
            text.append("solar S%d { available = %s * 1 MW }\n".formatted(i, formula(1 + i % 4)));
        }
        Analysis analysis = Models.analyse(text + """
                }
                market day_ahead Spot { price = 10 EUR/MWh }
                scenario S for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-01T06:00 }
                """);
        ResolvedScenario scenario = analysis.scenarios().get(0);
        Sampler sampler = new Sampler(scenario.timing().orElseThrow().grid(), new DataFiles(), new Report());
        List<Instance> plants = scenario.portfolio().orElseThrow().children();
        List<String> faults = Models.faults(analysis);
        int cleared = 0;
        for (int i = 0; i < PLANTS; i++) {
            Term term = plants.get(i).term("available").orElseThrow();
            Signal values = sampler.sample(term).orElseThrow();
            Interval bounds = sampler.bound(term).orElseThrow();
            for (int t = 0; t < STEPS && !Double.isNaN(bounds.low()); t++) {
                assertThat(bounds.low() <= values.at(t) && values.at(t) <= bounds.high())
                        .as("%s holds %s", bounds, values.at(t))
                        .isTrue();
            }
            boolean sound = IntStream.range(0, STEPS).allMatch(t -> values.at(t) >= 0 && values.at(t) < 1e9);
            assertThat(faults.contains((i + 2) + " out-of-range")).isEqualTo(!sound);
            cleared += bounds.low() >= 0 ? 1 : 0;
        }
        assertThat(cleared).isBetween(PLANTS / 10, PLANTS - faults.size());
    }
}
