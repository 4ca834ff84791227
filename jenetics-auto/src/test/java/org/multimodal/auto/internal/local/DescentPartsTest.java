package org.multimodal.auto.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;

class DescentPartsTest {
    private static Solution point(double cost, double... x) {
        return Solution.of(x, cost);
    }

    @Test
    void conjugateStepsTeachBfgsTheHessianOfAQuadratic() {
        // The Hessian has the rows (4, 1) and (1, 2).
        Bfgs bfgs = new Bfgs(2, 0.01);
        bfgs.learn(new double[] {1, 0}, new double[] {4, 1});
        bfgs.learn(new double[] {1, -4}, new double[] {0, -7});

        assertThat(bfgs.step(new double[] {5, 3}, new boolean[2]))
                .containsExactly(new double[] {-1, -1}, within(1e-12));
        assertThat(bfgs.step(new double[] {5, 3}, new boolean[] {true, false}))
                .containsExactly(new double[] {0, -1.5}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "0.2, 2", "7, 2", "60, 3"})
    void theLineSearchEndsAtTheVertexOfAParabola(double vertex, int trials) {
        List<Double> tried = new ArrayList<>();
        StepLength line = new StepLength(point(vertex * vertex, 0), -2 * vertex, 0.005);
        while (line.length() > 0) {
            tried.add(line.length());
            line.tell(point(Math.pow(line.length() - vertex, 2), line.length()));
        }

        assertThat(line.best().x()[0]).isCloseTo(vertex, within(1e-9));
        assertThat(tried).hasSize(trials);
    }

    @Test
    void differencesStayInsideAndAreExactOnAQuadraticOnceCentral() {
        Box bounds = Box.of(new double[] {0, 0}, new double[] {1, 100});
        ToDoubleFunction<double[]> cost = x -> 1e6 * x[0] * x[0] + 3 * x[0] + x[1] * x[1];
        Differences differences = new Differences(Subspace.of(bounds), new double[] {1, 100}, new Bfgs(2, 0.01));
        differences.sharpen();
        double[] x = {0, 2};
        List<double[]> probes = differences.probes(x, 4, 0, differences.count());

        assertThat(probes).hasSize(4).allMatch(bounds::contains);
        assertThat(differences.gradient(IntStream.range(0, 4)
                        .mapToObj(k -> differences.slope(
                                point(4, x), point(cost.applyAsDouble(probes.get(k)), probes.get(k)), k))
                        .toList()))
                .containsExactly(new double[] {3, 400}, within(1e-6));
    }
}
