package org.multimodal.benchmarks.bbob;

import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.NumericGene;
import io.jenetics.engine.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.internal.util.Numbers;

/** A function of bbob-mixint, by Tušar, Brockhoff and Hansen (2019): four fifths of its variables are integers. */
public final class MixedBbob {
    private static final double[] FACTORS = {
        1, 1e-3, 0.1, 0.1, 1, 0.01, 1, 0.01, 0.01, 1e-3, 0.01, 1e-4, 0.1, 1, 0.1, 1, 10, 1, 10, 0.1, 1, 1, 10, 0.1
    };

    private final Bbob inner;
    private final double factor;
    private final double innerMinimum;
    private final double[] optimum;

    /** The dimension is a multiple of 5. */
    public MixedBbob(int function, int instance, int dimension) {
        this.inner = new Bbob(function, instance, dimension);
        this.factor = FACTORS[function - 1];
        this.innerMinimum = inner.minimum();
        this.optimum = inner.optimum();
    }

    public double minimum() {
        return factor * innerMinimum;
    }

    public double value(double[] x) {
        double[] real = x.clone();
        for (int i = 0; i < 4 * x.length / 5; i++) {
            int count = 2 << (5 * i / x.length);
            double step = 8.0 / (count + 1);
            double best = Numbers.clamp(Math.floor((optimum[i] + 4) / step - 0.5 + 1e-7), 0, count - 1);
            real[i] = optimum[i] + (Numbers.clamp(Math.floor(x[i] + 0.5), 0, count - 1) - best) * step;
        }
        return factor * (innerMinimum + inner.error(real));
    }

    /**
     * Returns an engine with four chromosomes of integers and one of doubles, which evaluates on the calling thread.
     */
    @SuppressWarnings("unchecked") // The gene type is a fiction, as in Jenetics' own example of a mixed genotype.
    public <G extends Gene<?, G>> Engine<G, Double> engine(DoubleConsumer observer) {
        int each = optimum.length / 5;
        List<Chromosome<G>> chromosomes = Stream.<Chromosome<?>>concat(
                        IntStream.of(2, 4, 8, 16).mapToObj(count -> IntegerChromosome.of(0, count, each)),
                        Stream.of(DoubleChromosome.of(-5, 5, each)))
                .map(chromosome -> (Chromosome<G>) chromosome)
                .toList();
        Function<Genotype<G>, Double> fitness = genotype -> {
            double[] x = new double[optimum.length];
            Arrays.setAll(x, i -> ((NumericGene<?, ?>) genotype.get(i / each).get(i % each)).doubleValue());
            double value = value(x);
            observer.accept(value);
            return value;
        };
        return Engine.builder(fitness, Genotype.of(chromosomes))
                .minimizing()
                .executor(Runnable::run)
                .build();
    }
}
