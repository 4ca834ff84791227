package org.multimodal.auto.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LbfgsTest {
    @Test
    void curvatureIsExactAfterConjugateSteps() {
        Lbfgs curvature = new Lbfgs();

        curvature.learn(new double[] {1, 0}, new double[] {-2, 0});
        assertThat(curvature.isEmpty()).isTrue();
        curvature.learn(new double[] {1, 0}, new double[] {2, 0});
        curvature.learn(new double[] {0, 1}, new double[] {0, 50});

        assertThat(curvature.step(new double[] {4, 100}, new boolean[2]))
                .containsExactly(new double[] {-2, -2}, within(1e-12));
    }
}
