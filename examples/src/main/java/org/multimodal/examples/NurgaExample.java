package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.DoubleRange;
import io.jenetics.util.RandomRegistry;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.multimodal.nurga.NonUniformMapper;
import org.multimodal.nurga.Nurga;

/** One problem three ways: a bare engine, the same with the mapping alterer, and the wrapper. */
public final class NurgaExample {
    private static final int EVALUATIONS = 20_000;

    private NurgaExample() {}

    /** Has its minimum of 0 at (1, 2, ..., 8). */
    static double error(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(x[i] - (i + 1), 2))
                .sum();
    }

    static Engine.Builder<DoubleGene, Double> engine(Function<double[], Double> fitness) {
        return Engine.builder(fitness, Codecs.ofVector(DoubleRange.of(-10, 10), 8))
                .minimizing()
                .executor(Runnable::run)
                .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6));
    }

    public static void main(String[] args) {
        print("Bare engine", streamToBudget(builder -> {}));
        print("With the alterer", streamToBudget(NonUniformMapper.of()));
        print(
                "Wrapped",
                Nurga.builder(engine(NurgaExample::error).build())
                        .evaluations(EVALUATIONS)
                        .seed(42)
                        .build()
                        .run()
                        .best());
    }

    private static Phenotype<DoubleGene, Double> streamToBudget(Engine.Setup<DoubleGene, Double> setup) {
        AtomicInteger calls = new AtomicInteger();
        Function<double[], Double> counted = x -> {
            calls.incrementAndGet();
            return error(x);
        };
        Engine<DoubleGene, Double> engine = engine(counted).setup(setup).build();
        return RandomRegistry.with(
                new Random(42),
                random -> engine.stream()
                        .limit(result -> calls.get() <= EVALUATIONS)
                        .collect(EvolutionResult.toBestPhenotype()));
    }

    private static void print(String name, Phenotype<DoubleGene, Double> best) {
        System.out.printf(Locale.ROOT, "%s: %.2e%n", name, best.fitness());
    }
}
