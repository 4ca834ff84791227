package org.multimodal.benchmarks.discrete;

import io.jenetics.Alterer;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.PermutationChromosome;
import io.jenetics.SinglePointCrossover;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.util.IntRange;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * A function of whole numbers to minimise: of bits, of a permutation's items, or of integers.
 *
 * @param name the name in tables
 * @param kind what the numbers are
 * @param length how many there are
 * @param values how many values each has, from 0
 * @param cost the function
 * @param optimum its least value, or NaN if that is not known
 * @param budget the evaluations of a run
 */
public record DiscreteProblem(
        String name, Kind kind, int length, int values, ToDoubleFunction<int[]> cost, double optimum, long budget) {
    /** The kinds of chromosome. */
    public enum Kind {
        BITS,
        PERMUTATION,
        INTEGERS
    }

    static DiscreteProblem bits(String name, int length, ToDoubleFunction<int[]> cost, double optimum, long budget) {
        return new DiscreteProblem(name, Kind.BITS, length, 2, cost, optimum, budget);
    }

    static DiscreteProblem permutation(
            String name, int length, ToDoubleFunction<int[]> cost, double optimum, long budget) {
        return new DiscreteProblem(name, Kind.PERMUTATION, length, length, cost, optimum, budget);
    }

    static DiscreteProblem integers(
            String name, int length, int values, ToDoubleFunction<int[]> cost, double optimum, long budget) {
        return new DiscreteProblem(name, Kind.INTEGERS, length, values, cost, optimum, budget);
    }

    /** Returns an engine for a function on this problem's numbers, with the operators of Jenetics' examples. */
    public Engine<?, Double> engine(ToDoubleFunction<int[]> fitness) {
        return switch (kind) {
            case BITS ->
                engine(
                        fitness,
                        BitChromosome.of(length, 0.5),
                        gene -> gene.bit() ? 1 : 0,
                        new SinglePointCrossover<BitGene, Double>(0.3).andThen(new Mutator<>(0.03)));
            case PERMUTATION ->
                engine(
                        fitness,
                        PermutationChromosome.ofInteger(IntRange.of(0, values), length),
                        EnumGene::alleleIndex,
                        length < values
                                ? new Mutator<>(0.1)
                                : new SwapMutator<EnumGene<Integer>, Double>(0.02)
                                        .andThen(new PartiallyMatchedCrossover<>(0.35)));
            case INTEGERS ->
                engine(
                        fitness,
                        IntegerChromosome.of(0, values, length),
                        IntegerGene::intValue,
                        new SinglePointCrossover<IntegerGene, Double>(0.3).andThen(new Mutator<>(0.03)));
        };
    }

    private <G extends Gene<?, G>> Engine<G, Double> engine(
            ToDoubleFunction<int[]> fitness,
            Chromosome<G> chromosome,
            ToIntFunction<G> value,
            Alterer<G, Double> alterer) {
        Function<Genotype<G>, Double> decoded = genotype -> {
            int[] x = new int[length];
            Chromosome<G> genes = genotype.chromosome();
            Arrays.setAll(x, i -> value.applyAsInt(genes.get(i)));
            return fitness.applyAsDouble(x);
        };
        return Engine.builder(decoded, Genotype.of(chromosome))
                .minimizing()
                .executor(Runnable::run)
                .alterers(alterer)
                .build();
    }
}
