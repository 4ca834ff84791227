package org.multimodal.common.internal.run;

import io.jenetics.CharacterGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.NumericGene;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.geometry.Genes;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Require;

/** Checks the user's guesses against the engine's genotypes, and gives them the engine's own genes. */
public final class Guesses {
    private static final int SHAPE_SAMPLES = 8;

    private Guesses() {}

    public static <G extends Gene<?, G>> List<Genotype<G>> fitted(
            List<Genotype<G>> guesses, Factory<Genotype<G>> factory) {
        if (guesses.isEmpty()) {
            return List.of();
        }
        List<Genotype<G>> samples = RandomScope.call(
                new SplittableRandom(0),
                () -> factory.instances().limit(SHAPE_SAMPLES).toList());
        boolean fixed = samples.stream().map(Genes::lengths).distinct().count() == 1;
        List<Genotype<G>> fitted = new ArrayList<>();
        for (Genotype<G> guess : guesses) {
            String name = "guess %d of startFrom".formatted(fitted.size() + 1);
            Genotype<G> own = fixed ? fit(guess, samples.get(0), name) : guess;
            Require.that(own.isValid(), "The " + name, Failure.show(guess), "a valid genotype");
            fitted.add(own);
        }
        return fitted.stream().distinct().toList();
    }

    private static <G extends Gene<?, G>> Genotype<G> fit(Genotype<G> guess, Genotype<G> template, String name) {
        Require.that(
                Genes.lengths(guess).equals(Genes.lengths(template)),
                "The chromosome lengths of " + name,
                Genes.lengths(guess),
                "the engine's " + Genes.lengths(template));
        List<Chromosome<G>> chromosomes = new ArrayList<>();
        int variable = 0;
        for (int c = 0; c < template.length(); c++) {
            List<G> genes = new ArrayList<>();
            for (int g = 0; g < template.get(c).length(); g++) {
                G like = template.get(c).get(g);
                String place = "Gene %d of %s".formatted(++variable, name);
                genes.add(
                        like instanceof EnumGene<?> choice
                                ? item(guess.get(c).get(g), choice, genes, place)
                                : fit(guess.get(c).get(g), like, place));
            }
            chromosomes.add(template.get(c).newInstance(ISeq.of(genes)));
        }
        return Genotype.of(chromosomes);
    }

    @SuppressWarnings("unchecked") // Each branch returns a gene of the class that it was given.
    private static <G extends Gene<?, G>> G fit(G gene, G like, String name) {
        Require.that(
                gene.getClass() == like.getClass(),
                name,
                "a " + gene.getClass().getSimpleName(),
                "a " + like.getClass().getSimpleName());
        if (like instanceof DoubleGene real) {
            double value = ((DoubleGene) gene).doubleValue();
            Require.that(
                    value >= real.min() && value <= real.max(),
                    name,
                    value,
                    "between " + real.min() + " and " + real.max());
            return (G) Genes.of(value, real.min(), real.max());
        }
        if (like instanceof NumericGene<?, ?> whole) {
            G own = withAlleleOf(gene, like);
            Require.that(
                    own.isValid(), name, gene.allele(), "within the bounds " + whole.min() + " and " + whole.max());
            return own;
        }
        return like instanceof CharacterGene ? withAlleleOf(gene, like) : gene;
    }

    /** The overload for any {@code Number} would cut a big integer down to a long. */
    @SuppressWarnings("unchecked") // Genes of one class have alleles of one class.
    private static <G extends Gene<?, G>> G withAlleleOf(G gene, G like) {
        return (G) ((Gene<Object, ?>) like).newInstance(gene.allele());
    }

    /** Items may be equal, so this returns one that the genes before it have not used, if there is one. */
    @SuppressWarnings("unchecked") // The engine's gene in this place is an EnumGene.
    private static <G extends Gene<?, G>> G item(G gene, EnumGene<?> like, List<G> before, String name) {
        if (gene instanceof EnumGene<?> given && given.validAlleles().equals(like.validAlleles())) {
            return (G) EnumGene.of(given.alleleIndex(), like.validAlleles());
        }
        int[] equal = IntStream.range(0, like.validAlleles().size())
                .filter(index -> like.validAlleles().get(index).equals(gene.allele()))
                .toArray();
        Require.that(equal.length > 0, name, gene.allele(), "one of the engine's alleles");
        long used = before.stream()
                .filter(other -> other.allele().equals(gene.allele()))
                .count();
        return (G) EnumGene.of(equal[(int) (used % equal.length)], like.validAlleles());
    }
}
