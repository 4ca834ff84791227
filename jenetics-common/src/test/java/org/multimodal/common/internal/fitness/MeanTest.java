package org.multimodal.common.internal.fitness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.multimodal.common.Constrained;

class MeanTest {
    @SafeVarargs
    private static <C> Mean<C> of(C... draws) {
        Mean<C> mean = new Mean<>();
        for (C draw : draws) {
            mean.add(draw);
        }
        return mean;
    }

    @Test
    void leavesOutNaNAndKnowsItsError() {
        Mean<Double> mean = of(1e9 + 1, Double.NaN, 1e9 + 3, 1e9 + 8);

        assertThat(mean.value()).isEqualTo(1e9 + 4);
        assertThat(mean.standardError()).isCloseTo(Math.sqrt(13 / 3.0), within(1e-9));
        assertThat(of(1.0).standardError()).isNaN();
    }

    @Test
    void keepsTheClassOfItsDraws() {
        assertThat(of(1, 2, 2).value()).isEqualTo(2);
        assertThat(of(1f, 2f).value()).isEqualTo(1.5f);
        assertThat(of(
                                Constrained.maximize(1).atMost(4, 3),
                                Constrained.maximize(2).atMost(1, 3))
                        .value())
                .isEqualTo(Constrained.maximize(1.5).atMost(2.5, 3));
    }
}
