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
import io.jenetics.util.ISeq;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.PlainPart;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.variables.NamedChromosome;

/** Makes the genotypes that an engine can reach, and those that it could if it kept no rule. None is evaluated. */
final class Reach<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Bounds the time and the memory of a sample of long genotypes. */
    private static final int MOST_GENES = 1_000_000;

    /** An alterer that changes the shape of one child in a hundred is then missed once in 150 times. */
    private static final int CHILDREN_FOR_SHAPE = 500;

    private static final int DRAWS_OF_THE_FACTORY = 200;

    private static final Set<Class<?>> STOCK_CHROMOSOMES = Set.of(
            DoubleChromosome.class,
            IntegerChromosome.class,
            LongChromosome.class,
            BitChromosome.class,
            CharacterChromosome.class,
            PermutationChromosome.class,
            NamedChromosome.class);

    /** An alterer may read its parents' fitness, whose class is not known. */
    private static final List<Comparable<?>> STAND_INS =
            List.of(1.0, 1, 1L, 1f, BigDecimal.ONE, Constrained.minimize(1), Residuals.of(1));

    private final Engine<G, C> engine;
    private final Genotype<G> template;

    /** Says that the alterers have failed with every stand-in. The run will meet a fault of their own again. */
    @SuppressWarnings("serial") // It never leaves the package.
    static final class Untestable extends RuntimeException {
        Untestable(RuntimeException cause) {
            super(cause);
        }
    }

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

    /** Tells whether the factory or the alterers vary the shape. */
    boolean changesShape() {
        List<Genotype<G>> members = fromTheFactory(affordable(Repairs.BATCH, 25));
        int children = affordable(8, CHILDREN_FOR_SHAPE);
        for (int made = 0; made < children && members.stream().allMatch(this::hasTheShape); made += members.size()) {
            members = altered(members, 1 + made / members.size());
        }
        return !members.stream().allMatch(this::hasTheShape);
    }

    boolean hasTheShape(Genotype<G> genotype) {
        return genotype.length() == template.length()
                && IntStream.range(0, template.length())
                        .allMatch(
                                c -> genotype.get(c).length() == template.get(c).length());
    }

    /**
     * Tells whether the factory draws from the whole space: it is a genotype of stock chromosomes, or makes the same
     * of each random generator as one does, as far as the constraint allows.
     */
    boolean drawsAnything() {
        if (!template.stream().allMatch(Reach::fillsItsSpace)) {
            return false;
        }
        if (engine.genotypeFactory() instanceof Genotype) {
            return true;
        }
        int compared = 0;
        int draws = affordable(10, DRAWS_OF_THE_FACTORY);
        for (int k = 0; k < draws; k++) {
            Genotype<G> stock = skewed(k, template::newInstance);
            if (isValid(stock)) {
                if (!stock.equals(skewed(k, engine.genotypeFactory()::newInstance))) {
                    return false;
                }
                compared++;
            }
        }
        return compared > draws / 10;
    }

    /** Tells whether a factory that seems to draw anything does return a genotype, given the draws that lead to it. */
    boolean draws(Genotype<G> genotype) {
        if (engine.genotypeFactory() instanceof Genotype) {
            return true;
        }
        Genotype<G> stock = RandomScope.call(Skewed.towards(genotype), template::newInstance);
        return stock.equals(RandomScope.call(Skewed.towards(genotype), engine.genotypeFactory()::newInstance))
                || !isValid(stock);
    }

    private static boolean fillsItsSpace(Chromosome<?> chromosome) {
        return STOCK_CHROMOSOMES.contains(chromosome.getClass())
                && !(chromosome instanceof BitChromosome bits && bits.length() > 1 && bits.oneProbability() % 1 == 0);
    }

    private Genotype<G> skewed(int number, Supplier<Genotype<G>> draw) {
        return RandomScope.call(Skewed.numbered(number, template.geneCount()), draw);
    }

    /** Returns up to so many valid genotypes from all over the space, its corners included. */
    List<Genotype<G>> probes(int count) {
        return IntStream.range(0, 10 * count)
                .mapToObj(k -> skewed(
                        k,
                        () -> Genotype.of(template.stream().map(this::anywhere).toList())))
                .filter(this::isValid)
                .limit(count)
                .toList();
    }

    private Chromosome<G> anywhere(Chromosome<G> like) {
        return like instanceof PermutationChromosome
                ? like.newInstance()
                : like.newInstance(like.stream().map(Gene::newInstance).collect(ISeq.toISeq()));
    }

    boolean isValid(Genotype<G> genotype) {
        return hasTheShape(genotype)
                && genotype.isValid()
                && engine.constraint().test(Phenotype.of(genotype, 1));
    }

    /**
     * Returns what the alterers make of some genotypes. They get them without a fitness if they can do with that, since
     * a repair may look at new offspring only.
     *
     * @throws Untestable if they fail
     */
    @SuppressWarnings("unchecked") // The wrong class of fitness fails in the alterer, and the next one is tried.
    List<Genotype<G>> altered(List<Genotype<G>> parents, long generation) {
        ISeq<Phenotype<G, C>> members = ISeq.of(parents).map(parent -> Phenotype.of(parent, generation));
        for (Iterator<Comparable<?>> standIns = STAND_INS.iterator(); ; ) {
            try {
                List<Genotype<G>> children = PlainPart.bypassed(engine.alterer())
                        .alter(members, generation)
                        .population()
                        .map(Phenotype::genotype)
                        .asList();
                return children.isEmpty() ? parents : children.subList(0, Math.min(children.size(), parents.size()));
            } catch (RuntimeException e) {
                if (!standIns.hasNext()) {
                    throw new Untestable(e);
                }
                C fitness = (C) standIns.next();
                members = members.map(member -> member.withFitness(fitness));
            }
        }
    }
}
