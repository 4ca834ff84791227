package org.multimodal.auto.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class LineSearchTest {
    @Test
    void aLineSearchGoesToTheVertexOfAParabola() {
        LineSearch line = new LineSearch(0.5, Math.pow(0.5 - 0.4, 2));
        RandomGenerator random = new SplittableRandom(1);

        for (int k = 0; k < 4; k++) {
            double position = line.ask(random);
            line.tell(position, Math.pow(position - 0.4, 2));
        }

        assertThat(line.bestPosition()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void aLineSearchStartsInItsWidestGaps() {
        LineSearch line = new LineSearch(0.3, 7);
        RandomGenerator random = new SplittableRandom(1);

        assertThat(line.ask(random)).isBetween(0.58, 0.72);
    }

    @Test
    void aLineSearchFindsANarrowDipAgainstTheSlopeAndAmongNan() {
        DoubleUnaryOperator cost = x -> x > 0.9 ? Double.NaN : Math.min(x + 0.5, 30 * Math.abs(x - 0.8));
        LineSearch line = new LineSearch(0.1, cost.applyAsDouble(0.1));
        RandomGenerator random = new SplittableRandom(1);

        while (line.size() < LineSearch.CAPACITY) {
            double position = line.ask(random);
            line.tell(position, cost.applyAsDouble(position));
        }

        assertThat(line.bestPosition()).isCloseTo(0.8, within(1e-3));
    }
}
