package org.flexfolio.data.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignalTest {
    private static final Signal RISING = Signal.of(new double[] {-1, 2, 3});

    private static double[] values(Signal signal) {
        return IntStream.range(0, 3).mapToDouble(signal::at).toArray();
    }

    @Test
    void aConstantAppliesToEveryStep() {
        assertThat(values(Signal.of(10).minus(RISING.abs()).times(2).min(16))).containsExactly(16, 16, 14);
        assertThat(Signal.of(1).plus(2).isConstant()).isTrue();
        assertThat(RISING.times(0).isConstant()).isFalse();
    }

    @Test
    void roundingDoesNotDecideAComparison() {
        Signal sum = Signal.of(0.1).plus(0.2);
        assertThat(sum.equalTo(0.3).holdsAt(0)).isTrue();
        assertThat(sum.greaterThan(0.3).holdsAt(0)).isFalse();
        assertThat(sum.lessThan(Double.POSITIVE_INFINITY).holdsAt(0)).isTrue();
    }

    @Test
    void choosesStepByStep() {
        Signal middle = RISING.atLeast(2).and(RISING.equalTo(3).not());
        assertThat(values(middle.choose(Signal.of(7), RISING.negated()))).containsExactly(1, 7, -3);
    }

    @Test
    void signalsOfDifferentGridsDoNotMix() {
        assertThatIllegalArgumentException().isThrownBy(() -> RISING.plus(Signal.of(new double[2])));
    }
}
