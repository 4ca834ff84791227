package org.multimodal.common.internal.invariants;

import io.jenetics.Chromosome;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.internal.util.Numbers;

/** The quantities that rules commonly keep, for genotypes like those of a sample. The plainest come first. */
final class Quantities {
    /** Parts of a sum's size: what adding in another order changes, and what weights that were fitted do. */
    private static final double ROUNDING = 1e-13;

    private static final double FITTED_ROUNDING = 1e-9;

    /** A gene has shown all of its values if the sample has each so often on average. */
    private static final int SATURATED = 8;

    private final Genotype<?> template;
    private final List<double[]> sample;
    private final int genes;

    /** The first gene of each chromosome, and the end of the last. */
    private final int[] starts;

    Quantities(Genotype<?> template, List<double[]> sample) {
        this.template = template;
        this.sample = sample;
        this.genes = template.geneCount();
        this.starts = new int[template.length() + 1];
        for (int c = 0; c < template.length(); c++) {
            starts[c + 1] = starts[c] + template.get(c).length();
        }
    }

    Stream<Quantity> all() {
        return Stream.of(
                        groups().flatMap(this::ofAGroup),
                        orders(),
                        IntStream.range(0, genes).mapToObj(this::ofAGene).flatMap(Function.identity()),
                        weightedSums())
                .flatMap(Function.identity());
    }

    /** Returns the genes of each chromosome, of all, and at each place of chromosomes that are equally long. */
    private Stream<int[]> groups() {
        int count = template.length();
        int length = starts[1];
        boolean isMatrix = template.stream().allMatch(chromosome -> chromosome.length() == length);
        return Stream.of(
                        IntStream.range(0, count).mapToObj(c -> IntStream.range(starts[c], starts[c + 1])),
                        Stream.of(IntStream.range(0, count > 1 ? genes : 0)),
                        IntStream.range(0, isMatrix && length > 1 ? length : 0)
                                .mapToObj(g -> IntStream.range(0, count).map(c -> c * length + g)))
                .flatMap(Function.identity())
                .map(IntStream::toArray)
                .filter(group -> group.length > 1);
    }

    private Stream<Quantity> ofAGroup(int[] group) {
        Function<double[], DoubleStream> values = x -> Arrays.stream(group).mapToDouble(i -> x[i]);
        double size = values.apply(sample.get(0)).map(Math::abs).sum();
        return Stream.of(
                new Quantity("the counts of the values", x -> fingerprint(values.apply(x)), 0),
                new Quantity("a sum", x -> values.apply(x).sum(), ROUNDING * size),
                new Quantity(
                        "a sum of squares", x -> values.apply(x).map(v -> v * v).sum(), ROUNDING * size * size),
                new Quantity("the number of equal values", x -> equalPairs(values.apply(x)), 0));
    }

    /** Returns a number that is the same for the same values in any order, and else as good as random. */
    private static double fingerprint(DoubleStream values) {
        return (double) values.mapToLong(value -> new SplittableRandom(Double.doubleToLongBits(value)).nextLong())
                .sum();
    }

    private static double equalPairs(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        double pairs = 0;
        for (int k = 1, run = 0; k < sorted.length; k++) {
            run = sorted[k] == sorted[k - 1] ? run + 1 : 0;
            pairs += run;
        }
        return pairs;
    }

    /** Returns the gaps between neighbours, and the order of each pair of a few genes, or of a permutation's items. */
    private Stream<Quantity> orders() {
        List<Quantity> orders = new ArrayList<>();
        addPairs(0, genes <= Alleles.MOST_FOR_PAIRS ? genes : 0, orders);
        int from = genes;
        for (Chromosome<?> chromosome : template) {
            addPairs(from, from + Alleles.placesOf(chromosome), orders);
            from += Alleles.placesOf(chromosome);
        }
        IntStream.range(1, genes)
                .forEach(i -> orders.add(new Quantity("a gap between genes", x -> x[i] - x[i - 1], 0)));
        return orders.stream();
    }

    private static void addPairs(int from, int to, List<Quantity> orders) {
        IntStream.range(from, to)
                .forEach(i -> IntStream.range(from, i)
                        .forEach(j -> orders.add(new Quantity("an order", x -> Math.signum(x[i] - x[j]), 0))));
    }

    private Stream<Quantity> ofAGene(int i) {
        double[] values =
                sample.stream().mapToDouble(x -> x[i]).sorted().distinct().toArray();
        Quantity range =
                new Quantity("gene " + (i + 1) + (values.length == 1 ? " fixed" : " in a range"), x -> x[i], 0);
        if (values.length * SATURATED <= sample.size()) {
            return Stream.of(
                    range,
                    new Quantity("a gene to a few values", x -> Arrays.binarySearch(values, x[i]) < 0 ? 1 : 0, 0));
        }
        double step = commonStep(values);
        return step == 0
                ? Stream.of(range)
                : Stream.of(
                        range,
                        new Quantity(
                                "a gene on a grid",
                                x -> Math.abs(Math.IEEEremainder(x[i] - values[0], step)),
                                FITTED_ROUNDING * step));
    }

    /** Returns the greatest common divisor of the gaps, by Euclid's method, or 0 if it is too fine to tell. */
    private static double commonStep(double[] sorted) {
        double range = sorted[sorted.length - 1] - sorted[0];
        double step = 0;
        for (int k = 1; k < sorted.length; k++) {
            for (double rest = sorted[k] - sorted[k - 1]; rest > FITTED_ROUNDING * range; ) {
                double next = Math.abs(Math.IEEEremainder(step, rest));
                step = rest;
                rest = next;
            }
        }
        return step > 1e-6 * range ? range / Math.rint(range / step) : 0;
    }

    /** Finds the genes that follow linearly from earlier ones, by Gram and Schmidt's method on the centred sample. */
    private Stream<Quantity> weightedSums() {
        List<Quantity> sums = new ArrayList<>();
        List<double[]> basis = new ArrayList<>();
        List<double[]> weightsOfBasis = new ArrayList<>();
        for (int i = 0; i < genes && basis.size() < sample.size() / 2; i++) {
            double[] rest = centred(i);
            double size = Math.sqrt(Numbers.dot(rest, rest));
            double[] weights = new double[i + 1];
            weights[i] = 1;
            for (int b = 0; b < basis.size(); b++) {
                double part = Numbers.dot(rest, basis.get(b));
                Numbers.addScaled(rest, -part, basis.get(b));
                Numbers.addScaled(weights, -part, Arrays.copyOf(weightsOfBasis.get(b), i + 1));
            }
            double length = Math.sqrt(Numbers.dot(rest, rest));
            if (length > FITTED_ROUNDING * size) {
                Numbers.scale(rest, 1 / length);
                Numbers.scale(weights, 1 / length);
                basis.add(rest);
                weightsOfBasis.add(weights);
            } else if (size > 0 && sums.size() < sample.size()) {
                sums.add(new Quantity("a weighted sum", x -> Numbers.dot(weights, x), ROUNDING * size));
            }
        }
        return sums.stream();
    }

    private double[] centred(int gene) {
        double first = sample.get(0)[gene];
        return sample.stream().mapToDouble(x -> x[gene] - first).toArray();
    }
}
