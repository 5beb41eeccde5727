package org.flexfolio.dsl.ide.diagram.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.dsl.ide.diagram.model.Problem;
import org.flexfolio.dsl.ide.diagram.scene.Colour;

/** The colours that mean the same in every diagram. */
final class Palette {
    static final Colour PAPER = new Colour(0xFFFFFF);
    static final Colour PANEL = new Colour(0xF8FAFC);
    static final Colour INK = new Colour(0x1E293B);
    static final Colour MUTED = new Colour(0x64748B);
    static final Colour WIRE = new Colour(0x94A3B8);
    static final Colour RULE = new Colour(0xD5DDE8);
    static final Colour GRID = new Colour(0x2F5FD0);
    static final Colour ERROR = new Colour(0xD92D20);
    static final Colour WARNING = new Colour(0xC76A00);

    private static final List<Colour> MARKETS = Stream.of(0x4F46E5, 0x0E8C9E, 0xB83280, 0x5B8A1E, 0x7A5230, 0x475569)
            .map(Colour::new)
            .toList();

    private Palette() {}

    /** Tells the markets of one scenario apart. */
    static Colour market(int position) {
        return MARKETS.get(position % MARKETS.size());
    }

    /** That of the worst problem. */
    static Optional<Colour> alarm(List<Problem> problems) {
        return problems.isEmpty()
                ? Optional.empty()
                : Optional.of(problems.stream().anyMatch(Problem::isError) ? ERROR : WARNING);
    }
}
