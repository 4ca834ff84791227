package org.multimodal.eism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.common.Arena;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Numbers;

/** A population of {@link RexStar}. */
final class RexStarPopulation implements Population {
    private final Arena arena;
    private final int children;
    private final double stepSize;
    private final List<Point> members;

    RexStarPopulation(Arena arena, int size, int children, double stepSize) {
        this.arena = arena;
        this.children = children;
        this.stepSize = stepSize;
        this.members = arena.populate(size);
    }

    @Override
    public void evolve() {
        Numbers.shuffle(members, arena.random());
        List<Point> parents = members.subList(0, arena.bounds().dimension() + 1);
        List<double[]> positions = Points.positions(parents);
        double[] centre = Points.mean(positions);
        double[] downhill = downhill(parents, centre);
        List<double[]> offspring = Stream.generate(() -> child(positions, centre, downhill))
                .limit(children)
                .toList();
        List<Point> best = Points.best(arena.evaluate(offspring), parents.size());
        for (int k = 0; k < best.size(); k++) {
            // A child outside the bounds is no member: its parent stays.
            if (ArenaPoint.isEvaluated(best.get(k))) {
                parents.set(k, best.get(k));
            }
        }
    }

    /** Returns b, the mean of the better half of the parents p and their mirrors 2g - p. */
    private double[] downhill(List<Point> parents, double[] centre) {
        List<double[]> mirrors = new ArrayList<>();
        for (Point parent : parents) {
            double[] mirror = new double[centre.length];
            Arrays.setAll(mirror, i -> 2 * centre[i] - parent.get(i));
            mirrors.add(mirror);
        }
        List<Point> both = arena.evaluate(mirrors);
        both.addAll(parents);
        return Points.mean(Points.positions(Points.best(both, parents.size())));
    }

    /** Returns g + diag(u)(b - g) + sum e(p - g), with u uniform on [0, t] and e uniform with variance 1/(n + 1). */
    private double[] child(List<double[]> parents, double[] centre, double[] downhill) {
        RandomGenerator random = arena.random();
        double[] child = new double[centre.length];
        Arrays.setAll(child, i -> centre[i] + stepSize * random.nextDouble() * (downhill[i] - centre[i]));
        double limit = Math.sqrt(3.0 / parents.size());
        for (double[] parent : parents) {
            double weight = limit * (2 * random.nextDouble() - 1);
            for (int i = 0; i < child.length; i++) {
                child[i] += weight * (parent[i] - centre[i]);
            }
        }
        return child;
    }

    @Override
    public List<Point> members() {
        return members;
    }
}
