package org.multimodal.bipop.internal;

import io.jenetics.Phenotype;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Ranking;

/** Counts the generations for which a population's best has stood. */
public final class Stall<C extends Comparable<? super C>> {
    /** The least patience, which is the paper's K_h. */
    public static final int MIN_GENERATIONS = 30;

    private final Ranking ranking;
    private final double tolerance;
    private @Nullable C mark;
    private long generations;
    private long generationsAtMark;

    /** A numeric fitness must gain more than the tolerance, relative to the last gain that counted. */
    public Stall(Ranking ranking, double tolerance) {
        this.ranking = ranking;
        this.tolerance = tolerance;
    }

    public void record(@Nullable Phenotype<?, C> best) {
        generations++;
        if (best != null && (mark == null || counts(best.fitness(), mark))) {
            mark = best.fitness();
            generationsAtMark = generations;
        }
    }

    private boolean counts(C fitness, C previous) {
        if (ranking.compare(fitness, previous) >= 0) {
            return false;
        }
        if (tolerance > 0
                && fitness instanceof Number now
                && previous instanceof Number then
                && Double.isFinite(then.doubleValue())) {
            return Math.abs(now.doubleValue() - then.doubleValue()) > tolerance * Math.abs(then.doubleValue());
        }
        return true;
    }

    public long length() {
        return generations - generationsAtMark;
    }

    /** Tells whether the stall is long for this population: the longer it took to get here, the longer it may wait. */
    public boolean outlasts(double timesTheSearch) {
        return length() >= MIN_GENERATIONS + timesTheSearch * generationsAtMark;
    }
}
