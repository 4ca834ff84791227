package org.multimodal.common.internal.evaluation;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.journal.History;
import org.multimodal.common.internal.util.Ranking;

/** Keeps the budget and the best so far, whoever makes the evaluations, and knows when the search must end. */
public class Ledger<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final SearchContext<G, C> context;
    private final long budget;
    private final @Nullable C target;
    private long evaluations;
    private long failures;
    private @Nullable Failure firstFailure;
    private boolean varies;
    private @Nullable Phenotype<G, C> best;
    private Objectives<G, C> objectives;

    /** With noise, what is reported in place of the best draw. It is null while the fitness seems exact. */
    private @Nullable Belief<G, C> belief;

    public Ledger(SearchContext<G, C> context, @Nullable Long budget, @Nullable C target) {
        this.context = context;
        this.budget = budget != null ? budget : Long.MAX_VALUE;
        this.target = target;
        this.objectives = new Objectives<>(context.ranking().optimize(), target);
    }

    /** Counts evaluations against the budget, and returns the members of those that have not failed. */
    public List<Phenotype<G, C>> count(List<Answer<G, C>> answers) {
        evaluations += answers.size();
        List<Phenotype<G, C>> members = new ArrayList<>(answers.size());
        for (Answer<G, C> answer : answers) {
            if (answer.failure() == null) {
                members.add(answer.member());
            }
        }
        if (!members.isEmpty()) {
            context.emit(new Event.Evaluated<>(evaluations, members));
        }
        for (Answer<G, C> answer : answers) {
            Failure failure = answer.failure();
            if (failure != null) {
                firstFailure = failures++ == 0 ? failure : firstFailure;
                context.emit(new Event.Failed<>(
                        evaluations, Optional.of(answer.member().genotype()), failure.cause()));
            }
        }
        consider(members);
        return members;
    }

    /** Counts the evaluations of earlier searches in the journal. */
    public void countEarlier(History<G, C> history) {
        evaluations = Math.min(history.earlierCount(), budget);
        failures = history.failuresAmong(evaluations);
        firstFailure = failures > 0 ? Failure.recorded(history.firstFailed()) : null;
    }

    /** Forgets every fitness value, since the function has changed. */
    public void forget() {
        varies = false;
        best = null;
        objectives = new Objectives<>(context.ranking().optimize(), target);
        belief = null;
    }

    /** Lets members that are no part of this search compete for the best. */
    public void consider(List<Phenotype<G, C>> members) {
        boolean improved = false;
        for (Phenotype<G, C> member : members) {
            meet(member);
            varies |= hasMetANumber()
                    && !Ranking.isNaN(member.fitness())
                    && context.ranking()
                                    .compare(
                                            member.fitness(),
                                            requireNonNull(best).fitness())
                            != 0;
            if (context.ranking().isBetter(member, best)) {
                best = member;
                improved = true;
            }
        }
        if (improved && hasMetANumber() && belief == null) {
            context.emit(new Event.Improved<>(evaluations, requireNonNull(best)));
        }
    }

    /** With noise, the first draw is believed: no choice has favoured it. */
    private void meet(Phenotype<G, C> member) {
        objectives.add(member, best);
        if (context.isNoisy() && belief == null && !hasMetANumber() && !Ranking.isNaN(member.fitness())) {
            believe(new Belief<>(member, Double.NaN, null));
        }
    }

    /** Sets what is reported as the best of a noisy run. With null, that is the best draw. */
    public void believe(@Nullable Belief<G, C> next) {
        Phenotype<G, C> before = reported();
        belief = next;
        Phenotype<G, C> now = reported();
        if (now != null && !now.equals(before)) {
            context.emit(new Event.Improved<>(evaluations, now));
        }
    }

    /** Returns the best of the run as the user is to see it. */
    public @Nullable Phenotype<G, C> reported() {
        return belief != null ? belief.member() : best;
    }

    public double standardError() {
        return belief != null ? belief.standardError() : 0;
    }

    public boolean meetsTheTarget(C fitness) {
        return target != null && context.ranking().compare(fitness, target) <= 0;
    }

    public long evaluations() {
        return evaluations;
    }

    public long failures() {
        return failures;
    }

    public @Nullable Failure firstFailure() {
        return firstFailure;
    }

    public boolean hasBudget() {
        return budget != Long.MAX_VALUE;
    }

    public long remaining() {
        return budget - evaluations;
    }

    public OptionalLong remainingIfLimited() {
        return hasBudget() ? OptionalLong.of(remaining()) : OptionalLong.empty();
    }

    public @Nullable Phenotype<G, C> best() {
        return best;
    }

    public Objectives<G, C> objectives() {
        return objectives;
    }

    /** Tells whether all values met so far are equal, NaN aside. */
    public boolean isConstant() {
        return !varies;
    }

    public boolean hasMetANumber() {
        return best != null && !Ranking.isNaN(best.fitness());
    }

    /** Returns why the run must end now, or null if it may go on. */
    public @Nullable StopReason stopReason() {
        C reached = context.isNoisy() ? belief == null ? null : belief.assured() : best == null ? null : best.fitness();
        if (objectives.areSeveral() ? objectives.meetTheTarget() : reached != null && meetsTheTarget(reached)) {
            return StopReason.TARGET;
        }
        if (remaining() == 0) {
            return StopReason.BUDGET;
        }
        return Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : null;
    }

    /** Throws if the run has ended. */
    public void requireRunning() {
        StopReason reason = stopReason();
        if (reason != null) {
            throw new Stop(reason);
        }
    }
}
