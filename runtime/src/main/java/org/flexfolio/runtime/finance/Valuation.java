package org.flexfolio.runtime.finance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.solve.Method;

/**
 * A scenario's schedule, and its worth as an investment.
 *
 * @param appraisal present if the scenario has finance
 * @param doubtfulYears the simulated later years that lack their proof, or fall short of their reserves or rules
 */
public record Valuation(Conclusion conclusion, Optional<Appraisal> appraisal, List<Integer> doubtfulYears) {

    /** Solves the scenario, and its later years where they are simulated; {@link Clearing#of} says what it throws. */
    public static Valuation of(Scenario scenario, Method method, DoubleConsumer progress) {
        int runs = scenario.finance()
                .filter(finance -> finance.years() == Finance.Years.SIMULATED)
                .map(Finance::lifetime)
                .orElse(1);
        Conclusion first = Clearing.of(scenario, method, share -> progress.accept(share / runs));
        List<Boolean> sound = new ArrayList<>(List.of(true));
        Optional<Appraisal> appraisal = scenario.finance()
                .map(finance -> Appraisal.of(first.replay(), faded -> {
                    Conclusion later =
                            Clearing.of(faded, method, share -> progress.accept((sound.size() + share) / runs));
                    sound.add(later.isSound());
                    return later.replay();
                }));
        return new Valuation(
                first,
                appraisal,
                IntStream.rangeClosed(1, sound.size())
                        .filter(year -> !sound.get(year - 1))
                        .boxed()
                        .toList());
    }
}
