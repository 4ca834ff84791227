package org.multimodal.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Point;

class PartsTest {
    @Test
    void searchesGetTheirSharesOfTheEvaluationsAndSaveUpNoClaim() {
        long[] used = new long[3];
        Schedule schedule = new Schedule(() -> Arrays.stream(used).sum());
        schedule.add(() -> spend(used, 0, 10), () -> 3);
        schedule.add(() -> spend(used, 1, 50), () -> 1);
        schedule.add(
                new SubSearch() {
                    @Override
                    public List<Point> step() {
                        return spend(used, 2, 10);
                    }

                    @Override
                    public boolean isReady() {
                        return used[0] >= 3_000;
                    }
                },
                () -> 1);

        while (Arrays.stream(used).sum() < 9_000) {
            schedule.step();
        }

        assertThat(Arrays.stream(used).asDoubleStream().toArray())
                .containsExactly(new double[] {6_000, 2_000, 1_000}, within(60.0));
    }

    private static List<Point> spend(long[] used, int search, int count) {
        used[search] += count;
        return List.of();
    }

    @Test
    void aLineSearchGoesToTheVertexOfAParabola() {
        LineSearch line = new LineSearch(0.5, Math.pow(0.5 - 0.4, 2));
        RandomGenerator random = new SplittableRandom(1);

        for (int k = 0; k < 4; k++) {
            double position = line.ask(random);
            line.tell(position, Math.pow(position - 0.4, 2));
        }

        assertThat(line.bestPosition()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void aLineSearchStartsInItsWidestGaps() {
        LineSearch line = new LineSearch(0.3, 7);
        RandomGenerator random = new SplittableRandom(1);

        assertThat(line.ask(random)).isBetween(0.58, 0.72);
    }

    @Test
    void aLineSearchFindsANarrowDipAgainstTheSlopeAndAmongNan() {
        DoubleUnaryOperator cost = x -> x > 0.9 ? Double.NaN : Math.min(x + 0.5, 30 * Math.abs(x - 0.8));
        LineSearch line = new LineSearch(0.1, cost.applyAsDouble(0.1));
        RandomGenerator random = new SplittableRandom(1);

        while (line.size() < LineSearch.CAPACITY) {
            double position = line.ask(random);
            line.tell(position, cost.applyAsDouble(position));
        }

        assertThat(line.bestPosition()).isCloseTo(0.8, within(1e-3));
    }

    @Test
    void curvatureIsExactAfterConjugateSteps() {
        Lbfgs curvature = new Lbfgs();

        assertThat(curvature.learn(new double[] {1, 0}, new double[] {-2, 0})).isFalse();
        curvature.learn(new double[] {1, 0}, new double[] {2, 0});
        curvature.learn(new double[] {0, 1}, new double[] {0, 50});

        assertThat(curvature.step(new double[] {4, 100})).containsExactly(new double[] {-2, -2}, within(1e-12));
    }

    @Test
    void stagnationSetsInAfterThreeIdleStretches() {
        // One variable and 30 offspring make a stretch 11 generations long.
        Stagnation stagnation = new Stagnation(1, 30);

        for (int generation = 0; generation < 44; generation++) {
            assertThat(stagnation.isStagnant()).isFalse();
            stagnation.record(1, 2);
        }

        assertThat(stagnation.isStagnant()).isTrue();
    }

    @Test
    void theHistoryLearnsLehmerMeansWeightedByGain() {
        SuccessHistory history = new SuccessHistory();
        List<SuccessHistory.Success> successes = List.of(
                new SuccessHistory.Success(new SuccessHistory.Setting(0.2, 0), 3),
                new SuccessHistory.Success(new SuccessHistory.Setting(0.8, 0), 1));
        IntStream.range(0, 6).forEach(slot -> history.learn(successes));
        RandomGenerator random = new SplittableRandom(1);

        List<SuccessHistory.Setting> draws =
                Stream.generate(() -> history.draw(random)).limit(4_001).toList();

        // (3 * 0.04 + 0.64) / (3 * 0.2 + 0.8) is 0.543, and redrawing below zero moves the median up by 0.009.
        assertThat(draws.stream()
                        .mapToDouble(SuccessHistory.Setting::factor)
                        .sorted()
                        .toArray()[2_000])
                .isCloseTo(0.552, within(0.01));
        assertThat(draws).allMatch(setting -> setting.rate() == 0);
    }
}
