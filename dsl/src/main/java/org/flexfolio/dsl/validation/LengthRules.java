package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Timing;
import org.flexfolio.dsl.scoping.Blocks;

/** Products, blocks, settlement periods and windows fit the scenario's step and each other. */
final class LengthRules {
    private final ResolvedScenario scenario;
    private final Instance settings;
    private final Samples samples;
    private final Report report;

    LengthRules(ResolvedScenario scenario, Samples samples, Report report) {
        this.scenario = scenario;
        this.settings = scenario.settings();
        this.samples = samples;
        this.report = report;
    }

    void check() {
        samples.grid().map(grid -> grid.step().toSeconds()).ifPresent(this::check);
    }

    private void check(long step) {
        Optional<Double> commit = checkWindow(step) ? settings.constant("commit") : Optional.empty();
        for (Instance market : scenario.markets()) {
            for (String property : List.of("product", "block", "period")) {
                market.kind()
                        .property(property)
                        .flatMap(known -> market.constant(property))
                        .filter(hours -> checkFit(market, property, hours, step))
                        .ifPresent(hours -> commit.ifPresent(span -> checkCommit(market, property, hours, span)));
            }
        }
        for (Instance intraday : scenario.markets(BlockKind.INTRADAY)) {
            scenario.markets(BlockKind.DAY_AHEAD).forEach(dayAhead -> checkNesting(intraday, dayAhead, step));
        }
    }

    /** A step that holds whole settlement periods has the same imbalance in each, so it settles them as one. */
    private boolean checkFit(Instance market, String property, double hours, long step) {
        boolean withinStep =
                property.equals("period") && Timing.isWholeSeconds(hours) && step % Timing.seconds(hours) == 0;
        if (withinStep || samples.fits(hours)) {
            return true;
        }
        Code code = property.equals("product") ? Code.PRODUCT_MISFIT : Code.BLOCK_MISFIT;
        String subject = length(market, property, hours);
        long seconds = Timing.seconds(hours);
        if (!isMultiple(hours, step)) {
            report.add(
                    code,
                    market.place(property),
                    subject + " is no whole number of steps of " + Times.duration(step),
                    "choose a step that divides the " + property);
        } else if (Times.DAY % seconds != 0 && seconds % Times.DAY != 0) {
            report.add(
                    code,
                    market.place(property),
                    subject + " does not divide a day",
                    "each day's first " + property + " starts at local midnight; take a part of a day, or whole days");
        } else {
            report.add(
                    code,
                    market.place(property),
                    subject + " does not start where a step starts",
                    "they start at local midnight and follow the clock; change 'from', or take a shorter step");
        }
        return false;
    }

    private void checkNesting(Instance intraday, Instance dayAhead, long step) {
        Optional<Double> fine = intraday.constant("product").filter(samples::fits);
        Optional<Double> coarse = dayAhead.statement("product").isEmpty()
                ? Optional.of(step / (double) Times.HOUR)
                : dayAhead.constant("product").filter(samples::fits);
        if (fine.isPresent() && coarse.isPresent() && !isMultiple(coarse.get(), Timing.seconds(fine.get()))) {
            String message = length(intraday, "product", fine.get()) + " does not divide "
                    + length(dayAhead, "product", coarse.get());
            report.add(
                    Code.PRODUCT_MISFIT,
                    intraday.place("product"),
                    message,
                    "intraday refines the day-ahead position, so its product is no longer");
        }
    }

    private boolean checkWindow(long step) {
        if (settings.statement("window").isEmpty()) {
            if (settings.statement("commit").isPresent() && Blocks.isWhole(settings.block())) {
                report.add(
                        Code.INVALID_WINDOW,
                        settings.place("commit"),
                        "commit needs a window",
                        "say how far each plan looks ahead, as in window = 2 day");
            }
            return false;
        }
        boolean sound = true;
        for (String property : List.of("window", "commit")) {
            Optional<Double> odd = settings.statement(property)
                    .flatMap(stated -> settings.constant(property))
                    .filter(hours -> !isMultiple(hours, step));
            odd.ifPresent(hours -> report.add(
                    Code.INVALID_WINDOW,
                    settings.place(property),
                    "the " + property + " of " + shown(hours) + " is no whole number of steps of "
                            + Times.duration(step),
                    "make it a multiple of the step"));
            sound &= odd.isEmpty();
        }
        Optional<Double> window = settings.constant("window");
        Optional<Double> commit = settings.constant("commit");
        if (window.isPresent() && commit.isPresent() && Timing.seconds(commit.get()) > Timing.seconds(window.get())) {
            String message = "commit (" + shown(commit.get()) + ") is longer than window (" + shown(window.get()) + ")";
            report.add(
                    Code.INVALID_WINDOW,
                    settings.place("commit"),
                    message,
                    "only what is planned can be carried out; shorten commit, or widen window");
            return false;
        }
        return sound;
    }

    private void checkCommit(Instance market, String property, double hours, double commit) {
        if (!isMultiple(commit, Timing.seconds(hours))) {
            String setting = settings.statement("commit").isPresent() ? "commit" : "window";
            String message =
                    length(market, property, hours) + " does not divide the " + setting + " of " + shown(commit);
            report.add(
                    Code.INVALID_WINDOW,
                    settings.place(setting),
                    message,
                    "a plan is carried out for whole " + property + "s; make " + setting + " a multiple of "
                            + shown(hours));
        }
    }

    private static boolean isMultiple(double hours, long seconds) {
        return Timing.isWholeSeconds(hours) && Timing.seconds(hours) % seconds == 0;
    }

    private static String length(Instance market, String property, double hours) {
        return market.name() + "'s " + property + " of " + shown(hours);
    }

    private static String shown(double hours) {
        return Quantities.show(hours, Dimension.TIME);
    }
}
