package org.flexfolio.runtime.program;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    @Test
    void workThatOverstaysEndsInAFailure() {
        Semaphore never = new Semaphore(0);
        assertThatThrownBy(() -> Watchdog.guard("stuck", 0, watchdog -> {
                    watchdog.expectWithin(0.01);
                    never.acquireUninterruptibly();
                    return "a late result";
                }))
                .isInstanceOf(SolverException.class)
                .hasMessage("stuck stopped responding");
        never.release();
    }
}
