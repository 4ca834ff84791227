package org.multimodal.benchmarks.problems;

import io.jenetics.Alterer;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.PermutationChromosome;
import io.jenetics.SinglePointCrossover;
import io.jenetics.SwapMutator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A problem on bits or permutations, as the distance from its known optimum, which is to be minimised.
 *
 * @param name the name in tables
 * @param genotype the encoding
 * @param alterer the stock operators that a user would pick
 * @param error the distance from the optimum
 * @param <G> the gene type
 */
public record DiscreteProblem<G extends Gene<?, G>>(
        String name, Genotype<G> genotype, Alterer<G, Double> alterer, ToDoubleFunction<Genotype<G>> error) {
    public static List<DiscreteProblem<?>> suite() {
        return List.of(salesman(5, 6), traps(10, 4), knapsack(50), knapsack(100), knapsack(200));
    }

    /** Cities on a unit grid. If their number is even, a tour of unit steps exists, and none is shorter. */
    static DiscreteProblem<EnumGene<Integer>> salesman(int rows, int columns) {
        int cities = rows * columns;
        ToDoubleFunction<Genotype<EnumGene<Integer>>> excess = genotype -> {
            double length = 0;
            for (int k = 0; k < cities; k++) {
                int from = genotype.chromosome().get(k).allele();
                int to = genotype.chromosome().get((k + 1) % cities).allele();
                length += Math.hypot(
                        Math.floorDiv(from, columns) - Math.floorDiv(to, columns), from % columns - to % columns);
            }
            return length - cities;
        };
        return new DiscreteProblem<>(
                "Salesman, " + cities + " cities",
                Genotype.of(PermutationChromosome.ofInteger(cities)),
                new SwapMutator<EnumGene<Integer>, Double>(0.02).andThen(new PartiallyMatchedCrossover<>(0.35)),
                excess);
    }

    /** Values that follow the weights, and room for half the weight. Too full is worse than empty. */
    static DiscreteProblem<BitGene> knapsack(int items) {
        Random random = new Random(items);
        int[] weights = random.ints(items, 1, 101).toArray();
        int[] values = Arrays.stream(weights)
                .map(weight -> Math.max(1, weight + random.nextInt(41) - 20))
                .toArray();
        int capacity = Arrays.stream(weights).sum() / 2;
        int optimum = bestValue(weights, values, capacity);
        return bits("Knapsack, " + items + " items", items, bits -> {
            int weight = 0;
            int value = 0;
            for (int i = 0; i < items; i++) {
                weight += bits.booleanValue(i) ? weights[i] : 0;
                value += bits.booleanValue(i) ? values[i] : 0;
            }
            return optimum - (weight <= capacity ? value : capacity - weight);
        });
    }

    static int bestValue(int[] weights, int[] values, int capacity) {
        int[] best = new int[capacity + 1];
        for (int i = 0; i < weights.length; i++) {
            for (int room = capacity; room >= weights[i]; room--) {
                best[room] = Math.max(best[room], best[room - weights[i]] + values[i]);
            }
        }
        return best[capacity];
    }

    /** Blocks that are best with all bits set, but otherwise get better with each bit that is cleared. */
    static DiscreteProblem<BitGene> traps(int blocks, int length) {
        return bits("Traps, " + blocks + " of " + length + " bits", blocks * length, bits -> {
            int error = 0;
            for (int block = 0; block < blocks; block++) {
                long ones = IntStream.range(block * length, (block + 1) * length)
                        .filter(bits::booleanValue)
                        .count();
                error += ones == length ? 0 : (int) ones + 1;
            }
            return error;
        });
    }

    private static DiscreteProblem<BitGene> bits(String name, int length, ToDoubleFunction<BitChromosome> error) {
        return new DiscreteProblem<>(
                name,
                Genotype.of(BitChromosome.of(length, 0.5)),
                new SinglePointCrossover<BitGene, Double>(0.3).andThen(new Mutator<>(0.03)),
                genotype -> error.applyAsDouble(genotype.chromosome().as(BitChromosome.class)));
    }
}
