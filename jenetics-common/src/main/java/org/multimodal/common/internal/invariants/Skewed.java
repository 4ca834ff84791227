package org.multimodal.common.internal.invariants;

import io.jenetics.BitGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.NumericGene;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.multimodal.common.internal.util.Numbers;

/**
 * A generator whose first draws are given, so that a stock chromosome lands where no even draw would: near a corner of
 * its space, where a limit on a sum binds, or on one certain genotype. The later draws are even, so that any loop ends.
 */
final class Skewed implements RandomGenerator {
    private static final double[] PARTS = {1, 0.8, 0.4, 0, 0};

    /** Corners and even draws stay so far inside, since a mutator that clamps 5 to 4.999 keeps no rule by that. */
    private static final double MARGIN = 0.002;

    private final RandomGenerator even;

    /** Where each draw lies in its range, from 0 to 1, or NaN for an even one. */
    private final double[] places;

    private int drawn;

    private Skewed(RandomGenerator even, double[] places) {
        this.even = even;
        this.places = places;
    }

    /** Returns one of a series that starts with both corners, and then skews ever fewer of so many draws. */
    static Skewed numbered(int number, int draws) {
        RandomGenerator even = new SplittableRandom(number);
        double corner = number % 2 == 0 ? 1 - MARGIN : MARGIN;
        double part = PARTS[number / 2 % PARTS.length];
        return new Skewed(
                even,
                even.doubles(draws).map(u -> u < part ? corner : Double.NaN).toArray());
    }

    /** Returns one from which stock chromosomes of numbers and bits draw a given genotype. */
    static Skewed towards(Genotype<?> genotype) {
        return new Skewed(
                new SplittableRandom(0),
                genotype.stream()
                        .flatMap(Chromosome::stream)
                        .filter(gene -> !hasOneValue(gene))
                        .mapToDouble(Skewed::place)
                        .toArray());
    }

    private static boolean hasOneValue(Gene<?, ?> gene) {
        return gene instanceof NumericGene<?, ?> number
                && !(gene instanceof DoubleGene)
                && number.min().longValue() + 1 == number.max().longValue();
    }

    private static double place(Gene<?, ?> gene) {
        if (gene instanceof NumericGene<?, ?> number) {
            double min = number.min().doubleValue();
            double value = number.doubleValue() + (gene instanceof DoubleGene ? 0 : 0.5);
            return (value - min) / (number.max().doubleValue() - min);
        }
        // A bit is set if its draw is below the chromosome's probability.
        return gene instanceof BitGene bit ? (bit.booleanValue() ? 0 : 1) : Double.NaN;
    }

    private double nextPlace() {
        return drawn < places.length ? places[drawn++] : Double.NaN;
    }

    @Override
    public long nextLong() {
        double place = nextPlace();
        return Double.isNaN(place) ? even.nextLong() : place > 0.5 ? Long.MAX_VALUE : Long.MIN_VALUE;
    }

    @Override
    public long nextLong(long origin, long bound) {
        if (origin + 1 == bound) {
            // Such is the draw of a chromosome's fixed length, which must not take the place of a gene.
            return origin;
        }
        double place = nextPlace();
        if (Double.isNaN(place)) {
            return even.nextLong(origin, bound);
        }
        long value = (long) Math.floor(origin + place * ((double) bound - origin));
        return Math.max(origin, Math.min(value, bound - 1));
    }

    @Override
    public int nextInt(int bound) {
        return (int) nextLong(0, bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        return (int) nextLong(origin, bound);
    }

    @Override
    public double nextDouble() {
        double place = nextPlace();
        return Double.isNaN(place) ? even.nextDouble(MARGIN, 1 - MARGIN) : Numbers.clamp(place, 0, Math.nextDown(1.0));
    }

    @Override
    public double nextDouble(double origin, double bound) {
        return Math.min(origin + nextDouble() * (bound - origin), Math.nextDown(bound));
    }
}
