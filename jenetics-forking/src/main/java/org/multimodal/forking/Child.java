package org.multimodal.forking;

import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.population.Placement;

/** A population in a cube. */
final class Child {
    /** Members within this part of the side from their best seldom find anything else in the cube. */
    private static final double GATHERED = 0.25;

    /** Ripples may be far finer than the cube, so one child in so many goes on until its result is sharp. */
    private static final int PATIENT_EVERY = 3;

    private final long number;
    private final Landscape<?> landscape;
    private final CubeShape shape;
    private final Group group;
    private final Point origin;
    private Point centre;
    private Box cube;
    private boolean done;

    Child(long number, Landscape<?> landscape, Model model, CubeShape shape, Point centre, List<Point> members) {
        this.number = number;
        this.landscape = landscape;
        this.shape = shape;
        this.origin = centre;
        this.centre = centre;
        this.cube = shape.around(centre, landscape.domain());
        this.group = Group.start(landscape, model, placement(members));
    }

    private Placement placement(List<Point> members) {
        return Placement.in(cube)
                .startingFrom(members.stream()
                        .filter(member -> cube.contains(ArenaPoint.view(member)))
                        .toList());
    }

    long number() {
        return number;
    }

    Box cube() {
        return cube;
    }

    Group group() {
        return group;
    }

    /** Recentres the cube if the child has beaten its centre, and tells whether that moved it. */
    boolean follow() {
        Point best = group.best();
        if (best == null || !best.isBetterThan(centre)) {
            return false;
        }
        Box previous = cube;
        centre = best;
        cube = shape.around(centre, landscape.domain());
        if (!cube.equals(previous)) {
            group.moveTo(placement(group.members()));
        }
        return !cube.equals(previous);
    }

    /** Returns the cost of {@link #result()}. */
    double cost() {
        return group.bestCost() < centre.cost() ? group.bestCost() : centre.cost();
    }

    /** Returns the best that is known in the cube, which may still be the point that it was forked around. */
    Optimum result() {
        Optimum own = group.optimum();
        return own != null && !centre.isBetterThan(own.point()) ? own : new Optimum(centre, 0, landscape.topology());
    }

    /** Tells whether the child is only closing in on the point that it was forked around. */
    boolean isFutile() {
        Optimum own = group.bestCost() < origin.cost() ? null : group.optimum();
        return own != null
                && (own.isSharp() || (number % PATIENT_EVERY != 0 && hasGathered(own)))
                && own.isSame(new Optimum(origin, 0, landscape.topology()));
    }

    private boolean hasGathered(Optimum own) {
        return IntStream.range(0, cube.dimension())
                .allMatch(i -> own.radius() * landscape.domain().width(i) < GATHERED * cube.width(i));
    }

    /** A child that is done gets no more time, but its cube stays blocked. */
    boolean isDone() {
        return done;
    }

    void finish() {
        done = true;
    }
}
