package org.flexfolio.runtime.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.explain.Cure.Effect;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.api.Test;

/** Explanations come from windows on lp_solve; what they claim is checked on the plain formulation in one piece. */
class RandomConflictsTest {
    private static final int MODELS = Integer.getInteger("models", 16);
    private static final Method ONE_PIECE = new Method(SolverChoice.LP_SOLVE, 1, true);

    static Optional<InfeasibleException> failure(Scenario scenario, Method method) {
        try {
            Result.of(scenario, method);
            return Optional.empty();
        } catch (InfeasibleException none) {
            return Optional.of(none);
        }
    }

    private static boolean holds(Setup setup, Stretch stretch) {
        try (Optimiser optimiser = new Optimiser(setup.scenario(), ONE_PIECE)) {
            optimiser.solve(stretch.of(setup).stage(), share -> {});
            return true;
        } catch (InfeasibleException none) {
            return false;
        }
    }

    private static Setup setup(Scenario scenario) {
        Stage stage = Clearing.firstStage(scenario, ONE_PIECE);
        return Setup.of(stage, stage.situation());
    }

    @Test
    void aScheduleSurvivesEveryLiftingAndFitsEveryStretch() {
        int feasible = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Scenario scenario = RandomModels.of(seed);
            if (failure(scenario, ONE_PIECE).isEmpty()) {
                feasible++;
                Setup setup = setup(scenario);
                List<Condition> all = Conditions.of(scenario, Sources.NONE);
                Random random = new Random(seed);
                for (int trial = 0; trial < 6; trial++) {
                    int from = random.nextInt(setup.steps());
                    Stretch stretch = new Stretch(from, random.nextInt(from, setup.steps()) + 1);
                    List<Condition> kept =
                            all.stream().filter(each -> random.nextInt(4) > 0).toList();
                    assertThat(holds(Condition.keeping(setup, all, kept), stretch))
                            .as("seed %d, %s, %s", seed, stretch, kept)
                            .isTrue();
                }
            }
        }
        assertThat(feasible).isGreaterThan(MODELS / 5);
    }

    @Test
    void theSetIsIrreducibleTheTimeTheFirstAndEachCureTheLeast() {
        int cured = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Scenario scenario = RandomModels.of(seed);
            Method method = seed % 2 == 0 ? Cases.WINDOWS : new Method(SolverChoice.AUTO, 1, false);
            Optional<InfeasibleException> failure = failure(scenario, method);
            if (failure.isPresent()) {
                Optional<Conflict> conflict = Conflict.find(scenario, Sources.NONE, method, failure.get());
                assertThat(conflict).as("seed %d", seed).isPresent();
                checkSet(scenario, conflict.get(), "seed " + seed);
                cured += checkCures(scenario, conflict.get(), ONE_PIECE, "seed " + seed) > 0 ? 1 : 0;
            }
        }
        assertThat(cured).isGreaterThan(MODELS / 5);
    }

    @Test
    void underAWindowEachCureCures() {
        int blamed = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Scenario foreseen = RandomModels.of(seed);
            Scenario scenario = foreseen.window(2 * foreseen.grid().hours(0));
            Optional<InfeasibleException> failure = failure(scenario, Cases.WINDOWS);
            if (failure.isPresent()
                    && (seed % 4 == 0 || failure(foreseen, ONE_PIECE).isEmpty())) {
                Optional<Conflict> conflict = Conflict.find(scenario, Sources.NONE, Cases.WINDOWS, failure.get());
                assertThat(conflict).as("seed %d", seed).isPresent();
                checkCures(scenario, conflict.get(), Cases.WINDOWS, "seed " + seed);
                boolean blames = conflict.get().members().toString().contains("window");
                assertThat(blames || failure(foreseen, ONE_PIECE).isPresent())
                        .as("seed %d", seed)
                        .isTrue();
                blamed += blames ? 1 : 0;
            }
        }
        assertThat(blamed).isPositive();
    }

    private static void checkSet(Scenario scenario, Conflict conflict, String seed) {
        Setup setup = setup(scenario);
        List<Condition> all = Conditions.of(scenario, Sources.NONE);
        List<Condition> members = all.stream()
                .filter(each -> conflict.members().stream()
                        .anyMatch(member -> member.name().equals(each.name())))
                .toList();
        int until = conflict.steps().until();
        assertThat(until == 1 || holds(setup, new Stretch(0, until - 1)))
                .as(seed)
                .isTrue();
        assertThat(holds(Condition.keeping(setup, all, members), conflict.steps()))
                .as(seed)
                .isFalse();
        for (Condition member : members) {
            List<Condition> rest =
                    members.stream().filter(each -> !each.equals(member)).toList();
            assertThat(holds(Condition.keeping(setup, all, rest), new Stretch(0, until)))
                    .as("%s without %s", seed, member)
                    .isTrue();
        }
    }

    private static int checkCures(Scenario scenario, Conflict conflict, Method method, String seed) {
        int cures = 0;
        for (Cure cure : conflict.cures()) {
            boolean solved =
                    failure(cure.lever().moved(scenario, cure.amount()), method).isEmpty();
            assertThat(solved).as("%s: %s", seed, cure.wording()).isEqualTo(cure.effect() == Effect.CURES);
            double less = cure.lever().below(cure.amount());
            assertThat(failure(cure.lever().moved(scenario, less), method))
                    .as("%s: less than %s", seed, cure.wording())
                    .isPresent();
            cures += solved ? 1 : 0;
        }
        return cures;
    }
}
