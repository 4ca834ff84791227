package org.multimodal.auto.internal.space;

import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Coordinates;
import org.multimodal.common.internal.geometry.Genes;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Require;

/** Translates between genotypes of one fixed shape and vectors with a value for each {@link Variable}. */
public final class Space<G extends Gene<?, G>> implements Coordinates<G> {
    /** Each candidate is a copy of all values, so a larger genotype is left to the engine's own operators. */
    public static final int MAX_VARIABLES = 100_000;

    private static final int SHAPE_SAMPLES = 8;

    private final Genotype<G> template;
    private final Factory<Genotype<G>> factory;
    private final Variable[] variables;
    private final List<Permutation> permutations;
    private final Locus[] loci;
    private final Conditions conditions;

    private Space(Genotype<G> template, Factory<Genotype<G>> factory, Layout layout) {
        this.template = template;
        this.factory = factory;
        this.variables = layout.variables.toArray(Variable[]::new);
        this.permutations = List.copyOf(layout.permutations);
        this.loci = layout.loci.toArray(Locus[]::new);
        this.conditions = layout.conditions;
    }

    /**
     * Returns the space of a factory's genotypes, or null if they have other genes, vary in shape or have too many
     * discrete genes.
     *
     * @throws IllegalArgumentException if there are too many genes, and some are real
     */
    public static <G extends Gene<?, G>> @Nullable Space<G> of(Factory<Genotype<G>> factory) {
        List<Genotype<G>> samples = RandomScope.call(
                new SplittableRandom(0),
                () -> factory.instances()
                        .limit(SHAPE_SAMPLES)
                        .map(Space::checked)
                        .toList());
        if (!samples.stream()
                .allMatch(sample ->
                        sample.geneCount() <= MAX_VARIABLES && sample.stream().allMatch(Layout::takes))) {
            return null;
        }
        Layout layout = new Layout(samples.get(0));
        boolean fixed = samples.stream()
                .allMatch(sample -> Genes.lengths(sample).equals(Genes.lengths(samples.get(0)))
                        && new Layout(sample).variables.equals(layout.variables));
        return fixed && layout.variables.size() <= MAX_VARIABLES ? new Space<>(samples.get(0), factory, layout) : null;
    }

    private static <G extends Gene<?, G>> Genotype<G> checked(Genotype<G> sample) {
        Require.that(
                sample.geneCount() <= MAX_VARIABLES
                        || !sample.stream().allMatch(Layout::takes)
                        || sample.stream().noneMatch(chromosome -> chromosome.gene() instanceof DoubleGene),
                "The number of real or mixed variables",
                sample.geneCount(),
                "at most " + MAX_VARIABLES);
        return sample;
    }

    public int dimension() {
        return variables.length;
    }

    public Variable variable(int index) {
        return variables[index];
    }

    /**
     * Returns the variable that a gene is stored in alone, or -1 if there is none. Genes count through all chromosomes.
     */
    public int variableOf(int gene) {
        return loci[gene] instanceof Locus.Single single ? single.place() : -1;
    }

    public List<Permutation> permutations() {
        return permutations;
    }

    /** Returns the variables outside the permutations that have more than one value and pass a test. */
    public int[] free(Predicate<Variable> test) {
        return IntStream.range(0, variables.length)
                .filter(i -> variables[i].kind() != Variable.Kind.ITEM
                        && variables[i].count() > 1
                        && test.test(variables[i]))
                .toArray();
    }

    public boolean isReal() {
        return Arrays.stream(variables).allMatch(Variable::isReal);
    }

    /** Returns the box in which each whole number has a cell of width 1. */
    @Override
    public Box domain() {
        return Box.of(
                Arrays.stream(variables)
                        .mapToDouble(v -> v.isReal() ? v.min() : v.min() - 0.5)
                        .toArray(),
                Arrays.stream(variables)
                        .mapToDouble(v -> v.isReal() ? v.max() : v.max() + 0.5)
                        .toArray());
    }

    /** Draws a point from the engine's factory, which may know where good or valid ones are. */
    public double[] draw() {
        return decode(factory.newInstance());
    }

    /** Returns a vector rounded and moved into the bounds. One that needs no change is returned itself. */
    public double[] nearest(double[] x) {
        double[] nearest = x;
        boolean copied = false;
        for (int i = 0; i < x.length; i++) {
            double value = Double.isNaN(x[i]) ? variables[i].min() : variables[i].nearest(x[i]);
            if (Double.compare(value, x[i]) != 0) {
                nearest = copied ? nearest : x.clone();
                copied = true;
                nearest[i] = value;
            }
        }
        return nearest;
    }

    @Override
    @SuppressWarnings("unchecked") // Each locus returns a gene of the class that the template has in its place.
    public Genotype<G> encode(double[] point) {
        double[] x = nearest(point);
        MSeq<Chromosome<G>> chromosomes = MSeq.ofLength(template.length());
        for (int c = 0, k = 0; c < template.length(); c++) {
            // A plain array is filled much faster than a sequence, which checks every store.
            G[] genes = (G[]) new Gene<?, ?>[template.get(c).length()];
            for (int g = 0; g < genes.length; g++) {
                genes[g] = (G) loci[k++].gene(x);
            }
            chromosomes.set(c, template.get(c).newInstance(ISeq.of(genes)));
        }
        return Genotype.of(chromosomes.toISeq());
    }

    /** Returns the vector of a genotype, moved into the bounds. */
    @Override
    public double[] decode(Genotype<G> genotype) {
        if (!Genes.lengths(genotype).equals(Genes.lengths(template))) {
            throw new IllegalArgumentException("A genotype must have the engine's chromosome lengths %s, but had %s."
                    .formatted(Genes.lengths(template), Genes.lengths(genotype)));
        }
        double[] x = new double[variables.length];
        int k = 0;
        for (Chromosome<G> chromosome : genotype) {
            for (int g = 0; g < chromosome.length(); g++) {
                loci[k++].read(chromosome.get(g), x);
            }
        }
        permutations.forEach(permutation -> permutation.appendUnused(x));
        return nearest(x);
    }

    Conditions conditions() {
        return conditions;
    }

    /** Tells whether a variable has a condition that a vector does not meet. */
    public boolean isIdle(int index, double[] x) {
        return conditions.isIdle(index, x);
    }

    /** Changes a vector so that a random variable is active. A draw seldom meets many conditions at once. */
    public void activateOne(double[] x, RandomGenerator random) {
        if (!conditions.isEmpty()) {
            conditions.activate(random.nextInt(x.length), x, random);
        }
    }

    /** Returns a vector with each idle variable in the middle of its range, so that such values tell no two apart. */
    public double[] canonical(double[] x) {
        if (conditions.isEmpty()) {
            return x;
        }
        return IntStream.range(0, x.length)
                .mapToDouble(i -> isIdle(i, x) ? variables[i].at(0.5) : x[i])
                .toArray();
    }

    /** Returns 64 bits that tell what the fitness sees of a vector, but for a chance of one in 10^19 for each pair. */
    public long key(double[] point) {
        double[] x = canonical(point);
        long key = 0;
        for (Locus locus : loci) {
            // Small whole numbers differ only in the high bits of their doubles, so those are folded down first.
            long code = locus.code(x);
            key = (key + (code ^ (code >>> 32)) + 1) * 0x9e3779b97f4a7c15L;
            key ^= key >>> 29;
        }
        return key * 0xbf58476d1ce4e5b9L;
    }
}
