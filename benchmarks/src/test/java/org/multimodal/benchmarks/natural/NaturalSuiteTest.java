package org.multimodal.benchmarks.natural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Box;

class NaturalSuiteTest {
    static Stream<Problem> problems() {
        return Stream.of(NaturalSuite.values()).flatMap(half -> half.problems().stream());
    }

    @Test
    void theHalvesShareNoProblem() {
        assertThat(NaturalSuite.TUNING.problems()).hasSize(16);
        assertThat(problems().map(Problem::name)).hasSize(32).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theCentreAndTheCornersReachNoTarget(Problem problem) {
        Box box = problem.domain();
        Score score = Score.of(problem);
        Random random = new Random(1);
        Stream<IntToDoubleFunction> points = Stream.of(
                box::min,
                box::max,
                i -> box.min(i) + box.width(i) / 2,
                i -> random.nextBoolean() ? box.min(i) : box.max(i));

        assertThat(problem.dimension()).isBetween(5, 60);
        assertThat(score.baseline()).isGreaterThan(score.best());
        assertThat(points.map(point -> problem.function().applyAsDouble(Formulas.table(box.dimension(), point))))
                .allSatisfy(value -> {
                    assertThat(value).isFinite();
                    assertThat(score.share(value)).isZero();
                });
    }

    static Stream<Arguments> solutions() {
        return Stream.of(
                Arguments.of("Lennard-Jones cluster", """
                        0.41437461 1.04031895 0.22452182 0.82460552 0.04591552 0.4914895 1.49783386 0.78294216
                        -0.0209837 0.66765037 0.343175 -0.58844391 1.63911366 0.4340818 -1.09742979 -0.12330723
                        -0.27674826 -1.03694453 -0.20011416 0.09811566 0.03728888 1.53956979 -0.30798675
                        -0.28022445 0.97982148 -0.48594411 -1.23630314 0.5107237 -0.72294705 -0.24491504
                        """),
                Arguments.of("Morse cluster", """
                        -0.92898743 0.12282106 0.65055872 0.65872156 0.26329956 0.09600739 -0.90954231 0.23972555
                        -0.33397601 0.01670982 0.32167919 -0.65749523 -0.23220804 0.71324004 0.22712355
                        -0.17383329 -0.26842058 0.14557999 -1.07345394 -0.66503553 0.03736451 0.51425506
                        -0.52455702 -0.51718685 -0.46361001 -0.54872419 -0.75507193
                        """),
                Arguments.of("Points in a square", """
                        0.68850641 0.28363282 0.37700933 0 1 0.98860117 0 0.1880162 1 0 0.4212788 0.60930941
                        0.15759484 1 0.57887544 1 0 0.60930436 1 0.56728771
                        """),
                Arguments.of("Heilbronn triangles", """
                        0.76759188 0.62283903 1 1 0 0.81141952 0.76759188 0 1 0.18858048 0.23240812 0.37716097 0 0
                        0.23240812 1
                        """),
                Arguments.of("Unequal circles", """
                        0.36678002 0.9978418 -0.58978268 0.81212853 -0.37957168 -0.83571456 -0.03848617 0.82924863
                        0.30416839 -0.67723799 0.60982488 0.23814441 -0.56653517 0.02146458
                        """),
                Arguments.of(
                        "Valve-point dispatch",
                        "149.59965 222.7491 109.86655 109.86655 109.86655 109.86655 109.86655 60 40 40 55 55"),
                Arguments.of("FM sound", "1 5 -1.5 4.8 2 4.9"),
                Arguments.of("Crystal structure", "0.12 0.31 0.37 0.09 0.71 0.22 0.58 0.43 0.89 0.14"));
    }

    @ParameterizedTest
    @MethodSource("solutions")
    void aKnownSolutionHasTheBestKnownValue(String name, String solution) {
        Problem problem =
                problems().filter(any -> any.name().equals(name)).findAny().orElseThrow();
        double[] x = Stream.of(solution.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(problem.function().applyAsDouble(x))
                .isCloseTo(problem.minimum(), within(1e-6 * (1 + Math.abs(problem.minimum()))));
    }

    @Test
    void theTargetsAreFourToADecade() {
        Score score = new Score(10, 110);

        assertThat(DoubleStream.of(Double.POSITIVE_INFINITY, 67, 66, 10.9, 10.011, 10.009, 9)
                        .map(value -> 16 * score.share(value)))
                .containsExactly(0.0, 0.0, 1.0, 8.0, 15.0, 16.0, 16.0);
    }

    @Test
    void roundingSetsNoRecord() {
        assertThat(new Score(10, 110).isRecord(10 - 1e-7)).isFalse();
        assertThat(new Score(10, 110).isRecord(9.99)).isTrue();
    }
}
