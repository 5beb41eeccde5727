package org.flexfolio.runtime.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.spot;

import java.util.List;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.model.AfrrMarket;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.ReserveRun;
import org.flexfolio.runtime.results.Result;
import org.junit.jupiter.api.Test;

class ReactiveRuleTest {
    private static final Storage STORE =
            Storage.named("B").power(4).capacity(24).socInitial(0.7);
    private static final AfrrMarket RULE =
            AfrrMarket.named("A").dispatchReactive().block(24).bidStep(0);

    @Test
    void bidsCouldBeKeptUpForTheWholeBlock() {
        List<ReserveRun> bids =
                run(scenario(grid(24, HOUR), STORE).add(RULE)).replay().reserves();
        assertClose(bids.get(0).bid(0), 0.7);
        assertClose(bids.get(1).bid(0), 0.3);
        assertClose(
                run(scenario(grid(24, HOUR), STORE).add(RULE.participation(10)))
                        .replay()
                        .reserves()
                        .get(0)
                        .bid(0),
                4);
    }

    @Test
    void beyondASoftBoundItWaitsForTheBestPrice() {
        Result result = run(spot(STORE.socInitial(0.25), 50, 40, 10, 30, 0, 0).add(RULE));
        assertAllClose(result.outcome().schedule().charge("B"), 0, 0, 4, 2, 0, 0);
        assertThat(result.status()).isEqualTo("simulated");
    }

    @Test
    void atAHardBoundItTradesAtOnce() {
        assertAllClose(
                run(spot(STORE.socInitial(0.95), 10, 10, 10, 90).add(RULE))
                        .outcome()
                        .schedule()
                        .discharge("B"),
                4,
                4,
                2.8,
                0);
    }

    @Test
    void aCallOnAnEmptyStoreIsCounted() {
        Result result = run(spot(STORE.capacity(6).socInitial(0.5), 1)
                .add(RULE.participation(100).upActivation(1).upEnergyPrice(10)));
        assertClose(result.replay().reserves().get(0).missed(0), 1);
        assertClose(result.replay().profit(), 30);
        assertThat(result.warnings()).extracting(Fault::code).containsExactly("undelivered");
    }
}
