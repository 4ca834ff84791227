package org.multimodal.contract.options;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.suite.Subject;

/** A run with a journal resumes where it was, and ends as if it had never stopped. */
public interface JournalContract extends Subject {
    @Test
    default void anUnseededStreamWithANoisyFitnessResumes(@TempDir Path folder) {
        Engine<DoubleGene, Double> engine = Fixtures.engine(
                        x -> Fixtures.bowl(x) + RandomRegistry.random().nextDouble(), 2)
                .build();
        Technique<DoubleGene, Double> technique = builder(engine)
                .evaluations(2_000)
                .journal(folder.resolve("run.csv"))
                .build();
        assertThat(technique.stream().limit(7).toList()).hasSize(7);

        Outcome<DoubleGene, Double> resumed = technique.run();

        assertThat(resumed)
                .isEqualTo(builder(engine)
                        .evaluations(2_000)
                        .seed(resumed.seed())
                        .build()
                        .run());
    }

    @Test
    default void aLargerBudgetCostsExactlyTheDifference(@TempDir Path folder) {
        Recorder fitness = new Recorder(Fixtures::ripples);
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(Fixtures.engine(fitness, 5).build()).journal(folder.resolve("run.csv"));

        for (int budget : List.of(1_000, 2_300, 6_000, 6_000)) {
            Outcome<DoubleGene, Double> outcome =
                    builder.evaluations(budget).build().run();
            assertThat(outcome.evaluations()).isEqualTo(budget).isEqualTo(fitness.calls());
            assertThat(outcome.best().fitness()).isEqualTo(fitness.least());
        }
    }

    @Test
    default void anotherSearchGoesOnFromTheBestRowsAndResumesExactly(@TempDir Path folder) throws IOException {
        Recorder fitness = new Recorder(Fixtures::ripples);
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(Fixtures.engine(fitness, 3).build()).journal(folder.resolve("a.csv"));
        builder.evaluations(500).seed(1).build().run();
        Files.copy(folder.resolve("a.csv"), folder.resolve("b.csv"));
        builder.evaluations(3_000).seed(2).build().stream().limit(5).forEach(result -> {});

        Outcome<DoubleGene, Double> resumed = builder.build().run();

        assertThat(fitness.calls()).isEqualTo(3_000);
        assertThat(resumed.best().genotype())
                .isEqualTo(builder.journal(folder.resolve("b.csv"))
                        .build()
                        .run()
                        .best()
                        .genotype());
    }
}
