package org.flexfolio.runtime.redispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Amount;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.OpenSheet;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.solve.ShortfallException;

/** Lets balances and reserves fall short in a window that has no schedule, to learn which one does. */
final class Shortfalls {
    /** What is given up first. */
    enum Rank {
        TERTIARY(1),
        SECONDARY(2),
        ENERGY(1000);

        private final double penalty;

        Rank(double penalty) {
            this.penalty = penalty;
        }
    }

    private record Slack(Amount amount, Rank rank, BinaryOperator<String> message, String hint) {}

    /** Less is a solver's rounding. */
    private static final double LEAST_MW = 1e-7;

    /** How much dearer the first step's shortfall is than the last one's, so that what can wait does. */
    private static final double HASTE = 0.01;

    private final OpenSheet sheet;
    private final TimeGrid grid;
    private final boolean allowed;
    private final List<Slack> slacks = new ArrayList<>();

    Shortfalls(OpenSheet sheet, TimeGrid grid, boolean allowed) {
        this.sheet = sheet;
        this.grid = grid;
        this.allowed = allowed;
    }

    /**
     * The MW by which something falls short; nothing unless that is allowed.
     *
     * @param message words it, given the power and the time
     */
    Amount of(Rank rank, BinaryOperator<String> message, IntToDoubleFunction most, String hint) {
        if (!allowed) {
            return Amount.NONE;
        }
        Amount amount = sheet.variable(new Label("shortfall", Integer.toString(slacks.size())), t -> 0, most);
        for (int t = 0; t < grid.steps(); t++) {
            sheet.pay(amount, t, rank.penalty * (1 + HASTE * (grid.steps() - t) / grid.steps()));
        }
        slacks.add(new Slack(amount, rank, message, hint));
        return amount;
    }

    /** The earliest of the gravest rank in a solution: a lesser one may only have given way to that. */
    Optional<ShortfallException> first(SpanModel model, double[] values, String lead) {
        return Stream.of(Rank.ENERGY, Rank.SECONDARY, Rank.TERTIARY)
                .flatMap(rank -> first(rank, model, values, lead).stream())
                .findFirst();
    }

    private Optional<ShortfallException> first(Rank rank, SpanModel model, double[] values, String lead) {
        List<Slack> ranked =
                slacks.stream().filter(slack -> slack.rank() == rank).toList();
        for (int t = 0; t < grid.steps(); t++) {
            for (Slack slack : ranked) {
                double mw = sheet.value(model, values, slack.amount(), t);
                if (mw > LEAST_MW) {
                    String time = grid.localStart(t).toLocalDateTime().toString();
                    return Optional.of(new ShortfallException(
                            lead + slack.message().apply(ShortfallException.show(mw), time), slack.hint()));
                }
            }
        }
        return Optional.empty();
    }
}
