package org.multimodal.benchmarks.costly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CostlyProblemsTest {
    static Stream<CostlyProblem> problems() {
        return Stream.of(CostlyProblem.Half.values()).flatMap(half -> half.problems().stream());
    }

    @ParameterizedTest
    @EnumSource(CostlyProblem.Half.class)
    void eachHalfHasSevenRealAndSevenMixedProblems(CostlyProblem.Half half) {
        assertThat(half.problems())
                .hasSize(14)
                .allMatch(problem -> problem.dimension() >= 2 && problem.dimension() <= 20)
                .filteredOn(CostlyProblem::isReal)
                .hasSize(7);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void neitherTheCentreNorARandomPointIsTheBest(CostlyProblem problem) {
        double[] centre = problem.at(
                DoubleStream.generate(() -> 0.5).limit(problem.dimension()).toArray());
        assertThat(problem.score(problem.valueOrNaN(centre))).isLessThan(0.5);

        for (boolean oldKinds : List.of(false, true)) {
            CostlyTrial trial = new CostlyTrial(problem, 60, 1, oldKinds);
            CostlySolver.ENGINE.solve(trial, 1);
            assertThat(trial.best()).isBetween(problem.bestKnown(), problem.median());
        }
    }

    /** Otherwise the old kinds, which have no conditions, would pose another problem. */
    @ParameterizedTest
    @MethodSource("problems")
    void anIdleSettingHasNoEffect(CostlyProblem problem) {
        RandomGenerator random = new SplittableRandom(1);
        List<Setting> settings = problem.settings();
        List<String> names = settings.stream().map(Setting::name).toList();
        for (int k = 0; k < 20; k++) {
            double[] x = problem.randomPoint(random);
            double[] other = x.clone();
            for (int i = 0; i < x.length; i++) {
                int parent = names.indexOf(settings.get(i).parent());
                if (parent >= 0
                        && !settings.get(i)
                                .needed()
                                .contains(settings.get(parent).cell(x[parent]))) {
                    other[i] = settings.get(i).at(random.nextDouble());
                }
            }
            assertThat(Double.valueOf(problem.valueOrNaN(other))).isEqualTo(Double.valueOf(problem.valueOrNaN(x)));
        }
    }

    @Test
    void thePublishedOptimaHaveTheirValues() {
        assertThat(Formulas.branin(new double[] {Math.PI, 2.275})).isCloseTo(0.397887, within(1e-6));
        assertThat(Formulas.hartmann3(0.114614, 0.555649, 0.852547)).isCloseTo(-3.86278, within(1e-5));
        assertThat(Models.vessel(new double[] {0.8125, 0.4375, 42.098445, 176.6366}))
                .isCloseTo(6059.714, within(0.01));
        assertThat(Formulas.mixedRosenbrock(new double[] {1, -1, 2, 0, 0.6, -0.8, 1, 0, 0.2, -0.6, 0, 0}))
                .isCloseTo(0, within(1e-12));
        assertThat(Models.spring(new double[] {9, 1.223042, 0.283})).isCloseTo(2.65856, within(1e-4));
    }
}
