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
 * A function of whole numbers to minimise: of bits, of a permutation's items, of integers, or of a program's symbols.
 *
 * @param name the name in tables
 * @param kind what the numbers are
 * @param length how many there are
 * @param values how many values each has, from 0
 * @param encoding their genotype and its operators
 * @param cost the function
 * @param optimum its least value, or NaN if that is not known
 * @param budget the evaluations of a run
 */
public record DiscreteProblem(
        String name,
        Kind kind,
        int length,
        int values,
        Encoding encoding,
        ToDoubleFunction<int[]> cost,
        double optimum,
        long budget) {
    /** The kinds of chromosome. */
    public enum Kind {
        BITS,
        PERMUTATION,
        INTEGERS,
        /** A tree, codons or a list of varying length. Its length and values are given as 0. */
        FREE
    }

    static DiscreteProblem bits(String name, int length, ToDoubleFunction<int[]> cost, double optimum, long budget) {
        Encoding encoding = fitness -> engine(
                fitness,
                BitChromosome.of(length, 0.5),
                gene -> gene.bit() ? 1 : 0,
                new SinglePointCrossover<BitGene, Double>(0.3).andThen(new Mutator<>(0.03)));
        return new DiscreteProblem(name, Kind.BITS, length, 2, encoding, cost, optimum, budget);
    }

    static DiscreteProblem permutation(
            String name, int length, ToDoubleFunction<int[]> cost, double optimum, long budget) {
        return selection(name, length, length, cost, optimum, budget);
    }

    /** Returns a problem on so many distinct items out of more, or on all of them. */
    static DiscreteProblem selection(
            String name, int length, int values, ToDoubleFunction<int[]> cost, double optimum, long budget) {
        Encoding encoding = fitness -> engine(
                fitness,
                PermutationChromosome.ofInteger(IntRange.of(0, values), length),
                EnumGene::alleleIndex,
                length < values
                        ? new Mutator<>(0.1)
                        : new SwapMutator<EnumGene<Integer>, Double>(0.02)
                                .andThen(new PartiallyMatchedCrossover<>(0.35)));
        return new DiscreteProblem(name, Kind.PERMUTATION, length, values, encoding, cost, optimum, budget);
    }

    static DiscreteProblem integers(
            String name, int length, int values, ToDoubleFunction<int[]> cost, double optimum, long budget) {
        Encoding encoding = fitness -> engine(
                fitness,
                IntegerChromosome.of(0, values, length),
                IntegerGene::intValue,
                new SinglePointCrossover<IntegerGene, Double>(0.3).andThen(new Mutator<>(0.03)));
        return new DiscreteProblem(name, Kind.INTEGERS, length, values, encoding, cost, optimum, budget);
    }

    /** Returns an engine for a function on this problem's numbers, with the operators of Jenetics' examples. */
    public Engine<?, Double> engine(ToDoubleFunction<int[]> fitness) {
        return encoding.engine(fitness);
    }

    private static <G extends Gene<?, G>> Engine<G, Double> engine(
            ToDoubleFunction<int[]> fitness,
            Chromosome<G> chromosome,
            ToIntFunction<G> value,
            Alterer<G, Double> alterer) {
        Function<Genotype<G>, Double> decoded = genotype -> {
            int[] x = new int[chromosome.length()];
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
