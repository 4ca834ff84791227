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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Require;

/** Translates between genotypes of one fixed shape and flat coordinates. */
public final class Encoding implements Coordinates<DoubleGene> {
    /** The most variables that a technique takes. */
    public static final int MAX_VARIABLES = 10_000;

    /** How many genotypes of a factory are compared to see that its shape is fixed. */
    private static final int SHAPE_SAMPLES = 8;

    private final Genotype<DoubleGene> template;
    private final int[] lengths;

    private final Box domain;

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
        this.domain = Box.of(
                genes.stream().mapToDouble(DoubleGene::min).toArray(),
                genes.stream().mapToDouble(DoubleGene::max).toArray());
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
        Invariants.of(engine).checkFor(mover);
        return encoding;
    }

    /**
     * Returns the encoding of a factory of any gene type, or null unless that is {@code DoubleGene} in a fixed shape.
     */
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

    @Override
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
                if (gene.min() != domain.min(i) || gene.max() != domain.max(i)) {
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

    @Override
    public double[] decode(Genotype<DoubleGene> genotype) {
        if (!hasShapeOf(genotype)) {
            throw new IllegalArgumentException("A genotype must have the engine's chromosome lengths %s, but had %s."
                    .formatted(Genes.lengths(template), Genes.lengths(genotype)));
        }
        return coordinates(genotype);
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

    @Override
    public Genotype<DoubleGene> encode(double[] x) {
        MSeq<Chromosome<DoubleGene>> chromosomes = MSeq.ofLength(template.length());
        int i = 0;
        for (int c = 0; c < template.length(); c++) {
            // A plain array is filled much faster than a sequence, which checks every store.
            DoubleGene[] genes = new DoubleGene[lengths[c]];
            for (int g = 0; g < genes.length; g++, i++) {
                genes[g] = Genes.of(x[i], domain.min(i), domain.max(i));
            }
            chromosomes.set(c, template.get(c).newInstance(ISeq.of(genes)));
        }
        return Genotype.of(chromosomes.toISeq());
    }
}
