package org.multimodal.common.internal.geometry;

import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Require;

/** Translates between genotypes of one fixed shape and flat coordinates. */
public final class Encoding {
    /** The most variables that a technique takes. */
    public static final int MAX_VARIABLES = 10_000;

    /** How many genotypes of a factory are compared to see that its shape is fixed. */
    private static final int SHAPE_SAMPLES = 8;

    private final Genotype<DoubleGene> template;
    private final int[] lengths;

    /** The genes' bounds, and those of the coordinates. */
    private final Box bounds;

    private final Box domain;

    /** For coordinates by order of magnitude, the s of each variable in x = s sinh(u). */
    private final double @Nullable [] floors;

    private Encoding(Genotype<DoubleGene> template) {
        int count = template.geneCount();
        Require.that(
                isReal(template),
                "The genotype",
                "made of " + geneTypes(template),
                "made of DoubleGene alone; Auto and Bipop take any mixture");
        Require.that(count <= MAX_VARIABLES, "The number of variables", count, "at most " + MAX_VARIABLES);
        template.forEach(Encoding::requireFixedLength);
        List<DoubleGene> genes = template.stream().flatMap(Chromosome::stream).toList();
        for (int i = 0; i < count; i++) {
            double min = genes.get(i).min();
            double max = genes.get(i).max();
            if (!(min < max && Double.isFinite(max - min))) {
                throw Require.violation(
                        "The range of variable " + i, "[" + min + ", " + max + ")", "finite and not empty");
            }
        }
        this.template = template;
        this.lengths = template.stream().mapToInt(Chromosome::length).toArray();
        this.bounds = Box.of(
                genes.stream().mapToDouble(DoubleGene::min).toArray(),
                genes.stream().mapToDouble(DoubleGene::max).toArray());
        this.domain = bounds;
        this.floors = null;
    }

    private Encoding(Encoding plain, double[] floors) {
        this.template = plain.template;
        this.lengths = plain.lengths;
        this.bounds = plain.bounds;
        this.floors = floors;
        this.domain = Box.of(
                IntStream.range(0, floors.length)
                        .mapToDouble(i -> asinh(bounds.min(i) / floors[i]))
                        .toArray(),
                IntStream.range(0, floors.length)
                        .mapToDouble(i -> asinh(bounds.max(i) / floors[i]))
                        .toArray());
    }

    /**
     * Returns coordinates that are even in the logarithm of a value's size above a floor, and in the value below it.
     */
    public Encoding byMagnitude(IntToDoubleFunction floor) {
        return new Encoding(
                this, IntStream.range(0, bounds.dimension()).mapToDouble(floor).toArray());
    }

