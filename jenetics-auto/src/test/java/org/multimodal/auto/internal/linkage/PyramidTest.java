package org.multimodal.auto.internal.linkage;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.BitChromosome;
import io.jenetics.Genotype;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.strategy.Strategy;

class PyramidTest {
    @Test
    void anAscentTriesEachSingleChangeOnceAndKeepsTheGains() {
        Context context = Fed.context(Genotype.of(BitChromosome.of(12, 0.5)));
        Pyramid pyramid = new Pyramid(context);
        Strategy ascent = pyramid.ascent();
        int evaluations = 0;

        while (!ascent.isOver()) {
            evaluations +=
                    Fed.batch(ascent, context, x -> Arrays.stream(x).sum()).size();
        }

        assertThat(evaluations).isEqualTo(13);
        assertThat(requireNonNull(pyramid.level(0)).members()).containsExactly(new double[12]);
    }
}
