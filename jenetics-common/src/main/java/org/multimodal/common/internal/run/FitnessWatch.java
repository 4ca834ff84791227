package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import java.util.List;
import java.util.SplittableRandom;
import org.multimodal.common.internal.util.Nullification;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Wrapping;

/**
 * Learns from the engine's interceptor that the fitness function has changed. The interceptor is asked in every
 * generation before anything is evaluated, also by a search that has no other use for it.
 */
final class FitnessWatch<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Changes at most so many generations apart leave a search no time to start from nothing. */
    private static final int FREQUENT = 10;

    private final Run<G, C> run;
    private List<Phenotype<G, C>> population;
    private long askedIn;
    private long changedIn;
    private boolean overdue;
    private boolean frequent;

    /** Unwinds the search up to the driver. */
    @SuppressWarnings("serial") // It never leaves the driver.
    static final class Changed extends RuntimeException {
        Changed() {
            super("The fitness function has changed.", null, false, false);
        }
    }

    FitnessWatch(Run<G, C> run, List<Phenotype<G, C>> known) {
        this.run = run;
        this.population = known;
    }

    /** Notes the members to show the interceptor next. */
    void see(List<Phenotype<G, C>> members) {
        population = members.isEmpty() ? population : members;
    }

    /** Returns the members to go on from. A population that has had time to converge would only mislead. */
    List<Phenotype<G, C>> survivors() {
        return frequent ? population : List.of();
    }

    /** Asks the interceptor, unless that has been done in this generation. */
    void poll() {
        if (askedIn != run.generation().number()) {
            intercept(run.engine().interceptor(), population.isEmpty() ? newcomers() : ISeq.of(population));
        }
    }

    /** A plain engine never shows its interceptor an empty population. */
    private ISeq<Phenotype<G, C>> newcomers() {
        return RandomScope.call(
                new SplittableRandom(0),
                () -> run.engine()
                        .genotypeFactory()
                        .instances()
                        .limit(run.engine().populationSize())
                        .map(genotype ->
                                Phenotype.<G, C>of(genotype, run.generation().number()))
                        .collect(ISeq.toISeq()));
    }

    /**
     * Returns what an interceptor makes of a population before a generation.
     *
     * @throws Changed if it takes their fitness. A second change waits for the next generation, so that a search goes
     *     on even if the fitness changes in every one.
     */
    ISeq<Phenotype<G, C>> intercept(EvolutionInterceptor<G, C> interceptor, ISeq<Phenotype<G, C>> members) {
        long generation = run.generation().number();
        askedIn = generation;
        ISeq<Phenotype<G, C>> returned = Wrapping.call(() -> interceptor.before(EvolutionStart.of(members, generation)))
                .population();
        boolean nullified = Nullification.between(members, returned);
        overdue |= nullified;
        if (overdue && changedIn != generation) {
            overdue = false;
            frequent = changedIn > 0 && generation - changedIn <= FREQUENT;
            changedIn = generation;
            throw new Changed();
        }
        return nullified ? members : returned;
    }
}
