package org.multimodal.common.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.Technique;

/** A journal in a folder of its own, and a search that counts its evaluations. */
abstract class JournalFixture {
    final AtomicInteger calls = new AtomicInteger();
    Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("run.csv");
    }

    Engine.Builder<DoubleGene, Double> engine(double max, int variables) {
        Function<Genotype<DoubleGene>, Double> fitness = genotype -> {
            calls.incrementAndGet();
            return genotype.gene().doubleValue() / 3;
        };
        return Engine.builder(fitness, Genotype.of(DoubleChromosome.of(-5, max, variables)))
                .minimizing()
                .populationSize(10)
                .executor(Runnable::run);
    }

    RandomSearch<DoubleGene, Double> search(long budget) {
        return new RandomSearch<>(engine(5, 2).build())
                .evaluations(budget)
                .seed(1)
                .journal(file);
    }

    /** Runs the search, and leaves the calls of that run alone in the counter. */
    Outcome<DoubleGene, Double> run(long budget) {
        calls.set(0);
        return search(budget).build().run();
    }

    void assertRefused(Technique.Builder<?, ?, ?> builder, String... words) throws IOException {
        byte[] before = Files.readAllBytes(file);
        calls.set(0);

        assertThatThrownBy(builder.build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining(file.toString())
                .hasMessageContainingAll(words);
        assertThat(file).hasBinaryContent(before);
        assertThat(calls).hasValue(0);
    }
}
