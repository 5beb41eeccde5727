package org.flexfolio.runtime.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.assertAllClose;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RainflowTest {
    @Test
    void theStandardsExampleHasItsCounts() {
        Map<Double, Double> counts = new TreeMap<>();
        Rainflow.count(
                new double[] {-2, 1, -3, 5, -1, 3, -4, 4, -2},
                (range, cycles) -> counts.merge(range, cycles, Double::sum));
        assertThat(counts).isEqualTo(Map.of(3.0, 0.5, 4.0, 1.5, 6.0, 0.5, 8.0, 1.0, 9.0, 0.5));
    }

    @Test
    void restsAndSlopesAreNoTurns() {
        assertAllClose(
                Rainflow.byDepth(DoubleStream.of(0, 0, 0.5, 0.5, 1, 0.7, 0.7 + 1e-12, 0.7, 1, 0)),
                0,
                0,
                1,
                0,
                0,
                0,
                0,
                0,
                0,
                1);
        assertThat(Rainflow.byDepth(DoubleStream.of(0.5, 0.5))).containsOnly(0);
    }
}
