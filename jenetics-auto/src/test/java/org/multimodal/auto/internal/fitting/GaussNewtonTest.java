package org.multimodal.auto.internal.fitting;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.Residuals;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Numbers;

class GaussNewtonTest {
    private static final Box BOX = Box.of(new double[] {-5, -5}, new double[] {5, 5});

    /** Returns where a descent stands after so many iterations. */
    private static double[] descend(UnaryOperator<double[]> model, int iterations, double... start) {
        Function<double[], Solution> solve = x -> {
            Measures value = Measures.of(Residuals.of(model.apply(x)));
            return new Solution(x, value.cost(), value);
        };
        GaussNewton descent = new GaussNewton(BOX, solve.apply(start), false, normal -> {});
        for (int done = 0; done < iterations && !descent.isOver(); done += descent.isBetweenIterations() ? 1 : 0) {
            descent.tell(descent.ask(1).stream().map(solve).toList());
        }
        return descent.members().get(0).x();
    }

    @Test
    void oneJacobianSolvesALinearFit() {
        assertThat(descend(x -> new double[] {x[0] + x[1] - 3, 1e3 * (x[0] - 2 * x[1])}, 1, -4, 4))
                .containsExactly(new double[] {2, 1}, within(1e-2));
    }

    @Test
    void aVariableStopsOnItsBoundAndTheOtherMakesUpForIt() {
        assertThat(descend(x -> new double[] {x[0] - 9, x[0] + x[1] - 4}, 6, 0.5, 1))
                .containsExactly(new double[] {5, -1}, within(1e-3));
    }

    /** The free step ends at (20, -6). Both variables cross a bound, and that corner is worse than the start. */
    @Test
    void aStepThatTheBoundsBendUphillIsShortened() {
        UnaryOperator<double[]> model = x -> new double[] {x[0] + 3 * x[1] - 2, 0.3 * (x[0] - 20)};

        assertThat(descend(model, 8, 4, -1)).containsExactly(new double[] {5, -1}, within(1e-2));
    }

    @Test
    void followsACurvedValleyPastARegionThatBlowsUp() {
        assertThat(descend(
                        x -> new double[] {x[1] < -1 ? Double.NaN : 10 * (x[1] - x[0] * x[0]), 1 - x[0]}, 10, -1.2, 1))
                .containsExactly(new double[] {1, 1}, within(1e-6));
    }

    @Test
    void theSecondOrderMeetsItsSecant() {
        SecondOrder second = new SecondOrder(2);
        double[] step = {1, 2};
        second.learn(step, new double[] {3, 4}, new double[] {2, 1}, 2);
        second.learn(step, new double[] {3, 4}, new double[] {2, 1}, 2);
        double[][] sum = requireNonNull(second.addedTo(new double[][] {{9, 0}, {0, 9}}));

        assertThat(new double[] {Numbers.dot(sum[0], step), Numbers.dot(sum[1], step)})
                .containsExactly(new double[] {11, 19}, within(1e-12));
    }
}
