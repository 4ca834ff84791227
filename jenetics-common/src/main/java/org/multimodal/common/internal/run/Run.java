package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.evaluation.ConstraintHandler;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.evaluation.Generation;
import org.multimodal.common.internal.evaluation.RunContext;
import org.multimodal.common.internal.journal.Journal;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Ranking;

/** What the layers of one run share: the engine, the random numbers, the generation, the gate and the listeners. */
public final class Run<G extends Gene<?, G>, C extends Comparable<? super C>> implements RunContext<G, C> {
    private final Settings<G, C> settings;

    private final long seed;
    private final RandomGenerator random;

    private final RandomGenerator listenerRandom;
    private final Ranking ranking;
    private final Gate<G, C> gate;
    private final ConstraintHandler<G, C> constraints;
    private final FitnessWatch<G, C> watch;
    private ISeq<Phenotype<G, C>> startPopulation;
    private Generation generation;

    public Run(Settings<G, C> settings, EvolutionStart<G, C> start, @Nullable Journal<G, C> journal) {
        this.settings = settings;
        this.startPopulation = start.population();
        this.generation = new Generation(start.generation());
        this.seed = journal != null
                ? journal.seed()
                : settings.seed() != null
                        ? settings.seed()
                        : RandomRegistry.random().nextLong();
        // The fitness and the listeners get generators of their own, so that their draws cannot shift the search's.
        SplittableRandom root = new SplittableRandom(Seeds.of(seed, start));
        this.random = root.split();
        SplittableRandom fitnessRandom = root.split();
        this.listenerRandom = root.split();
        this.ranking = new Ranking(settings.engine().optimize());
        this.gate = new Gate<>(this, settings.evaluations(), settings.target(), journal, fitnessRandom);
        this.constraints = new ConstraintHandler<>(this, gate);
        this.watch = new FitnessWatch<>(
                this,
                Stream.concat(startPopulation.stream(), Stream.ofNullable(journal == null ? null : journal.best()))
                        .toList());
    }

    @Override
    public Engine<G, C> engine() {
        return settings.engine();
    }

    /** Returns the members that the stream was started with, unchecked and perhaps unevaluated. */
    public ISeq<Phenotype<G, C>> startPopulation() {
        return startPopulation;
    }

    public RandomGenerator random() {
        return random;
    }

    @Override
    public Ranking ranking() {
        return ranking;
    }

    public Gate<G, C> gate() {
        return gate;
    }

    public ConstraintHandler<G, C> constraints() {
        return constraints;
    }

    @Override
    public Generation generation() {
        return generation;
    }

    public long evaluations() {
        return gate.evaluations();
    }

    @Override
    public void emit(Event<G, C> event) {
        if (hasListeners()) {
            RandomScope.run(listenerRandom, () -> settings.listeners().forEach(listener -> listener.accept(event)));
        }
    }

    @Override
    public void requireSameFitness() {
        watch.poll();
    }

    FitnessWatch<G, C> watch() {
        return watch;
    }

    /** Begins anew with another fitness function, from members that have lost their old values. */
    void forgetFitness() {
        startPopulation = Stream.concat(
                        gate.best() != null
                                ? Stream.of(gate.best())
                                : startPopulation.stream()
                                        .filter(Phenotype::isEvaluated)
                                        .min(ranking.bestFirst())
                                        .stream(),
                        watch.survivors().stream())
                .map(Phenotype::genotype)
                .distinct()
                .map(genotype -> Phenotype.<G, C>of(genotype, generation.number()))
                .collect(ISeq.toISeq());
        gate.forget();
    }

    boolean hasListeners() {
        return !settings.listeners().isEmpty();
    }

    long seed() {
        return seed;
    }

    void beginGeneration(long number) {
        generation = new Generation(number);
    }
}
