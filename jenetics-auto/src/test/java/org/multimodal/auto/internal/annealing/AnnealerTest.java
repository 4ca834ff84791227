package org.multimodal.auto.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.contract.Fixtures;

class AnnealerTest {
    private static void walk(
            Annealer annealer, Context context, ToDoubleFunction<double[]> cost, int batches, List<double[]> points) {
        for (int k = 0; k < batches; k++) {
            points.addAll(Fed.batch(annealer.batch(), context, cost));
        }
    }

    @Test
    void theFirstRunTakesEachGainAndNoLoss() {
        Context context = Fed.context(Genotype.of(BitChromosome.of(40, 0.5)));
        Fed.add(context, 0, new double[40]);
        Annealer annealer = new Annealer(context, false);

        double[] gain = Fed.batch(annealer.batch(), context, x -> -1).get(0);
        List<double[]> next = new ArrayList<>();
        walk(annealer, context, x -> 5, 10, next);

        assertThat(next)
                .isNotEmpty()
                .allMatch(
                        x -> IntStream.range(0, 40).filter(i -> x[i] != gain[i]).count() <= 2);
    }

    @Test
    void movesThatChangeNothingFadeOutAndRealsAreLeftAlone() {
        Context context = Fed.context(Fixtures.<BitGene>mixed(BitChromosome.of(8, 0.5), DoubleChromosome.of(0, 1)));
        Fed.add(context, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0.25);
        Annealer annealer = new Annealer(context, false);
        List<double[]> points = new ArrayList<>();

        walk(annealer, context, x -> 1, 100, points);

        assertThat(points).allMatch(x -> x[8] == 0.25);
        assertThat(annealer.seemsIdle()).isTrue();
        assertThat(context.effects().seemsIdle(3)).isTrue();
    }
}
