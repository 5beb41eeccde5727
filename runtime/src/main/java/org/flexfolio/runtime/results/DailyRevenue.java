package org.flexfolio.runtime.results;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.forecast.Sample;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;

/**
 * The markets' revenue on each whole local day, per MW (van Eck 6.3).
 *
 * @param mw the stores' power; without stores, the plants'
 * @param representative the first of the days that lie closest to the mean
 */
record DailyRevenue(double mw, int days, Sample perMw, LocalDate representative) {
    private static final double ROUNDING = 1e-9;

    /** Empty without a whole day, or without the power to divide by, which a large group of homes does not keep. */
    static Optional<DailyRevenue> of(Replay replay) {
        TimeGrid grid = replay.scenario().grid();
        List<Span> days = grid.spans(Period.DAY).stream()
                .filter(day -> Math.abs(day.share() - 1) < ROUNDING)
                .toList();
        double mw = power(replay.scenario());
        if (days.isEmpty() || mw == 0 || !replay.homes().groups().isEmpty()) {
            return Optional.empty();
        }
        double[] revenues = days.stream()
                .mapToDouble(day -> IntStream.range(day.from(), day.until())
                                .mapToDouble(replay::marketRevenue)
                                .sum()
                        / mw)
                .toArray();
        Sample sample = new Sample(Arrays.stream(revenues));
        double mean = sample.mean();
        int closest = 0;
        for (int day = 1; day < revenues.length; day++) {
            closest = Math.abs(revenues[day] - mean) < Math.abs(revenues[closest] - mean) - ROUNDING * Math.abs(mean)
                    ? day
                    : closest;
        }
        return Optional.of(new DailyRevenue(
                mw,
                days.size(),
                sample,
                grid.localStart(days.get(closest).from()).toLocalDate()));
    }

    private static double power(Scenario scenario) {
        double stores = 0;
        double plants = 0;
        for (Placed<Member> placed : scenario.portfolio().everything()) {
            if (placed.member() instanceof Storage storage) {
                stores += highest(storage.dischargePower(), scenario);
            } else if (placed.member() instanceof Renewable plant) {
                plants += Double.isFinite(plant.rated()) ? plant.rated() : highest(plant.available(), scenario);
            } else if (placed.member() instanceof Generator plant) {
                plants += highest(plant.capacity(), scenario);
            }
        }
        return stores > 0 ? stores : plants;
    }

    private static double highest(Signal mw, Scenario scenario) {
        return IntStream.range(0, scenario.grid().steps())
                .mapToDouble(mw::at)
                .max()
                .orElse(0);
    }
}
