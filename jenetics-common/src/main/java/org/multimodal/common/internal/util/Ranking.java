package org.multimodal.common.internal.util;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order of fitness values, with NaN last in both directions. {@link Optimize} alone ranks it highest. A Vec ranks
 * by its first objective, then by its second and so on. Unlike dominance that is a total order, and it never
 * contradicts dominance.
 */
public record Ranking(Optimize optimize) {
    public static boolean isNaN(Object fitness) {
        return fitness instanceof Number number
                ? Double.isNaN(number.doubleValue())
                : Vectors.isVec(fitness) && Vectors.flaw(fitness) == 2;
    }

    /** Returns the members whose fitness is not NaN, or all of them if there is no such member. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> ISeq<Phenotype<G, C>> withoutNaN(
            ISeq<Phenotype<G, C>> members) {
        if (members.forAll(member -> !isNaN(member.fitness()))) {
            return members;
        }
        ISeq<Phenotype<G, C>> numbers =
                members.stream().filter(member -> !isNaN(member.fitness())).collect(ISeq.toISeq());
        return numbers.isEmpty() ? members : numbers;
    }

    /** Returns a negative number if the first fitness is the better one. */
    public <C extends Comparable<? super C>> int compare(C a, C b) {
        if (Vectors.isVec(a)) {
            return compareVecs(a, b);
        }
        if (isNaN(a) || isNaN(b)) {
            return Boolean.compare(isNaN(a), isNaN(b));
        }
        return isZero(a) && isZero(b) ? 0 : optimize.compare(b, a);
    }

    private int compareVecs(Object a, Object b) {
        int order = Integer.compare(Vectors.flaw(a), Vectors.flaw(b));
        for (int i = 0; order == 0 && i < Math.min(Vectors.length(a), Vectors.length(b)); i++) {
            order = optimize == Optimize.MINIMUM ? Vectors.compare(a, b, i) : Vectors.compare(b, a, i);
        }
        return order;
    }

    /** A negated error of zero is -0.0, which {@code compareTo} puts below a target of 0.0. */
    private static boolean isZero(Object fitness) {
        return (fitness instanceof Double || fitness instanceof Float) && ((Number) fitness).doubleValue() == 0;
    }

    /** Tells whether a phenotype is strictly better than another. Anything is better than nothing. */
    public <C extends Comparable<? super C>> boolean isBetter(
            Phenotype<?, C> candidate, @Nullable Phenotype<?, C> other) {
        return other == null || compare(candidate.fitness(), other.fitness()) < 0;
    }

    public <G extends Gene<?, G>, C extends Comparable<? super C>> Comparator<Phenotype<G, C>> bestFirst() {
        return (a, b) -> compare(a.fitness(), b.fitness());
    }

    /** Returns the fitness as a number to minimise, or NaN if it is no number. */
    public double cost(Object fitness) {
        double value = fitness instanceof Number number ? number.doubleValue() : Double.NaN;
        // Adding zero turns -0.0 into 0.0, which Double.compare would tell apart.
        return (optimize == Optimize.MINIMUM ? value : -value) + 0.0;
    }

    /** Returns a copy of a population that holds the given phenotype, in place of the worst member if need be. */
    public <G extends Gene<?, G>, C extends Comparable<? super C>> ISeq<Phenotype<G, C>> including(
            Phenotype<G, C> best, List<Phenotype<G, C>> population) {
        if (population.isEmpty()) {
            return ISeq.of(best);
        }
        int worst = 0;
        for (int i = 0; i < population.size(); i++) {
            Phenotype<G, C> member = population.get(i);
            if (member.fitness().equals(best.fitness()) && member.genotype().equals(best.genotype())) {
                return ISeq.of(population);
            }
            worst = isBetter(population.get(worst), member) ? i : worst;
        }
        MSeq<Phenotype<G, C>> members = MSeq.of(population);
        members.set(worst, best);
        return members.toISeq();
    }
}
