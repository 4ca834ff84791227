package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.SearchProblem;

/** What a search needs, whether a run evaluates its points or the user of a study does. */
public abstract class SearchContext<G extends Gene<?, G>, C extends Comparable<? super C>> {
    final SplittableRandom fitnessRandom;

    private final SearchProblem<G, C> problem;
    private final Ranking ranking;
    private final boolean noisy;
    private final RandomGenerator random;
    private final RandomGenerator listenerRandom;
    private final @Nullable Consumer<Event<G, C>> listener;
    private final ConstraintHandler<G, C> constraints = new ConstraintHandler<>(this);
    private Generation generation = new Generation(1);

    protected SearchContext(
            SearchProblem<G, C> problem, boolean noisy, long seed, @Nullable Consumer<Event<G, C>> listener) {
        this.problem = problem;
        this.ranking = new Ranking(problem.optimize());
        this.noisy = noisy;
        this.listener = listener;
        // The fitness and the listeners get generators of their own, so that their draws cannot shift the search's.
        SplittableRandom root = new SplittableRandom(seed);
        this.random = root.split();
        this.fitnessRandom = root.split();
        this.listenerRandom = root.split();
    }

    public abstract Ledger<G, C> ledger();

    public SearchProblem<G, C> problem() {
        return problem;
    }

    public Ranking ranking() {
        return ranking;
    }

    /** Tells whether the user has said that the fitness may be noisy. */
    public boolean isNoisy() {
        return noisy;
    }

    public RandomGenerator random() {
        return random;
    }

    public ConstraintHandler<G, C> constraints() {
        return constraints;
    }

    public Generation generation() {
        return generation;
    }

    protected final void beginGeneration(long number) {
        generation = new Generation(number);
    }

    public boolean hasListeners() {
        return listener != null;
    }

    /** Tells the listeners. */
    public void emit(Event<G, C> event) {
        if (listener != null) {
            RandomScope.run(listenerRandom, () -> listener.accept(event));
        }
    }
}
