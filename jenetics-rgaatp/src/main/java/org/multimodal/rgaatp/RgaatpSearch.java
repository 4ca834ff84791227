package org.multimodal.rgaatp;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** Figure 2 of the paper: climb, raise the plane, sample until a point lies above it, and climb again. */
final class RgaatpSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** The side of the box around its start in which a model draws its first members, as a part of the range. */
    private static final double START_SIZE = 0.2;

    private static final double PINPOINT = 1e-4;
    private static final int MIN_BATCH = 20;
    private static final int LOOK_AROUND_EVERY = 4;

    private final Landscape<C> landscape;
    private final Run<DoubleGene, C> run;
    private final Options options;
    private final Optima<C> optima;
    private @Nullable Group climber;
    private SamplingPhase phase;
    private List<Point> members = List.of();
    /** The cost of the highest summit so far. */
    private double summit = Double.NaN;

    private long failures;
    private long turns;
    private long startsBelow;

    RgaatpSearch(Landscape<C> landscape, Options options) {
        this.landscape = landscape;
        this.run = landscape.run();
        this.options = options;
        this.optima = new Optima<>(landscape);
        this.phase = new SamplingPhase(landscape.domain().dimension());
        climbFrom(landscape.startPoints());
    }

    @Override
    public void step() {
        if (climber == null) {
            sample();
        } else if (!options.strictPlane() && climber.leads() && ++turns % LOOK_AROUND_EVERY == 0) {
            lookAround(climber);
        } else {
            climb(climber);
        }
    }

    /** With many variables one climb can take the whole budget, so the highest is overtaken by samples on its way. */
    private void lookAround(Group group) {
        SamplingPhase look = new SamplingPhase(landscape.domain().dimension());
        drawBatch(batchSize(), look);
        Point above = look.above();
        if (above != null) {
            group.moveTo(placement(Stream.concat(Stream.of(above), group.members().stream())
                    .filter(ArenaPoint::isEvaluated)
                    .toList()));
        }
    }

    private int batchSize() {
        return Math.max(MIN_BATCH, run.engine().populationSize());
    }

    private void climbFrom(List<Point> start) {
        climber = Group.start(landscape, options.model(), placement(start));
        members = climber.members();
    }

    private Placement placement(List<Point> start) {
        Box domain = landscape.domain();
        Box box = start.isEmpty()
                ? domain
                : Boxes.around(ArenaPoint.view(start.get(0)), i -> START_SIZE * domain.width(i), domain);
        return Placement.in(domain).startingIn(box).startingFrom(start);
    }

    private void climb(Group group) {
        group.evolve();
        members = group.members();
        if (group.isFinished() || optima.hasReachedAKnownOne(group) || hasToppedOutBelowThePlane(group)) {
            optima.add(group);
            Point top = group.best();
            if (top != null && Double.compare(top.cost(), summit) < 0) {
                summit = top.cost();
                failures = 0;
                run.emit(new Event.Ascended<>(run.evaluations(), landscape.phenotype(top)));
            }
            group.announceRestart(Event.Restarted.Cause.CONVERGED);
            climber = null;
            phase = new SamplingPhase(landscape.domain().dimension());
        }
    }

    /** More digits of such a summit would not raise the plane. */
    private boolean hasToppedOutBelowThePlane(Group group) {
        Optimum top = Double.compare(group.bestCost(), summit) < 0 ? null : group.optimum();
        return top != null && top.radius() <= PINPOINT;
    }

    private void sample() {
        long allowed = options.maxFailures() == null ? Long.MAX_VALUE : options.maxFailures() - failures;
        failures = drawBatch((int) Math.min(allowed, batchSize()), phase) ? 0 : failures + members.size();
        Point above = phase.above();
        boolean exhausted = options.maxFailures() != null && failures >= options.maxFailures();
        if (above != null && (options.strictPlane() || exhausted || phase.isSpent())) {
            failures = 0;
            climbFrom(List.of(above));
        } else if (exhausted) {
            throw new Stop(StopReason.PLANE_NOT_PASSED);
        } else if (!options.strictPlane() && phase.isSpent()) {
            climbFrom(Stream.ofNullable(phase.startBelowThePlane(startsBelow++))
                    .filter(ArenaPoint::isEvaluated)
                    .toList());
        }
    }

    /** Draws samples, and tells whether any passed the plane. */
    private boolean drawBatch(int size, SamplingPhase notes) {
        Point best = landscape.best();
        double plane = landscape.bestCost();
        double[] centre = best == null ? Boxes.centre(landscape.domain()) : ArenaPoint.view(best);
        List<Move> moves = IntStream.range(0, size)
                .mapToObj(k -> options.strictPlane() || Double.isNaN(plane) ? Move.ANYWHERE : Move.mixed(k))
                .toList();
        members = landscape.evaluate(
                moves.stream()
                        .map(move -> move.draw(centre, landscape.domain(), run.random()))
                        .toList(),
                x -> true);
        boolean anyPassed = false;
        for (int k = 0; k < size; k++) {
            boolean passed = Double.compare(members.get(k).cost(), plane) < 0;
            notes.record(members.get(k), moves.get(k), passed);
            anyPassed |= passed;
        }
        return anyPassed;
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(members);
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        return optima;
    }
}
