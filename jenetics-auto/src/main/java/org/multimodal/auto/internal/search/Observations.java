package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.noise.Replicates;
import org.multimodal.auto.internal.schedule.Incumbent;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Event;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Belief;
import org.multimodal.common.internal.evaluation.Ledger;
import org.multimodal.common.internal.evaluation.SearchContext;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;

/** The results that a search knows. They come in as phenotypes, and what the strategies believe goes out as such. */
public final class Observations<G extends Gene<?, G>, C extends Comparable<? super C>> implements Incumbent {
    /** An estimate meets a target if it lies so many standard errors beyond it. */
    private static final double ASSURANCE = 3;

    final SearchContext<G, C> context;
    final Space<G> space;
    final Archive archive;
    final Validity<G, C> validity;

    /** It stays empty without noise. */
    final Replicates replicates;

    /** The first whole value. Only that shows whether the fitness has residuals or several objectives. */
    @Nullable
    Measures first;

    /** Starts from some known members, and keeps room for so many more besides those of the budget. */
    public Observations(SearchContext<G, C> context, Optimizer.Setup<G> setup, List<Phenotype<G, C>> known, int more) {
        Ledger<G, C> ledger = context.ledger();
        long capacity = Math.min(Integer.MAX_VALUE, ledger.remaining()) + known.size() + more;
        this.context = context;
        this.space = setup.space();
        this.archive = new Archive(
                space, context.ranking(), ledger.hasBudget() ? OptionalLong.of(capacity) : OptionalLong.empty());
        this.validity = new Validity<>(context, space, setup.rules(), archive);
        this.replicates = Replicates.ofTheLatest(space, context.ranking());
        known.forEach(this::adopt);
    }

    /** Takes in an evaluation that no strategy has asked for. One that has failed has no fitness. */
    public void adopt(Phenotype<G, C> member) {
        double[] x = space.decode(member.genotype());
        Object fitness = takeIn(x, member);
        if (archive.known(x) == null) {
            archive.add(x, space.key(x), fitness);
        }
    }

    /** Checks and notes the evaluation of a point, and returns its fitness. */
    @Nullable
    Object takeIn(double[] x, Phenotype<G, C> member) {
        if (context.isNoisy() && member.isEvaluated() && !Mean.takes(member.fitness())) {
            throw Stop.failure(
                    "noisy() needs a fitness that has a mean, which is Constrained or one of the JDK's"
                            + " immutable numbers, but it was a "
                            + member.fitness().getClass().getName() + ".",
                    null);
        }
        if (first == null && member.isEvaluated()) {
            Measures value = Measures.of(member.fitness());
            first = value.hasGivenUp() && value.residualCount() == 0 ? null : value;
        }
        Object fitness = member.isEvaluated() ? member.fitness() : null;
        if (context.isNoisy()) {
            replicates.add(x, fitness);
        }
        return fitness;
    }

    /** Returns the phenotype of a valid solution. */
    Phenotype<G, C> member(Solution solution) {
        return member(solution.x(), solution.fitness());
    }

    private Phenotype<G, C> member(double[] x, Object fitness) {
        return member(context, space, x, fitness);
    }

    @SuppressWarnings("unchecked") // As below.
    static <G extends Gene<?, G>, C extends Comparable<? super C>> Phenotype<G, C> member(
            SearchContext<G, C> context, Space<G> space, double[] x, Object fitness) {
        return Phenotype.of(space.encode(x), context.generation().number(), (C) fitness);
    }

    @SuppressWarnings("unchecked") // Solutions are not generic, to keep strategies simple. A search has one class of C.
    C fitness(Object fitness) {
        return (C) fitness;
    }

    @Override
    public void believe(double[] x, Mean<Object> draws, boolean assured) {
        if (draws.count() > 0) {
            Mean<Object> estimate = replicates.withHonestError(draws);
            C cautious = assured
                    ? fitness(estimate.cautious(ASSURANCE, context.ranking().optimize()))
                    : null;
            context.ledger().believe(new Belief<>(member(x, estimate.value()), estimate.uncertainty(), cautious));
        }
    }

    @Override
    public void trustTheBest(boolean confirmed) {
        Phenotype<G, C> best = context.ledger().best();
        boolean exact = replicates.seemExact();
        context.ledger()
                .believe(
                        best == null || (exact && !confirmed)
                                ? null
                                : new Belief<>(best, exact ? 0 : Double.NaN, confirmed ? best.fitness() : null));
    }

    @Override
    public boolean meetsTheTarget(Object fitness) {
        return context.ledger().meetsTheTarget(fitness(fitness));
    }

    @Override
    public void restarted(Solution best) {
        if (context.hasListeners()) {
            context.emit(new Event.Restarted<>(
                    context.ledger().evaluations(), Event.Restarted.Cause.CONVERGED, Optional.of(member(best))));
        }
    }
}
