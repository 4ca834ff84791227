package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.ints;

import io.jenetics.Alterer;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Chromosome;
import io.jenetics.GaussianMutator;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Whole numbers from 0, or bits. The array holds the chromosomes one after the other. */
final class Integers implements Encoding<int[]> {
    /** Genes that are nearly all equal may have no partner for a swap. */
    private static final int SWAP_ATTEMPTS = 20;

    private final int[] values;
    private final Function<ToDoubleFunction<int[]>, Engine.Builder<?, Double>> engines;

    private Integers(int[] values, Function<ToDoubleFunction<int[]>, Engine.Builder<?, Double>> engines) {
        this.values = values;
        this.engines = engines;
    }

    /** Returns numbers that name things, in one chromosome. */
    static Integers labels(int length, int values) {
        return of(new UniformCrossover<IntegerGene, Double>(0.3).andThen(new Mutator<>(0.01)), length, values);
    }

    /** Returns a chromosome of labels for each row of a table. */
    static Integers table(int rows, int columns, int values) {
        return of(
                new SinglePointCrossover<IntegerGene, Double>(0.3).andThen(new Mutator<>(0.03)),
                columns,
                ints(rows, row -> values));
    }

    /** Returns numbers that count things. */
    static Integers amounts(int rows, int columns, int values) {
        return of(
                new MeanAlterer<IntegerGene, Double>(0.3).andThen(new GaussianMutator<>(0.03)),
                columns,
                ints(rows, row -> values));
    }

    /** Returns chromosomes of one length, each with its own number of values. */
    static Integers of(Alterer<IntegerGene, Double> alterer, int length, int... values) {
        Genotype<IntegerGene> factory = Genotype.of(IntStream.of(values)
                .mapToObj(count -> IntegerChromosome.of(0, count, length))
                .toList());
        return new Integers(
                ints(length * values.length, i -> values[i / length]),
                fitness -> engine(fitness, factory, IntegerGene::intValue).alterers(alterer));
    }

    /** Returns bits, of which the factory sets the given share. */
    static Integers bits(int length, double ones) {
        Genotype<BitGene> factory = Genotype.of(BitChromosome.of(length, ones));
        return new Integers(
                ints(length, i -> 2),
                fitness -> engine(fitness, factory, gene -> gene.bit() ? 1 : 0)
                        .alterers(new SinglePointCrossover<>(0.3), new Mutator<>(0.02)));
    }

    /** Starts an engine whose fitness reads each gene as a whole number. */
    static <G extends Gene<?, G>> Engine.Builder<G, Double> engine(
            ToDoubleFunction<int[]> fitness, Genotype<G> factory, ToIntFunction<G> value) {
        int length = factory.geneCount();
        Function<Genotype<G>, Double> decoded = genotype -> {
            int[] x = new int[length];
            int next = 0;
            for (Chromosome<G> chromosome : genotype) {
                for (int i = 0; i < chromosome.length(); i++) {
                    x[next++] = value.applyAsInt(chromosome.get(i));
                }
            }
            return fitness.applyAsDouble(x);
        };
        return Engine.builder(decoded, factory).executor(Runnable::run);
    }

    @Override
    public Engine.Builder<?, Double> engine(ToDoubleFunction<int[]> fitness) {
        return engines.apply(fitness);
    }

    @Override
    public int length() {
        return values.length;
    }

    @Override
    public int[] sample(RandomGenerator random) {
        return ints(values.length, i -> random.nextInt(values[i]));
    }

    /** Makes a swap, gives a gene a new value, or gives two genes new values. */
    @Override
    public int[] neighbour(int[] point, Move move, RandomGenerator random) {
        int[] x = point.clone();
        int i = random.nextInt(x.length);
        switch (move) {
            case FIRST -> swap(x, i, random);
            case SECOND -> renew(x, i, random);
            case THIRD -> {
                renew(x, i, random);
                renew(x, Instances.other(i, x.length, random), random);
            }
        }
        return x;
    }

    private void swap(int[] x, int i, RandomGenerator random) {
        for (int attempt = 0; attempt < SWAP_ATTEMPTS; attempt++) {
            int j = random.nextInt(x.length);
            if (x[i] != x[j] && values[i] == values[j]) {
                Instances.swap(x, i, j);
                return;
            }
        }
        renew(x, i, random);
    }

    private void renew(int[] x, int i, RandomGenerator random) {
        x[i] = Instances.other(x[i], values[i], random);
    }
}
