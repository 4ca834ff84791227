package org.multimodal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.util.RandomScope;

class ZoomWindowTest {
    private static List<EvolutionResult<DoubleGene, Double>> results(
            Engine.Builder<DoubleGene, Double> builder, long seed) {
        return RandomScope.call(
                new SplittableRandom(seed),
                () -> builder.build().stream().limit(300).toList());
    }

    private static Engine.Builder<DoubleGene, Double> engine(double sign) {
        return Engine.builder((Genotype<DoubleGene> genotype) -> sign * bowl(genotype), DoubleChromosome.of(-5, 5, 4))
                .optimize(sign > 0 ? Optimize.MINIMUM : Optimize.MAXIMUM)
                .executor(Runnable::run)
                .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6));
    }

    private static double bowl(Genotype<DoubleGene> genotype) {
        return Arrays.stream(Encoding.coordinates(genotype))
                .map(v -> (v - 1.5) * (v - 1.5))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void refinesWhereTheBareEngineCannot(double sign) {
        for (long seed = 0; seed < 5; seed++) {
            assertThat(sign * results(engine(sign), seed).get(299).bestFitness())
                    .isGreaterThan(1e-8);
            assertThat(sign
                            * results(engine(sign).setup(ZoomWindow.of()), seed)
                                    .get(299)
                                    .bestFitness())
                    .isLessThan(1e-12);
        }
    }

    @Test
    void worksOnSeveralThreads() {
        assertThat(results(engine(1).executor(ForkJoinPool.commonPool()).setup(ZoomWindow.of()), 1)
                        .get(299)
                        .bestFitness())
                .isLessThan(1e-8);
    }

    @Test
    void magnifiesForTheAlterersAlone() {
        List<Double> seen = new ArrayList<>();
        List<Phenotype<DoubleGene, Double>> intercepted = new ArrayList<>();
        Alterer<DoubleGene, Double> spy = (population, generation) -> {
            seen.add(population.stream()
                    .mapToDouble(member -> bowl(member.genotype()))
                    .max()
                    .orElseThrow());
            return new AltererResult<>(population.asISeq());
        };
        Engine.Builder<DoubleGene, Double> builder = engine(1)
                .alterers(spy, new MeanAlterer<>(0.6))
                .interceptor(EvolutionInterceptor.ofAfter(result -> {
                    intercepted.addAll(result.population().asList());
                    return result;
                }))
                .setup(ZoomWindow.of());

        assertThat(results(builder, 1).get(60).bestFitness()).isLessThan(1e-3);
        assertThat(seen.subList(60, 70)).allMatch(farthest -> farthest > 1);
        assertThat(intercepted)
                .allMatch(member -> member.fitness() == bowl(member.genotype())
                        && member.genotype().gene().min() == -5);
    }

    @Test
    void startsAfreshWithEachStream() {
        Engine.Builder<DoubleGene, Double> builder = engine(1).setup(ZoomWindow.of());

        assertThat(results(builder, 1).get(20).genotypes())
                .isEqualTo(results(builder, 1).get(20).genotypes());
    }

    @Test
    void refusesTwoStreamsAtOnce() {
        Engine<DoubleGene, Double> engine = engine(1).setup(ZoomWindow.of()).build();
        Iterator<?> first = engine.stream().iterator();
        first.next();
        engine.stream().iterator().next();

        assertThatIllegalStateException().isThrownBy(first::next).withMessageContaining("two streams");
    }

    @Test
    void saysHowToWireItUp() {
        assertThatThrownBy(() -> engine(1).setup(ZoomWindow.of()).setup(ZoomWindow.of()))
                .hasMessageContaining("once");
        assertThatThrownBy(() -> results(engine(1).setup(ZoomWindow.of()).alterers(new Mutator<>()), 1))
                .hasMessageContaining("after alterers");
        assertThatThrownBy(
                        () -> results(engine(1).setup(ZoomWindow.of()).interceptor(EvolutionInterceptor.identity()), 1))
                .hasMessageContaining("after interceptor");
    }
}
