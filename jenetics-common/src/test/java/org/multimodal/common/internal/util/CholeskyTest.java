package org.multimodal.common.internal.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
    /** The square of the rows (2), (1, 3) and (-1, 2, 4). What stands below the diagonal must not matter. */
    private final Cholesky factor = Cholesky.of(new double[][] {{4, 2, -2}, {99, 10, 5}, {99, 99, 21}});

    @Test
    void findsTheFactor() {
        assertThat(IntStream.range(0, 9)
                        .mapToDouble(k -> factor.get(k / 3, k % 3))
                        .toArray())
                .containsExactly(new double[] {2, 0, 0, 1, 3, 0, -1, 2, 4}, within(1e-15));
    }

    @Test
    void solvesASystemInTwoSteps() {
        double[] b = {2, 37, 71};

        factor.solve(b);
        assertThat(b).containsExactly(new double[] {1, 12, 12}, within(1e-14));
        factor.solveTransposed(b);
        assertThat(b).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, Double.NaN})
    void refusesASingularOrIndefiniteMatrix(double covariance) {
        assertThat(Cholesky.of(new double[][] {{1, covariance}, {covariance, 1}}))
                .isNull();
    }
}
