package org.flexfolio.runtime.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.runtime.dynamic.Frontier.Way;
import org.junit.jupiter.api.Test;

class FrontierTest {
    /** Whole numbers make ties, shared corners and single points common. */
    private static Curve curve(SplittableRandom random) {
        int from = random.nextInt(10);
        Curve curve = Curve.line(from, from + random.nextInt(4), random.nextInt(-3, 4));
        for (int n = random.nextInt(3); n > 0; n--) {
            curve = curve.before(Curve.line(-random.nextInt(3), 0, random.nextInt(-3, 4)));
        }
        return curve.shifted(0, random.nextInt(10));
    }

    private static double best(List<Way> ways, double x) {
        return ways.stream()
                .map(Way::worth)
                .filter(curve -> curve.low() - 1e-9 <= x && x <= curve.high() + 1e-9)
                .mapToDouble(curve -> curve.at(x))
                .max()
                .orElse(-1e9);
    }

    @Test
    void theBestOfAllStaysTheSameAndCopiesGo() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Way> ways = Stream.generate(() -> new Way(curve(random), null))
                    .limit(random.nextInt(1, 12))
                    .toList();
            List<Way> kept = new Frontier(1e-11)
                    .of(Stream.concat(ways.stream(), ways.stream()).toList());
            assertThat(kept.size()).isLessThanOrEqualTo(ways.size());
            for (double x = 0; x <= 18; x += 0.125) {
                assertThat(best(kept, x)).isCloseTo(best(ways, x), within(1e-7));
            }
        }
    }

    @Test
    void aCurveBeforeAMoveIsTheBestOverAllMoves() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 300; trial++) {
            Curve later = curve(random);
            Curve move = curve(random).shifted(-5, 0);
            Curve worth = later.before(move);
            for (int z = (int) worth.low(); z <= worth.high(); z++) {
                int state = z;
                double most = IntStream.rangeClosed((int) move.low(), (int) move.high())
                        .filter(x -> later.low() <= state + x && state + x <= later.high())
                        .mapToDouble(x -> move.at(x) + later.at(state + x))
                        .max()
                        .orElseThrow();
                double change = Course.towards(later, 0, 1, move, 0, null).change(z, 0);
                assertThat(worth.at(z)).isEqualTo(most, within(1e-9));
                assertThat(move.at(change) + later.at(z + change)).isEqualTo(most, within(1e-9));
            }
        }
    }
}
