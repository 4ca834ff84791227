package org.multimodal.auto.internal.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

class QuadraticProgramTest {
    @Test
    void dropsALimitThatALaterOneMakesSlack() {
        // y <= 1 is broken most at first, but the nearest point with x + y <= 0 and x >= 2 lies well inside it.
        Projection projection = Projection.of(
                new double[] {0, 6},
                List.of(new double[] {0, 1}, new double[] {2, 2}, new double[] {-1, 0}),
                new double[] {1, 0, -2});

        assertThat(projection.point()).containsExactly(new double[] {2, -2}, within(1e-12));
        assertThat(IntStream.range(0, 3).mapToDouble(projection::multiplier).toArray())
                .containsExactly(new double[] {0, 4, 10}, within(1e-12));
    }

    @Test
    void findsNothingBetweenLimitsThatCross() {
        assertThat(Projection.of(
                        new double[2], List.of(new double[] {1, 1}, new double[] {-1, -1}), new double[] {1, -2}))
                .isNull();
    }

    @Test
    void meetsTheOptimalityConditionsOnRandomPolyhedra() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int n = 2 + trial % 6;
            List<double[]> rows = Stream.generate(() -> random.doubles(n, -1, 1).toArray())
                    .limit(3L * n)
                    .toList();
            double[] bounds = random.doubles(rows.size()).toArray();
            double[] rest = random.doubles(n, -5, 5).toArray();
            Projection projection = Projection.of(rest, rows, bounds);
            Numbers.addScaled(rest, -1, projection.point());
            for (int k = 0; k < bounds.length; k++) {
                double slack = bounds[k] - Numbers.dot(rows.get(k), projection.point());
                assertThat(Math.min(slack, projection.multiplier(k))).isCloseTo(0, within(1e-10));
                Numbers.addScaled(rest, -projection.multiplier(k), rows.get(k));
            }
            assertThat(rest).containsExactly(new double[n], within(1e-9));
        }
    }

    private static Linearisation.Step stepAtTheOrigin(BiFunction<Double, Double, Constrained> fitness) {
        Function<Constrained, Inequalities> residuals =
                value -> Inequalities.of(new Solution(new double[0], 0, Measures.of(value, value.optimize())));
        Inequalities at = residuals.apply(fitness.apply(0.0, 0.0));
        return new Linearisation(
                        at,
                        Stream.of(fitness.apply(0.5, 0.0), fitness.apply(0.0, 0.5))
                                .map(residuals)
                                .toList(),
                        new double[] {0.5, 0.5})
                .descend(at, Cholesky.of(new double[][] {{1, 0}, {0, 4}}), Box.of(new double[] {-9, -9}, new double[] {
                    9, 9
                }));
    }

    @Test
    void aStepUsesTheWholeToleranceAndEndsJustInsideIt() {
        // x + y = 1 at the most, and x - 4 + m = 0 and 4y - 4 + m = 0 give m = 3.2.
        Linearisation.Step step =
                stepAtTheOrigin((x, y) -> Constrained.maximize(4 * x + 4 * y).equalTo(x + y, 0.9, 0.1));

        assertThat(step.way()).containsExactly(new double[] {0.8, 0.2}, within(1e-10));
        assertThat(step.way()[0] + step.way()[1]).isLessThan(1);
        assertThat(step.multipliers()).containsExactly(new double[] {3.2, 0}, within(1e-10));
    }

    @Test
    void limitsThatCrossAreMetHalfwayWhateverTheirUnits() {
        Linearisation.Step step = stepAtTheOrigin(
                (x, y) -> Constrained.minimize(y).atLeast(1e6 * x, 3e6).atMost(x, -1));

        assertThat(step.elastic()).isTrue();
        assertThat(step.way()).containsExactly(new double[] {1, 0}, within(1e-3));
    }
}
