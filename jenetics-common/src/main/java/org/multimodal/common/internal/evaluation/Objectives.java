package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.util.Criteria;

/**
 * Checks each fitness of a run. If they have several objectives, it keeps their front, and sees when that meets the
 * target.
 */
public final class Objectives<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Optimize direction;
    private final @Nullable C target;
    private final Front<Phenotype<G, C>> front;
    private boolean seen;
    private boolean several;
    private boolean targetMet;

    Objectives(Optimize direction, @Nullable C target) {
        this.direction = direction;
        this.target = target;
        this.front = new Front<>(direction);
    }

    /** Takes a member, or throws {@link Stop} if its fitness does not suit the run or that of an earlier member. */
    void add(Phenotype<G, C> member, @Nullable Phenotype<G, C> earlier) {
        String mismatch = Terms.mismatch(member.fitness(), direction, earlier == null ? null : earlier.fitness());
        if (mismatch != null) {
            throw Stop.failure(mismatch, null);
        }
        if (!seen) {
            learnFrom(Measures.of(member.fitness()));
        }
        if (several && front.add(member, member.fitness())) {
            targetMet |= target != null && front.costs().covers(member.fitness(), target);
        }
    }

    private void learnFrom(Measures value) {
        seen = !value.hasGivenUp();
        several = seen && value.hasSeveralObjectives();
        int wanted = target == null || !seen
                ? value.objectiveCount()
                : Measures.of(target).objectiveCount();
        if (wanted != value.objectiveCount()) {
            throw Stop.failure(
                    "The target has %d objectives, but the fitness has %d.".formatted(wanted, value.objectiveCount()),
                    null);
        }
        for (int i = 0; target != null && several && i < wanted; i++) {
            Constrained.Objective own = value.objectives(direction).get(i);
            Constrained.Objective other =
                    Measures.of(target).objectives(direction).get(i);
            if (own.optimize() != other.optimize() || Terms.differ(own.name(), other.name(), Criteria.objective(i))) {
                throw Stop.failure(
                        "The target is for %s, but the fitness seeks %s. Build both in the same way."
                                .formatted(Terms.describe(other), Terms.describe(own)),
                        null);
            }
        }
    }

    public boolean areSeveral() {
        return several;
    }

    /** Returns the front, which stays empty with one objective. */
    public Front<Phenotype<G, C>> front() {
        return front;
    }

    boolean meetTheTarget() {
        return targetMet;
    }
}
