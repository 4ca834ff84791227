package org.multimodal.common.internal.util;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CholeskyInverseTest {
    @Test
    void invertsAMatrix() {
        double[][] inverse = requireNonNull(Cholesky.of(new double[][] {{2, -1, 0}, {-1, 2, -1}, {0, -1, 2}}))
                .inverse();

        assertThat(Arrays.stream(inverse).flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(new double[] {0.75, 0.5, 0.25, 0.5, 1, 0.5, 0.25, 0.5, 0.75}, within(1e-12));
    }
}
