package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.jenetics.DoubleGene;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.common.Model;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;

class CmaEsTest {
    private static final double TARGET = 1e-8;

    private static Outcome<DoubleGene, Double> run(
            Model model, ToDoubleFunction<double[]> function, int n, long budget, long seed) {
        return Eism.builder(Fixtures.engine(function, n).build())
                .model(model)
                .captureProbability(0)
                .startSize(1)
                .evaluations(budget)
                .target(TARGET)
                .seed(seed)
                .build()
                .run();
    }

    static Stream<ToDoubleFunction<double[]>> smoothFunctions() {
        return Stream.of(Fixtures::bowl, x -> Landscapes.slanted(x, 1e6), Landscapes::rosenbrock);
    }

    @ParameterizedTest
    @MethodSource("smoothFunctions")
    void needsAboutAsManyEvaluationsAsCommonsMath(ToDoubleFunction<double[]> function) {
        long ours = median(seed -> run(CmaEs.of(), function, 10, 50_000, seed).evaluations());
        long theirs = median(seed -> commonsMath(function, seed));

        assertThat((double) ours / theirs).isBetween(0.5, 1.2);
    }

    private static long median(LongUnaryOperator evaluations) {
        return LongStream.rangeClosed(1, 7).map(evaluations).sorted().toArray()[3];
    }

    private static long commonsMath(ToDoubleFunction<double[]> function, long seed) {
        CMAESOptimizer optimizer =
                new CMAESOptimizer(5_000, TARGET, true, 0, 0, new MersenneTwister(seed), false, null);
        double value = optimizer
                .optimize(
                        new MaxEval(100_000),
                        new ObjectiveFunction(function::applyAsDouble),
                        GoalType.MINIMIZE,
                        new InitialGuess(new SplittableRandom(seed)
                                .doubles(10, -2.5, 2.5)
                                .toArray()),
                        SimpleBounds.unbounded(10),
                        new CMAESOptimizer.Sigma(
                                DoubleStream.generate(() -> 2.5).limit(10).toArray()),
                        new CMAESOptimizer.PopulationSize(10))
                .getValue();
        return value <= TARGET ? optimizer.getEvaluations() : Long.MAX_VALUE;
    }

    @Test
    void solvesAConditionOfATrillion() {
        assertThat(run(CmaEs.of(), x -> Landscapes.slanted(x, 1e12), 6, 20_000, 1)
                        .stopReason())
                .isEqualTo(StopReason.TARGET);
    }

    @Test
    void solvesAFunctionThatIgnoresAllDirectionsButOne() {
        assertThat(run(CmaEs.of(), x -> Math.abs(Arrays.stream(x).sum() - 3), 8, 10_000, 1)
                        .stopReason())
                .isEqualTo(StopReason.TARGET);
    }

    @Test
    void findsAnOptimumWithSomeVariablesOnTheirBounds() {
        ToDoubleFunction<double[]> function = x -> (5 - x[0]) + (x[1] + 5) + Fixtures.bowl(Arrays.copyOfRange(x, 2, 6));

        assertThat(run(CmaEs.of(), function, 6, 3_000, 1).stopReason()).isEqualTo(StopReason.TARGET);
    }

    @Test
    void theDiagonalFormLearnsScalesFasterButNoSlant() {
        ToDoubleFunction<double[]> scaled = x -> IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(2, i) * Math.pow(x[i] - 1, 2))
                .sum();
        ToDoubleFunction<double[]> slanted = x -> Landscapes.slanted(x, 1e6);

        assertThat(run(CmaEs.of().diagonal(), scaled, 20, 50_000, 1).evaluations())
                .isLessThan(run(CmaEs.of(), scaled, 20, 50_000, 1).evaluations() / 2);
        assertThat(run(CmaEs.of().diagonal(), slanted, 10, 10_000, 1).stopReason())
                .isEqualTo(StopReason.BUDGET);
    }

    @Test
    void refusesTooSmallAPopulation() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CmaEs.of(3))
                .withMessage("populationSize must be at least 4, but was 3.");
    }
}
