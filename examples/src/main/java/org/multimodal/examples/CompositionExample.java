package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStatistics;
import io.jenetics.engine.Limits;
import io.jenetics.ext.engine.ConcatEngine;
import io.jenetics.stat.DoubleMomentStatistics;
import io.jenetics.util.DoubleRange;
import io.jenetics.util.RandomRegistry;
import java.util.Locale;
import java.util.Random;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.BlxCrossover;
import org.multimodal.nurga.PolynomialMutator;

/** Composes with Jenetics' own parts: a plain engine with our alterers starts, and a technique takes over from it. */
public final class CompositionExample {
    private CompositionExample() {}

    public static void main(String[] args) {
        Engine<DoubleGene, Double> plain = Engine.builder(
                        MultimodalExample::ripples, Codecs.ofVector(DoubleRange.of(-5, 5), 6))
                .minimizing()
                .executor(Runnable::run)
                .alterers(new BlxCrossover<>(0.5, 0.5), new PolynomialMutator<>(0.1, 20))
                .build();
        EvolutionStatistics<Double, DoubleMomentStatistics> statistics = EvolutionStatistics.ofNumber();

        // The registry seeds both, since the engine runs on the calling thread.
        Phenotype<DoubleGene, Double> best = RandomRegistry.with(
                new Random(42),
                random -> ConcatEngine.of(plain.limit(() -> Limits.bySteadyFitness(10)), Multimodal.of(plain)).stream()
                        .limit(Limits.byFixedGeneration(1_000))
                        .peek(statistics)
                        .collect(EvolutionResult.toBestPhenotype()));

        System.out.println(statistics);
        System.out.printf(Locale.ROOT, "Best: %.6f%n", best.fitness());
    }
}
