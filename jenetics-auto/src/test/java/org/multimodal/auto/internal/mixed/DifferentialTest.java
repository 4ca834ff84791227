package org.multimodal.auto.internal.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Runs;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;

class DifferentialTest {
    @Test
    void trialsKeepToAValleyThatAllMembersLieIn() {
        Engine<IntegerGene, Integer> engine = Engine.builder(
                        (Genotype<IntegerGene> genotype) -> 0, IntegerChromosome.of(-1_000, 1_000, 2))
                .build();
        Differential search =
                new Differential(new Space<>(Runs.of(engine, 1_000), Layout.of(engine.genotypeFactory())));
        search.tell(LongStream.range(0, search.ask(1).size())
                .mapToObj(k -> new Solution(new long[] {7 * k, -7 * k}, (int) k))
                .toList());

        List<long[]> trials = Stream.generate(() -> search.ask(1))
                .limit(50)
                .flatMap(List::stream)
                .toList();

        // 0.7 of the trials take all variables from the difference, and of the others 2/3 take both or none.
        assertThat(trials.stream().filter(x -> Math.abs(x[0] + x[1]) <= 1).count() / (double) trials.size())
                .isCloseTo(0.9, within(0.04));
        assertThat(trials.stream().map(x -> x[0]).distinct().count()).isGreaterThan(50);
    }
}
