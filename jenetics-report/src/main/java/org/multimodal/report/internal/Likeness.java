package org.multimodal.report.internal;

import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells whether two solutions are one for a reader. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Likeness(History history, int[] active) {

    /** Two are one if no variable that has an effect differs by a part of its range, or if they are one tour. */
    boolean areOne(History.End a, History.End b, double part) {
        double[] x = history.values(a.genotype());
        double[] y = history.values(b.genotype());
        if (x == null || y == null) {
            return a.genotype().equals(b.genotype());
        }
        return Arrays.stream(active).noneMatch(i -> history.variables.get(i).differ(x[i], y[i], part))
                || (!(Math.abs(a.number() - b.number()) > 1e-12 * Math.abs(a.number()))
                        && rings(a.genotype()).equals(rings(b.genotype())));
    }

    /** Returns each chromosome, or for a permutation its pairs of neighbours, which no turn or reversal changes. */
    private static List<Object> rings(Genotype<?> genotype) {
        return genotype.stream()
                .<Object>map(chromosome -> chromosome instanceof PermutationChromosome<?> items
                        ? IntStream.range(0, items.length())
                                .mapToObj(k -> Set.copyOf(List.of(
                                        items.get(k).alleleIndex(),
                                        items.get((k + 1) % items.length()).alleleIndex())))
                                .collect(Collectors.toSet())
                        : chromosome)
                .toList();
    }

    static History.End of(Phenotype<?, ?> member) {
        return new History.End(member.genotype(), Sample.number(member.fitness()));
    }
}
