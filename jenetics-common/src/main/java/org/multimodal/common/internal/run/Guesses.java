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
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.geometry.Genes;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Require;

/** Checks the user's guesses against the engine's genotypes, and gives them the engine's own genes. */
final class Guesses {
    private static final int SHAPE_SAMPLES = 8;

    private Guesses() {}

    static <G extends Gene<?, G>> List<Genotype<G>> fitted(List<Genotype<G>> guesses, Factory<Genotype<G>> factory) {
        if (guesses.isEmpty()) {
            return List.of();
        }
        List<Genotype<G>> samples = RandomScope.call(
                new SplittableRandom(0),
                () -> factory.instances().limit(SHAPE_SAMPLES).toList());
        boolean fixed = samples.stream().map(Guesses::lengths).distinct().count() == 1;
        List<Genotype<G>> fitted = new ArrayList<>();
        for (Genotype<G> guess : guesses) {
            String name = "guess %d of startFrom".formatted(fitted.size() + 1);
            Genotype<G> own = fixed ? fit(guess, samples.get(0), name) : guess;
            Require.that(own.isValid(), "The " + name, Failure.show(guess), "a valid genotype");
            fitted.add(own);
        }
        return fitted.stream().distinct().toList();
    }

    private static List<Integer> lengths(Genotype<?> genotype) {
        return genotype.stream().map(Chromosome::length).toList();
    }

    private static <G extends Gene<?, G>> Genotype<G> fit(Genotype<G> guess, Genotype<G> template, String name) {
        Require.that(
                lengths(guess).equals(lengths(template)),
                "The chromosome lengths of " + name,
                lengths(guess),
                "the engine's " + lengths(template));
        List<Chromosome<G>> chromosomes = new ArrayList<>();
        int variable = 0;
        for (int c = 0; c < template.length(); c++) {
            List<G> genes = new ArrayList<>();
            for (int g = 0; g < template.get(c).length(); g++) {
                genes.add(
                        fit(guess.get(c).get(g), template.get(c).get(g), "Gene %d of %s".formatted(++variable, name)));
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
            G own = (G) whole.newInstance((Number) gene.allele());
            Require.that(
                    own.isValid(), name, gene.allele(), "within the bounds " + whole.min() + " and " + whole.max());
            return own;
        }
        if (like instanceof EnumGene<?> choice) {
            int index = choice.validAlleles().indexOf(gene.allele());
            Require.that(index >= 0, name, gene.allele(), "one of the engine's alleles");
            return (G) EnumGene.of(index, choice.validAlleles());
        }
        return like instanceof CharacterGene letter ? (G) letter.newInstance((Character) gene.allele()) : gene;
    }
}
