package org.multimodal.benchmarks.discrete;

import io.jenetics.Alterer;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Engine;
import io.jenetics.ext.SingleNodeCrossover;
import io.jenetics.ext.grammar.Bnf;
import io.jenetics.ext.grammar.Cfg;
import io.jenetics.ext.grammar.Mappers;
import io.jenetics.ext.grammar.SentenceGenerator;
import io.jenetics.util.IntRange;
import java.util.List;

/** Genotypes without a fixed layout, with the kinds of operator that Jenetics' examples give them. */
final class FreeEncodings {
    private static final int MOST_SYMBOLS = 100;

    private FreeEncodings() {}

    static Encoding tree(Language language) {
        return of(
                Codec.of(
                        () -> Genotype.of(SymbolTree.random(language)),
                        genotype -> ((SymbolTree) genotype.chromosome()).inPrefixOrder()),
                new SingleNodeCrossover<SymbolGene, Double>(0.3).andThen(new Mutator<>(0.03)));
    }

    /** Returns one chromosome of codons for a grammar whose terminals are numbers. Too long a sentence is empty. */
    static Encoding codons(String grammar) {
        return sentences(Mappers.singleIntegerChromosomeMapper(
                Bnf.parse(grammar), IntRange.of(0, 256), 100, index -> new SentenceGenerator<>(index, MOST_SYMBOLS)));
    }

    /** Returns the same with a chromosome for each rule. */
    static Encoding codonsByRule(String grammar) {
        return sentences(Mappers.multiIntegerChromosomeMapper(
                Bnf.parse(grammar),
                rule -> IntRange.of(10 * rule.alternatives().size()),
                index -> new SentenceGenerator<>(index, MOST_SYMBOLS)));
    }

    private static Encoding sentences(Codec<List<Cfg.Terminal<String>>, IntegerGene> mapper) {
        return integers(mapper.map(sentence -> sentence.stream()
                .mapToInt(terminal -> Integer.parseInt(terminal.value()))
                .toArray()));
    }

    static Encoding list(int values, IntRange lengths) {
        return integers(Codec.of(
                Genotype.of(IntegerChromosome.of(0, values, lengths)),
                genotype -> genotype.chromosome().as(IntegerChromosome.class).toArray()));
    }

    private static Encoding integers(Codec<int[], IntegerGene> codec) {
        return of(codec, new SinglePointCrossover<IntegerGene, Double>(0.3).andThen(new Mutator<>(0.03)));
    }

    private static <G extends Gene<?, G>> Encoding of(Codec<int[], G> codec, Alterer<G, Double> alterer) {
        return fitness -> Engine.builder((int[] x) -> fitness.applyAsDouble(x), codec)
                .minimizing()
                .executor(Runnable::run)
                .alterers(alterer)
                .build();
    }
}
