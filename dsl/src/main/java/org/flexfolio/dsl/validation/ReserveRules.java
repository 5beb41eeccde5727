package org.flexfolio.dsl.validation;

import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;

/** What calls a reserve makes sense: the frequency and its bands, or the activation. */
final class ReserveRules {
    private static final double NOMINAL_HZ = 50;
    private static final double WIDEST_DEVIATION_HZ = 5;
    private static final long SHORTEST_PRODUCT_SECONDS = 900;
    private static final double MILLI = 1e-3;

    private final ResolvedScenario scenario;
    private final Samples samples;
    private final Report report;

    ReserveRules(ResolvedScenario scenario, Samples samples, Report report) {
        this.scenario = scenario;
        this.samples = samples;
        this.report = report;
    }

    void check() {
        for (Instance market : scenario.markets(BlockKind.FCR)) {
            samples.of(market, "frequency").ifPresent(frequency -> checkFrequency(market, frequency));
            checkBands(market);
            if (!market.is("alert", "none")) {
                CompletenessRules.checkNeeded(market, "alert", "frequency", report);
            }
            if (market.term("frequency").isPresent()) {
                checkPriced(market, "frequency");
                checkCancelling(market);
            }
        }
        for (Instance market : scenario.markets(BlockKind.AFRR, BlockKind.MFRR)) {
            Stream.of("up", "down")
                    .filter(direction -> isCalled(market, direction))
                    .findFirst()
                    .map(direction -> direction
                            + (market.statement(direction + "_activation").isPresent() ? "_activation" : "_bid_price"))
                    .ifPresent(property -> checkPriced(market, property));
        }
    }

    /** A step's mean would hide a single wrong value, so each is looked at. */
    private void checkFrequency(Instance market, Signal frequency) {
        Optional<TimeGrid> grid = samples.grid().filter(steps -> !frequency.isConstant());
        if (grid.isEmpty()) {
            if (isWrong(frequency.at(0))) {
                refuseFrequency(market, frequency.at(0), "");
            }
            return;
        }
        boolean[] found = {false};
        frequency.walk(grid.get(), 0, (t, start, seconds, hertz) -> {
            if (!found[0] && isWrong(hertz)) {
                found[0] = true;
                refuseFrequency(
                        market, hertz, " at " + Times.text(start, grid.get().zone()));
            }
        });
    }

    /** What is no number at all is out of range, and reported as that. */
    private static boolean isWrong(double hertz) {
        return Double.isFinite(hertz) && Math.abs(hertz - NOMINAL_HZ) > WIDEST_DEVIATION_HZ;
    }

    private void refuseFrequency(Instance market, double hertz, String when) {
        String hint;
        if (!isWrong(hertz * MILLI) || !isWrong((hertz - NOMINAL_HZ) * MILLI)) {
            hint = "the numbers seem to be a whole frequency in mHz; give that unit, and add nothing";
        } else if (!isWrong(hertz / MILLI)) {
            hint = "the numbers seem to be in Hz, not in mHz; if they are deviations, add 50 Hz";
        } else if (!isWrong(hertz - NOMINAL_HZ)) {
            hint = "if 50 Hz is added to a whole frequency, leave it out; a deviation may be in mHz";
        } else {
            hint = "check the unit; a deviation needs 50 Hz added, as in 50 Hz + read(\"f.csv\", unit = \"mHz\")";
        }
        String message = market.name() + ".frequency is " + Quantities.number(hertz) + " Hz" + when
                + ", but must lie between 45 and 55 Hz";
        report.add(Code.WRONG_FREQUENCY, market.place("frequency"), message, hint);
    }

    private void checkBands(Instance market) {
        Optional<Double> dead = market.constant("deadband");
        Optional<Double> full = market.constant("full_activation");
        if (dead.isEmpty() || full.isEmpty()) {
            return;
        }
        String shown = "full_activation (" + Quantities.show(full.get(), Dimension.FREQUENCY) + ")";
        if (full.get() <= dead.get()) {
            String message = "in " + market.name() + ", " + shown + " is not above deadband ("
                    + Quantities.show(dead.get(), Dimension.FREQUENCY) + ")";
            Place place = market.place(market.statement("deadband").isPresent() ? "deadband" : "full_activation");
            report.add(
                    Code.INCONSISTENT_LIMITS,
                    place,
                    message,
                    "both are deviations from 50 Hz, usually 10 mHz and 200 mHz");
        } else if (full.get() > WIDEST_DEVIATION_HZ) {
            report.add(
                    Code.WRONG_FREQUENCY,
                    market.place("full_activation"),
                    "in " + market.name() + ", " + shown + " lies beyond any frequency between 45 and 55 Hz",
                    "it is a deviation from 50 Hz, usually 200 mHz");
        }
    }

    private boolean isCalled(Instance market, String direction) {
        return !market.constant(direction + "_bid").equals(Optional.of(0.0))
                && samples.of(market, direction + "_activation")
                        .filter(share -> samples.first(share::holdsAt, share).isPresent())
                        .isPresent();
    }

    private void checkPriced(Instance market, String property) {
        if (scenario.markets().stream().allMatch(each -> each.kind().isReserve())) {
            String message =
                    market.name() + "'s energy moves the soc, and without an energy market it is restored for free";
            report.add(
                    Code.FREE_ENERGY,
                    market.place(property),
                    message,
                    "add a day_ahead, intraday or imbalance market to the scenario");
        }
    }

    private void checkCancelling(Instance market) {
        boolean fine = samples.grid()
                .filter(grid -> grid.step().toSeconds() < SHORTEST_PRODUCT_SECONDS)
                .isPresent();
        if (fine
                && !scenario.markets(BlockKind.DAY_AHEAD).isEmpty()
                && scenario.markets(BlockKind.INTRADAY, BlockKind.IMBALANCE).isEmpty()) {
            report.add(
                    Code.CANCELLED_RESPONSE,
                    market.place("frequency"),
                    "trading anew at each step can cancel " + market.name()
                            + "'s response, which understates cycles and losses",
                    "give the day-ahead market a product, and add an imbalance market");
        }
    }
}