    private static double asinh(double v) {
        double size = Math.abs(v);
        return Math.copySign(
                size > 1e8
                        ? Math.log(size) + Math.log(2)
                        : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))),
                v);
    }

    /** Returns the encoding of a factory's genotypes, or throws {@link IllegalArgumentException} if there is none. */
    public static Encoding of(Factory<Genotype<DoubleGene>> factory) {
        if (factory instanceof Genotype<DoubleGene> genotype) {
            return new Encoding(genotype);
        }
        // A generator of its own, so that building a technique draws nothing from the user's.
        return RandomScope.call(new SplittableRandom(0), () -> {
            Encoding encoding = new Encoding(newInstance(factory));
            for (int i = 1; i < SHAPE_SAMPLES; i++) {
                if (!encoding.matches(newInstance(factory))) {
                    throw new IllegalArgumentException(
                            "Genotypes must have a fixed length and fixed bounds, but the factory varies them.");
                }
            }
            return encoding;
        });
    }

    /** Returns the encoding for a search that moves each variable freely, or throws if the engine keeps a rule. */
    public static Encoding of(Engine<DoubleGene, ?> engine, String mover) {
        Encoding encoding = of(engine.genotypeFactory());
        Invariants.of(engine).requireNone(mover);
        return encoding;
    }

    /** Returns the encoding of a factory of any gene type, or null unless that is {@code DoubleGene} in a fixed shape. */
    @SuppressWarnings("unchecked") // All genes of the factory have just been seen to be DoubleGenes.
    public static <G extends Gene<?, G>> @Nullable Encoding ifReal(Factory<Genotype<G>> factory) {
        List<Genotype<G>> samples = RandomScope.call(
                new SplittableRandom(0),
                () -> Stream.generate(() -> factory instanceof Genotype<G> given ? given : newInstance(factory))
                        .limit(SHAPE_SAMPLES)
                        .toList());
        if (!samples.stream()
                .allMatch(sample -> isReal(sample) && sample.stream().noneMatch(Encoding::variesInLength))) {
            return null;
        }
        Encoding encoding = new Encoding((Genotype<DoubleGene>) samples.get(0));
        return samples.stream().allMatch(sample -> encoding.matches((Genotype<DoubleGene>) sample)) ? encoding : null;
    }

    /** Raw types let a genotype mix chromosomes of several kinds. */
    private static boolean isReal(Genotype<?> genotype) {
        return genotype.stream().allMatch(chromosome -> chromosome.gene() instanceof DoubleGene);
    }

    private static String geneTypes(Genotype<?> genotype) {
        return genotype.stream()
                .map(chromosome -> chromosome.gene().getClass().getSimpleName())
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private static <T> T newInstance(Factory<T> factory) {
        try {
            return factory.newInstance();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "The genotype factory failed; each range must be finite and not empty: " + e.getMessage(), e);
        }
    }

    private static boolean variesInLength(Chromosome<?> chromosome) {
        return chromosome instanceof DoubleChromosome doubles
                && doubles.lengthRange().size() > 1;
    }

    private static void requireFixedLength(Chromosome<DoubleGene> chromosome) {
        if (chromosome instanceof DoubleChromosome doubles && variesInLength(doubles)) {
            throw new IllegalArgumentException(
                    "Chromosomes must have a fixed length, but one has a variable length of %d to %d."
                            .formatted(
                                    doubles.lengthRange().min(),
                                    doubles.lengthRange().max() - 1));
        }
    }

    public Box domain() {
        return domain;
    }

    /** Tells whether a genotype has this shape and these bounds. */
    public boolean matches(Genotype<DoubleGene> genotype) {
        if (!hasShapeOf(genotype)) {
            return false;
        }
        int i = 0;
        for (Chromosome<DoubleGene> chromosome : genotype) {
            for (DoubleGene gene : chromosome) {
                if (gene.min() != bounds.min(i) || gene.max() != bounds.max(i)) {
                    return false;
                }
                i++;
            }
        }
        return true;
    }

    private boolean hasShapeOf(Genotype<DoubleGene> genotype) {
        boolean same = genotype.length() == lengths.length;
        for (int c = 0; same && c < lengths.length; c++) {
            same = genotype.get(c).length() == lengths[c];
        }
        return same;
    }

    public double[] decode(Genotype<DoubleGene> genotype) {
        if (!hasShapeOf(genotype)) {
            throw new IllegalArgumentException("A genotype must have the engine's chromosome lengths %s, but had %s."
                    .formatted(lengths(template), lengths(genotype)));
        }
        double[] x = coordinates(genotype);
        for (int i = 0; floors != null && i < x.length; i++) {
            x[i] = Numbers.clamp(asinh(x[i] / floors[i]), domain.min(i), domain.max(i));
        }
        return x;
    }

    /** Returns the values of a genotype of any shape. */
    public static double[] coordinates(Genotype<DoubleGene> genotype) {
        double[] x = new double[genotype.geneCount()];
        int i = 0;
        for (int c = 0; c < genotype.length(); c++) {
            Chromosome<DoubleGene> chromosome = genotype.get(c);
            for (int g = 0, length = chromosome.length(); g < length; g++) {
                x[i++] = chromosome.get(g).doubleValue();
            }
        }
        return x;
    }

    /** Returns the valid genotype nearest to the coordinates. */
    public Genotype<DoubleGene> encode(double[] x) {
        MSeq<Chromosome<DoubleGene>> chromosomes = MSeq.ofLength(template.length());
        int i = 0;
        for (int c = 0; c < template.length(); c++) {
            // A plain array is filled much faster than a sequence, which checks every store.
            DoubleGene[] genes = new DoubleGene[lengths[c]];
            for (int g = 0; g < genes.length; g++, i++) {
                genes[g] = Genes.of(floors == null ? x[i] : floors[i] * Math.sinh(x[i]), bounds.min(i), bounds.max(i));
            }
            chromosomes.set(c, template.get(c).newInstance(ISeq.of(genes)));
        }
        return Genotype.of(chromosomes.toISeq());
    }

    /** Returns the valid genotype nearest to one of the right shape. */
    public Genotype<DoubleGene> normalize(Genotype<DoubleGene> genotype) {
        return encode(decode(genotype));
    }

    private static List<Integer> lengths(Genotype<DoubleGene> genotype) {
        return genotype.stream().map(Chromosome::length).toList();
    }
}
