package org.multimodal.report.internal;

import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.report.internal.text.Text;

/** How far one run has come. */
public final class Status {
    private long evaluations;
    private long restarts;
    private @Nullable Duration timeLimit;
    private @Nullable Phenotype<?, ?> best;
    private Front<Phenotype<?, ?>> front = new Front<>(Optimize.MINIMUM);
    private boolean several;

    /** Throws {@link IllegalStateException} if an event cannot be the next of the same run. */
    public void follow(Event<?, ?> event) {
        if (event.evaluations() < evaluations) {
            throw new IllegalStateException(
                    "A listener that shows a run got the events of two at once. Give each run its own.");
        }
        evaluations = event.evaluations();
        if (event instanceof Event.Improved<?, ?> improved) {
            best = improved.best();
        } else if (event instanceof Event.TimeLimited<?, ?> limited) {
            timeLimit = limited.limit();
        } else if (event instanceof Event.Restarted) {
            restarts++;
        } else if (event instanceof Event.Started<?, ?> started) {
            front = new Front<>(started.optimize());
        } else if (event instanceof Event.Evaluated<?, ?> batch) {
            batch.members().forEach(this::offer);
        }
    }

    private void offer(Phenotype<?, ?> member) {
        if (Measures.of(member.fitness()).hasSeveralObjectives()) {
            several = true;
            front.add(member, member.fitness());
        }
    }

    boolean hasSeveralObjectives() {
        return several;
    }

    Front<Phenotype<?, ?>> front() {
        return front;
    }

    /** Returns what has been found so far, in a few words. */
    public String result() {
        return several ? Text.format("front of %,d", front.size()) : "best " + bestFitness();
    }

    /** Returns the same in no more than 20 characters, for a number. */
    public String shortResult() {
        if (several || best == null || !(best.fitness() instanceof Number)) {
            return result();
        }
        return Sample.isFeasible(best.fitness()) ? "best " + Text.of(Sample.number(best.fitness())) : "none feasible";
    }

    public long evaluations() {
        return evaluations;
    }

    public long restarts() {
        return restarts;
    }

    /**
     * Returns the nanoseconds until the time limit or the end of the budget, whichever comes first, or infinity if
     * neither is in sight. The pace is in nanoseconds for each evaluation.
     */
    public double nanosLeft(long spent, OptionalLong budget, double pace) {
        double untilLimit = timeLimit == null
                ? Double.POSITIVE_INFINITY
                : Math.max(0, TimeUnit.NANOSECONDS.convert(timeLimit) - spent);
        return budget.isPresent() && Double.isFinite(pace)
                ? Math.min(untilLimit, (budget.getAsLong() - evaluations) * pace)
                : untilLimit;
    }

    public @Nullable Phenotype<?, ?> best() {
        return best;
    }

    public String bestFitness() {
        return best == null ? "none" : Text.of(best.fitness());
    }
}
