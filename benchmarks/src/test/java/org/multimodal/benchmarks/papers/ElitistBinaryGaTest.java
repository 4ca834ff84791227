package org.multimodal.benchmarks.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Problem;

class ElitistBinaryGaTest {
    @Test
    void descendsASlopeToItsCornerIn200GenerationsOf20() {
        Problem slope = Problem.of("Slope", 2, 1, 2, x -> x[0] - x[1], -1);

        Trial trial = new ElitistBinaryGa(Trial.endless(slope, 10_000, 1)).run();

        assertThat(trial.evaluations()).isEqualTo(20 + 200 * 20);
        // As many random points would end about 0.02 away.
        assertThat(trial.error()).isBetween(0.0, 1e-3);
    }

    @Test
    void selectsOnAPlateau() {
        Trial trial = Trial.endless(Problem.of("Plateau", 2, 0, 1, x -> 7, 7), 10_000, 1);

        assertThat(new ElitistBinaryGa(trial).run().best()).isEqualTo(7);
    }
}
