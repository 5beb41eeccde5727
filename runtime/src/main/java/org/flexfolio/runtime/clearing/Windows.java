package org.flexfolio.runtime.clearing;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.InfeasibleException;

/** Limited foresight: plans a window, carries out its first part, and plans again. No plan sees anything beyond its window. */
final class Windows {
    private final Desk desk;
    private final Prospect prospect;
    private final Situation actual;
    private final Stages whole;
    private final TimeGrid grid;
    private final long[] commits;
    private final int commitsAhead;
    private final long restSeconds;
    private final BitSet inside = new BitSet();

    /** It is planned up to the horizon, and carried out until an earlier step. */
    private record Window(int from, int until, int horizon) {}

    private Windows(Desk desk, Prospect prospect) {
        this.desk = desk;
        this.prospect = prospect;
        actual = prospect.actual();
        whole = new Stages(new Schedule(actual.scenario()), new Schedule(actual.scenario()));
        grid = actual.grid();
        long period =
                grid.start(grid.steps()) - grid.start(0) + Duration.ofDays(1).toSeconds();
        long window = Math.round(actual.scenario().window() * 3600);
        long commit = Math.round(actual.scenario().commit() * 3600);
        commits = grid.cut(commit, grid.steps());
        commitsAhead = (int) Math.min(window / commit, grid.steps());
        restSeconds = Math.min(window % commit, period);
        Stream.concat(
                        actual.venues().stream().map(Venue::products),
                        actual.reserves().stream()
                                .map(reserve -> reserve.rules().blocks()))
                .filter(products -> !products.areSteps(grid))
                .forEach(products ->
                        products.on(grid).forEach(product -> inside.set(product.from() + 1, product.until())));
    }

    static Stages clear(Desk desk, Prospect prospect, DoubleConsumer progress) {
        return new Windows(desk, prospect).roll(progress);
    }

    private Stages roll(DoubleConsumer progress) {
        History history = new History(actual.scenario(), whole.schedule());
        Optional<Window> previous = Optional.empty();
        int from = 0;
        while (from < grid.steps()) {
            Window window = windowAt(from, history);
            try {
                carryOut(window, history, List.of());
            } catch (InfeasibleException infeasible) {
                History stuck = history;
                history = previous.flatMap(before -> allowingForFade(before, window, stuck))
                        .orElseThrow(() -> infeasible.shifted(window.from()));
            }
            previous = Optional.of(window);
            from = window.until();
            progress.accept((double) from / grid.steps());
        }
        return whole;
    }

    private Window windowAt(int from, History history) {
        int found = Arrays.binarySearch(commits, grid.start(from));
        int commit = found >= 0 ? found : -found - 2;
        // A product is bid once, so a commitment that would end inside one lasts until its end.
        int until = Math.min(history.nextFade(from), inside.nextClearBit(stepAt(commits[commit + 1])));
        int horizon = stepAt(commits[Math.min(commit + commitsAhead, commits.length - 1)] + restSeconds);
        return new Window(from, until, Math.max(until, horizon));
    }

    private void carryOut(Window window, History history, List<Requirement> further) {
        Stages cleared = Stages.clear(
                desk,
                prospect.map(situation -> history.window(situation, window.from(), window.horizon(), further)),
                (double) (grid.steps() - window.from()) / (window.until() - window.from()),
                share -> {});
        whole.plan().paste(cleared.plan(), window.from(), window.until());
        whole.schedule().paste(cleared.schedule(), window.from(), window.until());
        history.pass(window.from(), window.until());
    }

    /**
     * A plan does not see the fade of its own day, so it may leave just too little charge, or room, for the next. This
     * carries out both windows again, with the stores a little fuller between them, or else a little emptier.
     */
    private Optional<History> allowingForFade(Window before, Window window, History stuck) {
        for (List<Requirement> margins : stuck.marginsForFade(before.from(), before.until(), before.horizon())) {
            History history = new History(actual.scenario(), whole.schedule());
            if (before.from() > 0) {
                history.pass(0, before.from());
            }
            try {
                carryOut(before, history, margins);
                carryOut(window, history, List.of());
                return Optional.of(history);
            } catch (InfeasibleException stillStuck) {
                // If neither way helps, the first failure is the one to report.
            }
        }
        return Optional.empty();
    }

    /** The first step that starts at or after a time, or the period's end. */
    private int stepAt(long time) {
        int t = (int)
                Math.min(grid.steps(), (time - grid.start(0)) / grid.step().toSeconds());
        while (t > 0 && grid.start(t - 1) >= time) {
            t--;
        }
        while (t < grid.steps() && grid.start(t) < time) {
            t++;
        }
        return t;
    }
}
