package org.flexfolio.dsl.ide.diagram.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Timing;
import org.flexfolio.dsl.resolve.Value;

/** Works out what each series of a scenario's markets covers. */
final class Timelines {
    private final Sampler sampler;
    private final TimeGrid grid;
    private final Timeline.Stretch period;

    Timelines(Sampler sampler) {
        this.sampler = sampler;
        this.grid = sampler.grid();
        this.period = new Timeline.Stretch(grid.start(0), grid.start(grid.steps()));
    }

    /** {@code nodes} are those of the {@code markets}. */
    Timeline of(List<Instance> markets, List<Node> nodes) {
        List<Timeline.Bar> bars = new ArrayList<>();
        for (int i = 0; i < markets.size(); i++) {
            Instance market = markets.get(i);
            for (Row row : nodes.get(i).rows()) {
                if (row.standing() != Row.Standing.DEFAULT
                        && market.kind().property(row.property()).orElseThrow().varies()) {
                    bars.addAll(bars(i, row, market.value(row.property())));
                }
            }
        }
        return new Timeline(grid.zone(), period, bars);
    }

    private List<Timeline.Bar> bars(int market, Row row, Value value) {
        if (value instanceof Value.Word) {
            return List.of();
        }
        if (!(value instanceof Term term)) {
            return List.of(unknown(market, row, row.value()));
        }
        List<Timeline.Bar> bars = new ArrayList<>();
        for (Term part : Terms.within(term)) {
            if (part.form() instanceof Form.Read read) {
                bars.add(bar(market, row, part, read));
            } else if (part.form() instanceof Form.Listed list) {
                String origin = "a list of " + list.values().size();
                bars.add(bar(market, row, origin, part, List.of(new Timeline.Stretch(period.from(), end(list)))));
            }
        }
        String origin = term.isConstant() ? "constant" : "by the calendar";
        return bars.isEmpty()
                        && (!term.isConstant() || !term.dimension().currencies().isEmpty())
                ? List.of(bar(market, row, origin, term, List.of(period)))
                : bars;
    }

    private Timeline.Bar bar(int market, Row row, Term term, Form.Read read) {
        String files = read.files().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "));
        if (read.replay().isPresent()) {
            String origin = read.replay().get().year() + " replayed, " + files;
            return sampler.sample(term).isPresent()
                    ? bar(market, row, origin, term, List.of(period))
                    : unknown(market, row, origin);
        }
        long[] edges = read.reading().covered();
        List<Timeline.Stretch> covered = IntStream.range(0, edges.length / 2)
                .mapToObj(i -> new Timeline.Stretch(edges[2 * i], edges[2 * i + 1]))
                .toList();
        return bar(market, row, files, term, covered);
    }

    private Timeline.Bar bar(int market, Row row, String origin, Term term, List<Timeline.Stretch> covered) {
        List<Timeline.Stretch> lacking = new ArrayList<>();
        long reached = period.from();
        for (Timeline.Stretch stretch : covered) {
            if (stretch.from() > reached && reached < period.until()) {
                lacking.add(new Timeline.Stretch(reached, Math.min(stretch.from(), period.until())));
            }
            reached = Math.max(reached, stretch.until());
        }
        if (reached < period.until()) {
            lacking.add(new Timeline.Stretch(reached, period.until()));
        }
        Timeline.State state = lacking.isEmpty()
                ? Timeline.State.COMPLETE
                : sampler.sample(term).isPresent() ? Timeline.State.FILLED : Timeline.State.INCOMPLETE;
        return new Timeline.Bar(market, row, origin, state, covered, lacking);
    }

    private static Timeline.Bar unknown(int market, Row row, String origin) {
        return new Timeline.Bar(market, row, origin, Timeline.State.UNKNOWN, List.of(), List.of());
    }

    private long end(Form.Listed list) {
        int count = list.values().size();
        if (list.each().isEmpty()) {
            return grid.start(Math.min(count, grid.steps()));
        }
        long[] cuts = grid.cut(Math.max(1, Timing.seconds(list.each().get().constant())), count);
        return cuts[cuts.length - 1];
    }
}
