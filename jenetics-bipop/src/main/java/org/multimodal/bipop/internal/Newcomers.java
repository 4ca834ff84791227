package org.multimodal.bipop.internal;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NoSuchElementException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.run.Run;

/**
 * The new members of a population. They come from the factory, unless its genotypes all fail their own validator, as
 * full trees fail a limit on their size. Then the alterers make valid ones of them, at no evaluation. If they cannot
 * either, the factory's are taken as they are, which is what a plain engine does.
 */
final class Newcomers<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** A factory that makes so many invalid genotypes in a row is of no use as it is. */
    private static final int DRAWS = 200;

    /** The generations that the alterers get for one valid genotype. */
    private static final int GENERATIONS = 200;

    private final Run<G, C> run;
    private final Deque<Genotype<G>> bred = new ArrayDeque<>();
    private Source source = Source.UNTRIED;

    private enum Source {
        UNTRIED,
        FACTORY,
        ALTERERS,
        UNCHECKED
    }

    Newcomers(Run<G, C> run) {
        this.run = run;
    }

    /** Returns a genotype that may be evaluated, or null if the constraint has refused this one. */
    @Nullable
    Genotype<G> next() {
        Factory<Genotype<G>> factory = run.engine().genotypeFactory();
        Genotype<G> fresh = factory.newInstance();
        if (source == Source.UNTRIED) {
            boolean works = fresh.isValid() || factory.instances().limit(DRAWS).anyMatch(Genotype::isValid);
            source = works ? Source.FACTORY : Source.ALTERERS;
        }
        if (source == Source.ALTERERS && bred.isEmpty() && !breed()) {
            source = Source.UNCHECKED;
            System.getLogger("org.multimodal")
                    .log(
                            System.Logger.Level.WARNING,
                            "Neither the engine's factory nor its alterers make a genotype whose isValid() is true."
                                    + " The factory's are evaluated all the same, as in a plain engine.");
        }
        if (source == Source.UNCHECKED) {
            return run.constraints().admitted(fresh);
        }
        return run.constraints()
                .admit(source == Source.ALTERERS ? bred.remove() : fresh, UnaryOperator.identity(), repaired -> true);
    }

    /** Tells whether the constraint's repair, which draws from the factory too, is in vain. */
    boolean replaceInvalidOnes() {
        return source == Source.ALTERERS || source == Source.UNCHECKED;
    }

    /** Tells whether it has found valid genotypes. An alterer that needs its parents' fitness finds none. */
    private boolean breed() {
        long generation = run.generation().number();
        ISeq<Phenotype<G, C>> members = run.engine()
                .genotypeFactory()
                .instances()
                .limit(Math.max(2, run.engine().populationSize()))
                .map(genotype -> Phenotype.<G, C>of(genotype, generation))
                .collect(ISeq.toISeq());
        try {
            for (int k = 0; k < GENERATIONS && bred.isEmpty(); k++) {
                members = run.engine().alterer().alter(members, generation).population();
                members.stream()
                        .map(Phenotype::genotype)
                        .filter(Genotype::isValid)
                        .forEach(bred::add);
            }
        } catch (NoSuchElementException withoutAFitness) {
            return false;
        }
        return !bred.isEmpty();
    }
}
