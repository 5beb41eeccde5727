package org.flexfolio.runtime.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.api.Test;

class DynamicAgreementTest {
    private static final Method DEFAULT = new Method(SolverChoice.AUTO, 1, false);

    /** For a longer search, set the system property {@code seeds}. */
    private static final int SEEDS = Integer.getInteger("seeds", 300);

    @Test
    void theDynamicProgrammeAgreesWithOnePieceAndRarelyGivesUp() {
        int feasible = 0;
        int dynamic = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomScenarios.lone(seed, 20);
            Optional<Result> found = AgreementTest.attempt(scenario.gap(seed % 4 == 0 ? 0.02 : 1e-7), DEFAULT);
            try {
                AgreementTest.assertAgree(found, AgreementTest.attempt(scenario.gap(1e-7), AgreementTest.BASELINE));
            } catch (AssertionError differs) {
                throw new AssertionError("seed " + seed, differs);
            }
            feasible += found.isPresent() ? 1 : 0;
            dynamic += found.filter(result -> result.outcome().solver().startsWith("dynamic"))
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(feasible).isGreaterThan(SEEDS / 2);
        assertThat(dynamic).isGreaterThan(feasible * 8 / 10);
    }
}
