package org.multimodal.common.internal.invariants;

import io.jenetics.BitChromosome;
import io.jenetics.CharacterChromosome;
import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.LongChromosome;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.PlainPart;
import org.multimodal.common.internal.variables.NamedChromosome;

/** Makes the genotypes that an engine can reach, and those that it could if it kept no rule. None is evaluated. */
final class Reach<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** An alterer that changes the shape of one child in a hundred is then missed once in 150 times. */
    private static final int CHILDREN_FOR_SHAPE = 500;

    /** Bounds the time and the memory of a sample of long genotypes. */
    private static final int MOST_GENES = 1_000_000;

    /** Steps may shrink with the generation, so only the early ones are played. */
    private static final int GENERATIONS = 30;

    private static final Set<Class<?>> EVENLY_DRAWN = Set.of(
            DoubleChromosome.class,
            IntegerChromosome.class,
            LongChromosome.class,
            BitChromosome.class,
            CharacterChromosome.class,
            PermutationChromosome.class,
            NamedChromosome.class);

    private final Engine<G, C> engine;
    private final Genotype<G> template;

    /** An alterer may read its parents' fitness, whose class is not known. These stand in for it, one by one. */
    private final Deque<Comparable<?>> standIns = new ArrayDeque<>(List.of(1.0, 1, 1L, 1f));

    private long generation;

    Reach(Engine<G, C> engine) {
        this.engine = engine;
        this.template = engine.genotypeFactory() instanceof Genotype<G> given
                ? given
                : engine.genotypeFactory().newInstance();
    }

    Genotype<G> template() {
        return template;
    }

    /** Returns as many genotypes as can be afforded, between two numbers. */
    int affordable(int least, int most) {
        return (int) Numbers.clamp((double) MOST_GENES / template.geneCount(), least, most);
    }

    List<Genotype<G>> fromTheFactory(int count) {
        return engine.genotypeFactory().instances().limit(count).toList();
    }

    /** Tells whether the factory or the alterers vary the shape. Only genes that we could move matter. */
    boolean changesShape() {
        if (!template.stream().allMatch(Alleles::areNumbers)) {
            return false;
        }
        List<Genotype<G>> members = fromTheFactory(affordable(2, 25));
        int children = affordable(8, CHILDREN_FOR_SHAPE);
        for (int made = 0; made < children && members.stream().allMatch(this::hasTheShape); made += members.size()) {
            members = altered(members);
        }
        return !members.stream().allMatch(this::hasTheShape);
    }

    boolean hasTheShape(Genotype<G> genotype) {
        return genotype.length() == template.length()
                && IntStream.range(0, template.length())
                        .allMatch(
                                c -> genotype.get(c).length() == template.get(c).length());
    }

    /** A genotype of stock chromosomes, as a factory, fills the whole space. */
    boolean mayKeepARule() {
        return template.stream().allMatch(Alleles::areNumbers)
                && !(engine.genotypeFactory() instanceof Genotype<G> stock
                        && stock.stream().allMatch(chromosome -> EVENLY_DRAWN.contains(chromosome.getClass())));
    }

    /** Tells whether the alterers have run. If not, nothing is known of what they keep. */
    boolean hasAltered() {
        return !standIns.isEmpty();
    }

    /** Returns the next generation, without any selection. */
    @SuppressWarnings("unchecked") // The wrong class of fitness fails in the alterer, and the next one is tried.
    List<Genotype<G>> altered(List<Genotype<G>> parents) {
        long number = 1 + generation++ % GENERATIONS;
        while (!standIns.isEmpty()) {
            C fitness = (C) standIns.element();
            try {
                List<Genotype<G>> children = PlainPart.bypassed(engine.alterer())
                        .alter(ISeq.of(parents).map(parent -> Phenotype.of(parent, number, fitness)), number)
                        .population()
                        .map(Phenotype::genotype)
                        .asList();
                return children.isEmpty() ? parents : children.subList(0, Math.min(children.size(), parents.size()));
            } catch (RuntimeException e) {
                // If the fault is the alterer's own, the run will meet it again and report it.
                standIns.remove();
            }
        }
        return parents;
    }

    /** Returns a genotype whose genes are drawn evenly, or its repair, or null if that is not valid. */
    @Nullable
    Genotype<G> anywhere() {
        Genotype<G> genotype = Genotype.of(template.stream().map(this::anywhere).toList());
        if (isValid(genotype) || engine.constraint() instanceof RetryConstraint) {
            return isValid(genotype) ? genotype : null;
        }
        Genotype<G> repaired =
                engine.constraint().repair(Phenotype.of(genotype, 1), 1).genotype();
        return hasTheShape(repaired) && isValid(repaired) ? repaired : null;
    }

    private Chromosome<G> anywhere(Chromosome<G> like) {
        return like instanceof PermutationChromosome
                ? like.newInstance()
                : like.newInstance(like.stream().map(Gene::newInstance).collect(ISeq.toISeq()));
    }

    boolean isValid(Genotype<G> genotype) {
        return genotype.isValid() && engine.constraint().test(Phenotype.of(genotype, 1));
    }
}
