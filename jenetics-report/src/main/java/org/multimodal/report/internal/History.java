package org.multimodal.report.internal;

import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.report.internal.text.Spot;

/** What a report keeps of one run. Its size is bounded, however long the run is. */
public final class History {
    private static final int MOST_ENDS = 100;

    final Status status = new Status();
    final Losses losses = new Losses();
    final Checkpoints checkpoints = new Checkpoints();

    /** For each term, the least cost of the points that break it and no other. */
    final Map<Integer, Double> breaking = new HashMap<>();

    final Event.Started<?, ?> start;

    /** Best values by evaluations. */
    final Thinned<Spot> improvements = new Thinned<>(2_000);

    /** Evaluations. */
    final Thinned<Long> restarts = new Thinned<>(150);

    final Thinned<Long> forks = new Thinned<>(150);
    final Thinned<List<Spot>> traps = new Thinned<>(40);
    final Thinned<List<Spot>> cubes = new Thinned<>(40);

    /** Where the best searches have ended, in no order. */
    final List<End> ends = new ArrayList<>();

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

    private @Nullable Spot latest;

    /** Where a search has ended. */
    record End(Genotype<?> genotype, double number) {}

    /** The plane is the user's choice for the map, if any. */
    public History(Event.Started<?, ?> start, List<String> names, @Nullable Plane plane) {
        this.start = start;
        this.names = names;
        this.plane = plane;
        status.follow(start);
    }

    public void follow(Event<?, ?> event) {
        if (event instanceof Event.Evaluated<?, ?> batch && batch.evaluations() == status.evaluations()) {
            earlier.addAll(batch.members());
        }
        status.follow(event);
        if (event instanceof Event.Evaluated<?, ?> batch) {
            batch.members().forEach(this::add);
            if (status.hasSeveralObjectives()) {
                checkpoints.note(status.evaluations(), status.front());
            }
        } else if (event instanceof Event.Failed<?, ?> failed) {
            losses.add(failed);
            failed.genotype().ifPresent(genotype -> sampleOf(genotype).addLost(genotype));
        } else if (event instanceof Event.Improved<?, ?> improved) {
            improve(improved.best());
        } else if (event instanceof Event.Restarted<?, ?> restarted) {
            restarts.add(event::evaluations);
            restarted.best().ifPresent(this::noteAnEnd);
        } else if (event instanceof Event.Finished<?, ?> finished) {
            outcome = finished.outcome();
        } else {
            followShapes(event);
        }
    }

    private void followShapes(Event<?, ?> event) {
        if (event instanceof Event.TrapLaid<?, ?> laid && variables.size() > 1) {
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
        Sample own = sampleOf(member.genotype());
        if (losses.add(member.fitness())) {
            own.addLost(member.genotype());
            return;
        }
        own.add(member);
        List<Constrained.Term> terms = Measures.of(member.fitness()).terms();
        int[] broken = terms.isEmpty()
                ? new int[0]
                : IntStream.range(0, terms.size())
                        .filter(k -> !terms.get(k).isMet())
                        .toArray();
        if (broken.length == 1) {
            breaking.merge(broken[0], cost(Sample.number(member.fitness())), Math::min);
        }
    }

    private Sample sampleOf(Genotype<?> genotype) {
        if (sample == null) {
            variables = Variable.of(genotype, names);
            sample = new Sample(variables, start.optimize());
            int count = genotype.geneCount();
            if (plane != null && Math.max(plane.across(), plane.up()) >= count) {
                throw new IllegalArgumentException(
                        "map(%d, %d) of the report needs %d variables, but the problem has %d. They count from 0."
                                .formatted(
                                        plane.across(), plane.up(), Math.max(plane.across(), plane.up()) + 1, count));
            }
        }
        return sample;
    }

    private void improve(Phenotype<?, ?> best) {
        if (sample == null) {
            sampleOf(best.genotype()).add(best);
        }
        improvedAt = status.evaluations();
        double value = Sample.number(best.fitness());
        if (Double.isFinite(value) && Sample.isFeasible(best.fitness())) {
            Spot spot = new Spot((double) status.evaluations(), value);
            latest = spot;
            improvements.add(() -> spot);
        }
    }

    private void noteAnEnd(Phenotype<?, ?> end) {
        if (Sample.isFeasible(end.fitness()) && Double.isFinite(Sample.number(end.fitness()))) {
            ends.add(new End(end.genotype(), Sample.number(end.fitness())));
        }
        if (ends.size() > MOST_ENDS) {
            ends.remove(IntStream.range(0, ends.size())
                    .boxed()
                    .max(Comparator.comparingDouble(k -> cost(ends.get(k).number())))
                    .orElseThrow()
                    .intValue());
        }
    }

    double cost(double number) {
        return start.optimize() == Optimize.MINIMUM ? number : -number;
    }

    /** Returns the best feasible value against the evaluations, up to the last one. */
    List<Spot> curve() {
        return latest == null
                ? List.of()
                : Stream.concat(
                                improvements.items().stream(),
                                Stream.of(latest, new Spot((double) status.evaluations(), latest.y())))
                        .toList();
    }

    /** Returns the optima, or before the end of the run just the best so far. */
    List<? extends Phenotype<?, ?>> optima() {
        return outcome != null
                ? outcome.optima()
                : Stream.ofNullable(status.best()).toList();
    }

    /** Returns the values of a genotype, or null if it is not of the shape of the first. */
    double @Nullable [] values(Genotype<?> genotype) {
        return variables.isEmpty() || genotype.geneCount() != variables.size()
                ? null
                : Variable.values(genotype, variables.size());
    }

    /** Returns all digits of a genotype, with the names of its variables if those have any. */
    String inFull(Genotype<?> genotype) {
        List<String> texts = Variable.texts(genotype);
        boolean named = values(genotype) != null && !variables.get(0).name().equals("x1");
        return variables.isEmpty()
                ? genotype.toString()
                : named
                        ? IntStream.range(0, texts.size())
                                .mapToObj(i -> variables.get(i).name() + " = " + texts.get(i))
                                .collect(Collectors.joining("\n"))
                        : String.join(", ", texts);
    }

    /** Returns how the run has ended if that leaves no question of further gains, and else null. */
    @Nullable
    String ending() {
        return outcome == null
                ? null
                : switch (outcome.stopReason()) {
                    case TARGET -> "The run has met its target.";
                    case EXHAUSTED -> "The run has tried every point.";
                    case FAILED -> "The run has failed before its end.";
                    default -> null;
                };
    }

    /** Tells whether two evaluations of one point have differed, so that a single value proves nothing. */
    boolean isNoisy() {
        return outcome != null && outcome.standardError() != 0;
    }

    /**
     * Returns a difference of costs that matters in this problem: how far good points lie above the best. No offset
     * changes it, and no penalty that most points get.
     */
    double yardstick() {
        double least = latest == null ? Double.NaN : cost(latest.y());
        double[] sampled = Stream.ofNullable(sample)
                .flatMap(own -> own.points().stream())
                .filter(Sample.Point::feasible)
                .mapToDouble(point -> cost(point.number()) - least)
                .filter(rise -> rise > 0)
                .distinct()
                .sorted()
                .toArray();
        double[] passed = improvements.items().stream()
                .mapToDouble(spot -> cost(spot.y()) - least)
                .filter(rise -> rise > 0)
                .sorted()
                .toArray();
        return sampled.length == 0 || passed.length == 0
                ? 0
                : Math.min(sampled[sampled.length / 4], passed[3 * (passed.length - 1) / 4]);
    }
}
