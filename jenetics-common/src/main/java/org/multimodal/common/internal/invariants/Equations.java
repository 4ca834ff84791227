package org.multimodal.common.internal.invariants;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;

/** Shows that an engine keeps a rule, where that is linear: all its genotypes then lie in one plane. */
final class Equations<G extends Gene<?, G>> {
    /** Finding the plane takes the cube of this in time. Of more genes, only the plain sum is looked at. */
    private static final int MOST_GENES = 300;

    /** So many children must stay in the plane. A mutation of one gene in a thousand then hits each 20 times. */
    private static final int CHILDREN = 20_000;

    private static final int POPULATION = 20;

    private final Reach<G, ?> reach;
    private final List<Genotype<G>> fresh;
    private final double[] origin;

    Equations(Reach<G, ?> reach) {
        int genes = reach.template().geneCount();
        this.reach = reach;
        this.fresh = reach.fromTheFactory(genes <= MOST_GENES ? 10 * POPULATION + 2 * genes : POPULATION);
        this.origin = Alleles.of(fresh.get(0));
    }

    /** Returns what the factory and the alterers are shown to keep, in words, or null. */
    @Nullable
    String kept() {
        double[] ones = new double[origin.length];
        Arrays.fill(ones, 1);
        if (fresh.stream().allMatch(fresh.get(0)::equals)) {
            return null;
        }
        if (isKept(ones)) {
            double[] values = Alleles.sorted(fresh.get(0));
            return fresh.stream().allMatch(genotype -> Arrays.equals(values, Alleles.sorted(genotype)))
                    ? "the counts of the values"
                    : "a sum";
        }
        return origin.length <= MOST_GENES && isKept(normal()) ? "a fixed gene or a weighted sum" : null;
    }

    /** Returns a random vector less its part within the factory's plane, by Gram and Schmidt's method. */
    private double[] normal() {
        List<double[]> basis = new ArrayList<>();
        for (Genotype<G> genotype : fresh) {
            double[] offset = offset(genotype);
            double size = Math.sqrt(Numbers.dot(offset, offset));
            double length = reduce(offset, basis);
            if (length > Invariants.ROUNDING * size) {
                Numbers.scale(offset, 1 / length);
                basis.add(offset);
            }
        }
        double[] normal = RandomRegistry.random().doubles(origin.length).toArray();
        reduce(normal, basis);
        return normal;
    }

    /**
     * Takes away a vector's parts along a basis, twice for the sake of rounding, and returns the length of the rest.
     */
    private static double reduce(double[] vector, List<double[]> basis) {
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(unit -> Numbers.addScaled(vector, -Numbers.dot(vector, unit), unit));
        }
        return Math.sqrt(Numbers.dot(vector, vector));
    }

    /** An equation that every valid genotype meets is stated by the constraint, or is the nature of a permutation. */
    private boolean isKept(double[] weights) {
        Predicate<Genotype<G>> holds = genotype -> {
            double[] offset = offset(genotype);
            return Math.abs(Numbers.dot(weights, offset))
                    <= Invariants.ROUNDING * Math.sqrt(Numbers.dot(offset, offset) + Numbers.dot(origin, origin));
        };
        if (!fresh.stream().allMatch(holds) || reach.probes(POPULATION).stream().allMatch(holds)) {
            return false;
        }
        List<Genotype<G>> members = fresh.subList(0, POPULATION);
        for (int made = 0; made < 10 * reach.affordable(POPULATION, CHILDREN / 10); made += POPULATION) {
            members = reach.altered(members, 1 + made / POPULATION % POPULATION);
            if (!members.stream().allMatch(member -> reach.hasTheShape(member) && holds.test(member))) {
                return false;
            }
        }
        return true;
    }

    private double[] offset(Genotype<G> genotype) {
        double[] offset = Alleles.of(genotype);
        Numbers.addScaled(offset, -1, origin);
        return offset;
    }
}
