package org.multimodal.auto.internal.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;

class SqpTest {
    private static Solution at(double... x) {
        Constrained fitness =
                Constrained.minimize(x[0] + x[1]).atLeast(x[0] + 2 * x[1], 2).atLeast(2 * x[0] + x[1], 2.5);
        return new Solution(x, fitness.doubleValue(), Measures.of(fitness));
    }

    @Test
    void theFirstStepOfALinearProgramEndsAtItsCorner() {
        Sqp descent = new Sqp(Fed.box(2), at(0, 0), new double[] {10, 10}, false, () -> Double.POSITIVE_INFINITY);

        descent.tell(descent.ask(1).stream().map(SqpTest::at).toList());

        assertThat(descent.ask(1).get(0)).containsExactly(new double[] {1, 0.5}, within(1e-6));
    }
}
