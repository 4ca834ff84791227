package org.multimodal.auto.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.BitChromosome;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.contract.Fixtures;

class NoisePartsTest {
    @Test
    void repeatsNextToTheirFirstDrawsAreNoUpset() {
        assertThat(NoisyCma.upset(new int[] {2, 0, 6, 3, 7, 1, 4, 5}, 6)).isZero();
        assertThat(NoisyCma.upset(new int[] {0, 1, 2, 6, 3, 4, 5, 7}, 6)).isEqualTo((2 + 5) / 2.0 / 2);
    }

    @Test
    void noiseIsSteadyOnlyWhileItKeepsItsSize() {
        NoiseLevel steady = new NoiseLevel();
        NoiseLevel falling = new NoiseLevel();
        for (int generation = 1; generation <= 60; generation++) {
            steady.record(1, -2, 0.5, 0, Double.NaN);
            falling.record(Math.pow(0.8, generation), -Math.pow(0.8, generation), 0, 0);
            assertThat(steady.isSteady()).isEqualTo(generation >= 12);
            assertThat(falling.isSteady() && generation > 20).isFalse();
        }
    }

    @Test
    void theIncumbentFallsOnlyToABetterPointAndItsEstimateIsFresh() {
        Fed.Believer believer = new Fed.Believer();
        Racing racing = new Racing(
                Fed.context(Fixtures.genotype(0, 0), 1_000, believer),
                new Ranking(Optimize.MINIMUM),
                new double[] {3, 3},
                List.of());
        List<String> winners = new ArrayList<>();
        racing.add(new Racing.Challenge(new double[] {3, 4}, true, 20, () -> winners.add("worse")));
        racing.add(new Racing.Challenge(new double[] {2, 3}, false, 20, () -> winners.add("better")));

        while (winners.isEmpty()) {
            // All draws of the tests are lucky by 100.
            Fed.batch(racing, x -> x[0] + x[1] - 100);
        }
        Fed.batch(racing, x -> x[0] + x[1]);

        assertThat(winners).containsExactly("better");
        assertThat(believer.point).containsExactly(2, 3);
        assertThat(believer.fitness).isEqualTo(5.0);
    }

    @Test
    void theLeadIsMannAndWhitneysStatistic() {
        Function<DoubleStream, List<Solution>> draws = costs ->
                costs.mapToObj(cost -> Solution.of(new double[0], cost)).toList();

        assertThat(Draws.lead(
                        draws.apply(DoubleStream.of(1, 2, 5)),
                        draws.apply(DoubleStream.of(3, 4, 6)),
                        Solution.BEST_FIRST))
                .isCloseTo(2.5 / Math.sqrt(5.25), within(1e-12));
    }

    @Test
    void aCheckReplacesAFlukeByTheMeanOfFreshDraws() {
        Context context = Fed.context(Fixtures.genotype(0, 0), 1_000, new Fed.Believer());
        Fed.add(context, 3, 1, 1);
        Fed.add(context, -1_000, 2, 2);
        Ranking ranking = new Ranking(Optimize.MINIMUM);
        NoiseCheck check = new NoiseCheck(context, ranking, Replicates.ofTheLatest(context.space(), ranking));
        Iterator<Double> draws = List.of(7.0, 9.0).iterator();

        assertThat(Fed.batch(check, x -> draws.next())).containsOnly(new double[] {2, 2});
        assertThat(check.isNoisy()).isTrue();
        assertThat(context.archive().bestCost()).isEqualTo(3);
    }

    @Test
    void cmaDrawsOppositePairsAndRepeatsTheFirstOnes() {
        Context context = Fed.context(Fixtures.genotype(0, 0), 1_000, new Fed.Believer());

        List<double[]> batch =
                new NoisyCma(context, new Ranking(Optimize.MINIMUM), new double[] {1, -1}, 0.01, 6, 1).ask(1);

        assertThat(batch).hasSize(8);
        assertThat(batch.get(0)[0] + batch.get(1)[0]).isCloseTo(2, within(1e-12));
        assertThat(batch.get(4)[1] + batch.get(5)[1]).isCloseTo(-2, within(1e-12));
        assertThat(batch.subList(6, 8)).containsExactly(batch.get(0), batch.get(1));
    }

    @Test
    void theWalkMovesToANeighbourThatIsAheadAndToNoOther() {
        Context context = Fed.context(Genotype.of(BitChromosome.of(1, 0.5)), 1_000, new Fed.Believer());
        NoisyAnnealer walk = new NoisyAnnealer(context, new Ranking(Optimize.MINIMUM), new double[] {0}, 100);

        Fed.batch(walk, x -> x[0]);
        assertThat(walk.proposal()).containsExactly(0);
        Fed.batch(walk, x -> -x[0]);
        assertThat(walk.proposal()).containsExactly(1);
    }

    @Test
    void theMeanMovesAgainstTheCostsThemselves() {
        List<double[]> points =
                List.of(new double[] {6, 1}, new double[] {4, 1}, new double[] {5, 3}, new double[] {5, -1});

        assertThat(NoisyCma.byValues(new double[] {5, 1}, points, new double[] {7, -7, -1, 1}))
                .containsExactly(new double[] {5 - 0.7, 1 + 0.2}, within(1e-12));
        assertThat(NoisyCma.byValues(new double[] {5, 1}, points, new double[] {7, Double.NaN, -1, 1}))
                .isNull();
    }
}
