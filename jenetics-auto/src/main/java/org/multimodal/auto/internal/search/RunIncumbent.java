package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.Optional;
import org.multimodal.auto.internal.noise.Replicates;
import org.multimodal.auto.internal.schedule.Incumbent;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Event;
import org.multimodal.common.internal.evaluation.Belief;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.run.Run;

/** Passes what the strategies believe on to a run's gate and listeners. */
record RunIncumbent<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Run<G, C> run, Members<G, C> members, Replicates replicates) implements Incumbent {
    /** An estimate meets a target if it lies so many standard errors beyond it. */
    private static final double ASSURANCE = 3;

    @Override
    public void believe(double[] x, Mean<Object> draws, boolean assured) {
        if (draws.count() > 0) {
            Mean<Object> estimate = replicates.withHonestError(draws);
            C cautious = assured
                    ? members.fitness(estimate.cautious(ASSURANCE, run.ranking().optimize()))
                    : null;
            run.gate().believe(new Belief<>(members.of(x, estimate.value()), estimate.uncertainty(), cautious));
        }
    }

    @Override
    public void trustTheBest(boolean confirmed) {
        Phenotype<G, C> best = run.gate().best();
        boolean exact = replicates.seemExact();
        run.gate()
                .believe(
                        best == null || (exact && !confirmed)
                                ? null
                                : new Belief<>(best, exact ? 0 : Double.NaN, confirmed ? best.fitness() : null));
    }

    @Override
    public boolean meetsTheTarget(Object fitness) {
        return run.gate().meetsTheTarget(members.fitness(fitness));
    }

    @Override
    public void restarted(Solution best) {
        if (run.hasListeners()) {
            run.emit(new Event.Restarted<>(
                    run.evaluations(), Event.Restarted.Cause.CONVERGED, Optional.of(members.of(best))));
        }
    }
}
