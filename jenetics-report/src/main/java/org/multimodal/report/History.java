package org.multimodal.report;

import io.jenetics.Phenotype;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;

/** What a report keeps of one run. Its size is bounded, however long the run is. */
final class History {
    final Status status = new Status();
    final Plane plane;
    final Event.Started<?, ?> start;

    /** Best values by evaluations. */
    final Thinned<Plane.Spot> improvements = new Thinned<>(2_000);

    /** Evaluations. */
    final Thinned<Long> restarts = new Thinned<>(150);

    final Thinned<Long> forks = new Thinned<>(150);
    final Thinned<Plane.Spot> points = new Thinned<>(3_000);
    final Thinned<List<Plane.Spot>> traps = new Thinned<>(40);
    final Thinned<List<Plane.Spot>> cubes = new Thinned<>(40);
    private @Nullable Outcome<?, ?> outcome;

    History(Event.Started<?, ?> start, Plane plane) {
        this.start = start;
        this.plane = plane;
    }

    void follow(Event<?, ?> event) {
        status.follow(event);
        if (event instanceof Event.Improved) {
            lastImprovement().ifPresent(spot -> improvements.add(() -> spot));
        } else if (event instanceof Event.Restarted) {
            restarts.add(event::evaluations);
        } else if (event instanceof Event.Forked) {
            forks.add(event::evaluations);
        } else if (event instanceof Event.Finished<?, ?> finished) {
            outcome = finished.outcome();
        }
        if (hasMap()) {
            map(event);
        }
    }

    private void map(Event<?, ?> event) {
        if (event instanceof Event.Evolved<?, ?> evolved) {
            for (Phenotype<?, ?> member : evolved.result().population()) {
                // Survivors were counted when they were born.
                if (member.generation() == evolved.result().generation() && plane.shows(member.genotype())) {
                    points.add(() -> plane.of(member.genotype()));
                }
            }
        } else if (event instanceof Event.TrapLaid<?, ?> laid) {
            traps.add(() -> plane.outline(laid.trap()));
        } else if (event instanceof Event.Forked<?, ?> forked) {
            cubes.add(() -> plane.outline(forked.cube()));
        }
    }

    boolean hasMap() {
        Phenotype<?, ?> best = status.best();
        return best != null && plane.shows(best.genotype());
    }

    /** Returns the best value at the evaluations so far, if it is a finite number. */
    Optional<Plane.Spot> lastImprovement() {
        Phenotype<?, ?> best = status.best();
        return best != null
                        && best.fitness() instanceof Number value
                        && !(value instanceof Constrained c && !c.isFeasible())
                        && Double.isFinite(value.doubleValue())
                ? Optional.of(new Plane.Spot((double) status.evaluations(), value.doubleValue()))
                : Optional.empty();
    }

    /** Returns the optima, or before the end of the run just the best so far. */
    List<? extends Phenotype<?, ?>> optima() {
        return outcome != null
                ? outcome.optima()
                : Stream.ofNullable(status.best()).toList();
    }

    String state() {
        return outcome != null ? Text.of(outcome.stopReason()) : "not yet";
    }
}
