package org.multimodal.bipop;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.Mutator;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;

class OtherGenesTest {
    private static <G extends Gene<?, G>> Engine<G, Double> summing(Genotype<G> shape, AtomicInteger calls) {
        Function<Genotype<G>, Double> sum = genotype -> {
            calls.incrementAndGet();
            return genotype.stream()
                    .flatMap(Chromosome::stream)
                    .mapToDouble(gene -> ((Number) gene.allele()).doubleValue())
                    .sum();
        };
        return Engine.builder(sum, shape)
                .executor(Runnable::run)
                .alterers(new Mutator<>(0.2))
                .build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    <G extends Gene<?, G>> void searchesAndResumesMixedChromosomes(boolean doublesFirst, @TempDir Path folder) {
        Chromosome<?> doubles = DoubleChromosome.of(0, 1, 3);
        Chromosome<?> integers = IntegerChromosome.of(0, 10, 2);
        Genotype<G> shape = doublesFirst ? Fixtures.mixed(doubles, integers) : Fixtures.mixed(integers, doubles);
        AtomicInteger calls = new AtomicInteger();
        Bipop<G, Double> search = Bipop.builder(summing(shape, calls))
                .evaluations(3_000)
                .seed(1)
                .journal(folder.resolve("run.csv"))
                .build();

        Outcome<G, Double> outcome = search.run();

        assertThat(outcome.best().fitness()).isGreaterThan(20.8);
        assertThat(search.run()).isEqualTo(outcome);
        assertThat(calls).hasValue(3_000);
    }

    private record Broken(BitGene gene) implements Chromosome<BitGene> {
        @Override
        public BitGene get(int index) {
            return gene;
        }

        @Override
        public int length() {
            return 1;
        }

        @Override
        public boolean isValid() {
            return false;
        }

        @Override
        public Chromosome<BitGene> newInstance() {
            return this;
        }

        @Override
        public Chromosome<BitGene> newInstance(ISeq<BitGene> genes) {
            return new Broken(genes.get(0));
        }
    }

    @Test
    void evaluatesWhatAPlainEngineWouldIfNothingIsEverValid() {
        Engine<BitGene, Integer> engine = Engine.builder(
                        (Genotype<BitGene> genotype) -> 1, Genotype.of(new Broken(BitGene.TRUE)))
                .build();

        assertThat(Bipop.builder(engine).evaluations(100).build().run().evaluations())
                .isEqualTo(100);
    }

    @Test
    void searchesOnFromARareValidPoint() {
        Function<Genotype<BitGene>, Integer> value =
                genotype -> genotype.chromosome().as(BitChromosome.class).ones().sum();
        Engine<BitGene, Integer> engine = Engine.builder(value, Genotype.of(BitChromosome.of(24, 0.5)))
                .constraint(Constraint.of(member ->
                        member.genotype().chromosome().as(BitChromosome.class).bitCount() <= 3))
                .populationSize(10)
                .build();

        Outcome<BitGene, Integer> outcome =
                Bipop.builder(engine).evaluations(300).seed(1).build().run();

        assertThat(outcome.evaluations()).isEqualTo(300);
        assertThat(outcome.best().fitness()).isGreaterThan(55);
    }
}
