package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.shuffled;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.PermutationChromosome;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.util.IntRange;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Distinct items in an order: all of them, or a subset.
 *
 * @param length how many are chosen
 * @param items how many there are
 */
record Permutation(int length, int items) implements Encoding<int[]> {
    static Permutation of(int length) {
        return new Permutation(length, length);
    }

    @Override
    public int[] sample(RandomGenerator random) {
        return Arrays.copyOf(shuffled(items, random), length);
    }

    /** Makes a swap, a reversal or an insertion. A subset has the moves of labels, with items that it lacks. */
    @Override
    public int[] neighbour(int[] point, Move move, RandomGenerator random) {
        int[] x = point.clone();
        int i = random.nextInt(length);
        int j = Instances.other(i, length, random);
        if (move == Move.FIRST) {
            Instances.swap(x, i, j);
        } else if (length < items) {
            x[i] = absent(x, random);
            if (move == Move.THIRD) {
                x[j] = absent(x, random);
            }
        } else if (move == Move.SECOND) {
            reverse(x, Math.min(i, j), Math.max(i, j));
        } else {
            insert(x, i, j);
        }
        return x;
    }

    private int absent(int[] x, RandomGenerator random) {
        int item = random.nextInt(items);
        for (int present : x) {
            if (present == item) {
                return absent(x, random);
            }
        }
        return item;
    }

    private static void reverse(int[] x, int first, int last) {
        for (int k = 0; first + k < last - k; k++) {
            Instances.swap(x, first + k, last - k);
        }
    }

    private static void insert(int[] x, int from, int to) {
        int item = x[from];
        if (from < to) {
            System.arraycopy(x, from + 1, x, from, to - from);
        } else {
            System.arraycopy(x, to, x, to + 1, from - to);
        }
        x[to] = item;
    }

    @Override
    public Engine.Builder<?, Double> engine(ToDoubleFunction<int[]> fitness) {
        Genotype<EnumGene<Integer>> factory =
                Genotype.of(PermutationChromosome.ofInteger(IntRange.of(0, items), length));
        Engine.Builder<EnumGene<Integer>, Double> builder = Integers.engine(fitness, factory, EnumGene::alleleIndex);
        return length < items
                ? builder.alterers(new Mutator<>(0.01))
                : builder.alterers(new SwapMutator<>(0.02), new PartiallyMatchedCrossover<>(0.35));
    }
}
