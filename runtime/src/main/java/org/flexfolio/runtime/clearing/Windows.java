package org.flexfolio.runtime.clearing;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.InfeasibleException;

/** Limited foresight: plans a window, carries out its first part, and plans again. No plan sees anything beyond its window. */
final class Windows {
    private final Situation actual;
    private final TimeGrid grid;
    private final long[] commits;
    private final int commitsAhead;
    private final long restSeconds;
    private final BitSet inside = new BitSet();

    private Windows(Situation actual) {
        this.actual = actual;
        grid = actual.grid();
        long whole =
                grid.start(grid.steps()) - grid.start(0) + Duration.ofDays(1).toSeconds();
        long window = Math.round(actual.scenario().window() * 3600);
        long commit = Math.round(actual.scenario().commit() * 3600);
        commits = grid.cut(commit, grid.steps());
        commitsAhead = (int) Math.min(window / commit, grid.steps());
        restSeconds = Math.min(window % commit, whole);
        Stream.concat(
                        actual.venues().stream().map(Venue::products),
                        actual.reserves().stream()
                                .map(reserve -> reserve.rules().blocks()))
                .filter(products -> !products.areSteps(grid))
                .forEach(products ->
                        products.on(grid).forEach(product -> inside.set(product.from() + 1, product.until())));
    }

    static Stages clear(Desk desk, Prospect prospect, DoubleConsumer progress) {
        return new Windows(prospect.actual()).roll(desk, prospect, progress);
    }

    private Stages roll(Desk desk, Prospect prospect, DoubleConsumer progress) {
        Stages whole = new Stages(new Schedule(actual.scenario()), new Schedule(actual.scenario()));
        History history = new History(actual.scenario(), whole.schedule());
        int from = 0;
        while (from < grid.steps()) {
            int found = Arrays.binarySearch(commits, grid.start(from));
            int commit = found >= 0 ? found : -found - 2;
            // A product is bid once, so a commitment that would end inside one lasts until its end.
            int until = Math.min(history.nextFade(from), inside.nextClearBit(stepAt(commits[commit + 1])));
            int horizon =
                    Math.max(until, stepAt(commits[Math.min(commit + commitsAhead, commits.length - 1)] + restSeconds));
            int start = from;
            try {
                Stages window = Stages.clear(
                        desk,
                        prospect.map(situation -> history.window(situation, start, horizon)),
                        (double) (grid.steps() - from) / (until - from),
                        share -> {});
                whole.plan().paste(window.plan(), from, until);
                whole.schedule().paste(window.schedule(), from, until);
            } catch (InfeasibleException infeasible) {
                throw infeasible.shifted(from);
            }
            history.pass(from, until);
            from = until;
            progress.accept((double) until / grid.steps());
        }
        return whole;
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
