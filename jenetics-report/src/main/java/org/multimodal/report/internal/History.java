package org.multimodal.report.internal;

import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;

/** What a report keeps of one run. Its size is bounded, however long the run is. */
public final class History {
    private static final int MOST_ENDS = 100;

    final Status status = new Status();
    final Event.Started<?, ?> start;

    /** Best values by evaluations. */
    final Thinned<Plane.Spot> improvements = new Thinned<>(2_000);

    /** Evaluations. */
    final Thinned<Long> restarts = new Thinned<>(150);

    final Thinned<Long> forks = new Thinned<>(150);
    final Thinned<List<Plane.Spot>> traps = new Thinned<>(40);
    final Thinned<List<Plane.Spot>> cubes = new Thinned<>(40);

    /** Where the best searches have ended, in no order. */
    final List<Phenotype<?, ?>> ends = new ArrayList<>();

    final @Nullable Plane plane;
    private final List<String> names;
    List<Variable> variables = List.of();

    @Nullable
    Sample sample;

    @Nullable
    Outcome<?, ?> outcome;

    long improvedAt;

    /** The rows of a table or of earlier searches that the run has started from. */
    final List<Phenotype<?, ?>> earlier = new ArrayList<>();

    private Plane.@Nullable Spot latest;

    /** The plane is the user's choice for the map, if any. */
    public History(Event.Started<?, ?> start, List<String> names, @Nullable Plane plane) {
        this.start = start;
        this.names = names;
        this.plane = plane;
    }

    public void follow(Event<?, ?> event) {
        if (event instanceof Event.Evaluated<?, ?> batch && batch.evaluations() == status.evaluations()) {
            earlier.addAll(batch.members());
        }
        status.follow(event);
        if (event instanceof Event.Evaluated<?, ?> batch) {
            batch.members().forEach(this::add);
        } else if (event instanceof Event.Improved<?, ?> improved) {
            improve(improved.best());
        } else if (event instanceof Event.Restarted<?, ?> restarted) {
            restarts.add(event::evaluations);
            restarted.best().ifPresent(this::noteAnEnd);
        } else if (event instanceof Event.Finished<?, ?> finished) {
            outcome = finished.outcome();
        } else if (event instanceof Event.TrapLaid<?, ?> laid && variables.size() > 1) {
            traps.add(() -> map().outline(laid.trap()));
        } else if (event instanceof Event.Forked<?, ?> forked) {
            forks.add(event::evaluations);
            if (variables.size() > 1) {
                cubes.add(() -> map().outline(forked.cube()));
            }
        }
    }

    /** Returns the variables on which traps and cubes are drawn. */
    Plane map() {
        return plane != null ? plane : new Plane(0, 1);
    }

    private void add(Phenotype<?, ?> member) {
        if (sample == null) {
            variables = Variable.of(member.genotype(), names);
            sample = new Sample(variables, start.optimize());
            int count = member.genotype().geneCount();
            if (plane != null && Math.max(plane.across(), plane.up()) >= count) {
                throw new IllegalArgumentException(
                        "map(%d, %d) of the report needs %d variables, but the problem has %d. They count from 0."
                                .formatted(
                                        plane.across(), plane.up(), Math.max(plane.across(), plane.up()) + 1, count));
            }
        }
        sample.add(member);
    }

    private void improve(Phenotype<?, ?> best) {
        if (sample == null) {
            add(best);
        }
        improvedAt = status.evaluations();
        double value = Sample.number(best.fitness());
        if (Double.isFinite(value) && Sample.isFeasible(best.fitness())) {
            Plane.Spot spot = new Plane.Spot((double) status.evaluations(), value);
            latest = spot;
            improvements.add(() -> spot);
        }
    }

    private void noteAnEnd(Phenotype<?, ?> end) {
        if (Sample.isFeasible(end.fitness()) && Double.isFinite(Sample.number(end.fitness()))) {
            ends.add(end);
        }
        if (ends.size() > MOST_ENDS) {
            ends.remove(IntStream.range(0, ends.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            k -> cost(Sample.number(ends.get(k).fitness()))))
                    .orElseThrow()
                    .intValue());
        }
    }

    double cost(double number) {
        return start.optimize() == Optimize.MINIMUM ? number : -number;
    }

    /** Returns the best feasible value against the evaluations, up to the last one. */
    List<Plane.Spot> curve() {
        return latest == null
                ? List.of()
                : Stream.concat(
                                improvements.items().stream(),
                                Stream.of(latest, new Plane.Spot((double) status.evaluations(), latest.y())))
                        .toList();
    }

    /** Returns the optima, or before the end of the run just the best so far. */
    List<? extends Phenotype<?, ?>> optima() {
        return outcome != null
                ? outcome.optima()
                : Stream.ofNullable(status.best()).toList();
    }

    /** Returns the values of a phenotype, or null if it is not of the shape of the first. */
    double @Nullable [] values(Phenotype<?, ?> member) {
        return variables.isEmpty() || member.genotype().geneCount() != variables.size()
                ? null
                : Variable.values(member.genotype(), variables.size());
    }
}
