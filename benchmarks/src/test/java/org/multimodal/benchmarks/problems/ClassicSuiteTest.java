package org.multimodal.benchmarks.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.internal.geometry.Boxes;

class ClassicSuiteTest {
    private static double[] filled(int dimension, double value) {
        return DoubleStream.generate(() -> value).limit(dimension).toArray();
    }

    @Test
    void functionsHaveTheirPublishedMinima() {
        assertThat(Functions.ackley(new double[5])).isCloseTo(0, within(1e-12));
        assertThat(Functions.griewank(new double[5])).isZero();
        assertThat(Functions.schaffer(new double[2])).isZero();
        assertThat(Functions.levy(filled(4, 1))).isCloseTo(0, within(1e-12));
        assertThat(Functions.lunacek(filled(4, 2.5))).isZero();
        assertThat(Functions.fms(new double[] {1, 5, -1.5, 4.8, 2, 4.9})).isZero();
        assertThat(Functions.goldsteinPrice(new double[] {0, -1})).isEqualTo(3);
        assertThat(Functions.sixHumpCamel(new double[] {0.0898420, -0.7126564}))
                .isCloseTo(Functions.SIX_HUMP_CAMEL_MINIMUM, within(1e-9));
        assertThat(Functions.styblinskiTang(filled(1, -2.903534)))
                .isCloseTo(Functions.STYBLINSKI_TANG_MINIMUM, within(1e-9));
        assertThat(Functions.langermann(new double[] {2.793402, 1.597203}))
                .isCloseTo(ClassicSuite.LANGERMANN_MINIMUM, within(1e-5));
        assertThat(Functions.lennardJones(new double[] {0, 0, 0, Math.pow(2, 1 / 6.0), 0, 0}))
                .isCloseTo(-1, within(1e-12));
        assertThat(new FletcherPowell(12).applyAsDouble(new FletcherPowell(12).solution()))
                .isZero();
    }

    @Test
    void theNarrowValleyIsTheDeeperOne() {
        assertThat(DoubleValleys.sphere(10).function().applyAsDouble(filled(10, -2.56)))
                .isZero();
        assertThat(DoubleValleys.rastrigin(10).function().applyAsDouble(filled(10, 2.56)))
                .isEqualTo(1);
        assertThat(DoubleValleys.rosenbrock(10).function().applyAsDouble(filled(10, -1.5)))
                .isZero();
        assertThat(DoubleValleys.rosenbrock(10).function().applyAsDouble(filled(10, 1.5)))
                .isEqualTo(0.1);
    }

    @Test
    void noProblemIsSolvedAtTheCentreOrBelowItsMinimum() {
        RandomGenerator random = new SplittableRandom(1);
        for (Problem problem : ClassicSuite.problems()) {
            double centre = problem.function().applyAsDouble(Boxes.centre(problem.domain()));
            assertThat(centre).as(problem.name()).isGreaterThan(problem.minimum() + 0.1);
            assertThat(Stream.generate(() -> problem.domain().sample(random)).limit(5_000))
                    .as(problem.name())
                    .allMatch(x -> problem.function().applyAsDouble(x) >= problem.minimum());
        }
    }
}
