package org.multimodal.rgaatp;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.SelfTerminating;

/** A population of {@link RestrictedGa}: Figure 1 of the paper, with its two branches the right way round. */
final class Climber implements SelfTerminating {
    static final double CROSSOVER_PROBABILITY = 0.75;

    private final Arena arena;
    private final int size;
    private final StepSize stepSize;
    private Point top;
    private List<Point> members;

    Climber(Arena arena, int size, StepSize stepSize) {
        this.arena = arena;
        this.size = size;
        this.stepSize = stepSize;
        this.members = arena.populate(1);
        this.top = members.get(0);
    }

    @Override
    public void evolve() {
        members = arena.evaluate(Stream.generate(this::neighbour).limit(size).toList());
        Point best = Collections.min(members, Point.BEST_FIRST);
        stepSize.record(best.isBetterThan(top));
        if (top.isBetterThan(best)) {
            members.set(members.indexOf(Collections.max(members, Point.BEST_FIRST)), top);
        } else {
            top = best;
        }
    }

    private double[] neighbour() {
        RandomGenerator random = arena.random();
        Box bounds = arena.bounds();
        double[] x = new double[bounds.dimension()];
        for (int i = 0; i < x.length; i++) {
            double low = Math.max(bounds.min(i), top.get(i) - stepSize.delta(i));
            double high = Math.min(bounds.max(i), top.get(i) + stepSize.delta(i));
            x[i] = low + random.nextDouble() * (high - low);
        }
        if (random.nextDouble() >= CROSSOVER_PROBABILITY) {
            return bounds.clamp(x);
        }

        double[] best = ArenaPoint.view(top);
        return bounds.clamp(
                stepSize instanceof StepSize.Fixed ? cross(best, x, random) : crossEachVariable(best, x, random));
    }

    /** Returns aX + (1 - a)P for the best X and one uniform a: a point on the line between the two. */
    static double[] cross(double[] best, double[] other, RandomGenerator random) {
        double alpha = random.nextDouble();
        double[] child = new double[best.length];
        Arrays.setAll(child, i -> other[i] + alpha * (best[i] - other[i]));
        return child;
    }

    /** The same with an a for each variable, which leaves some of them nearly as they are in the best. */
    private static double[] crossEachVariable(double[] best, double[] other, RandomGenerator random) {
        double[] child = new double[best.length];
        Arrays.setAll(child, i -> other[i] + random.nextDouble() * (best[i] - other[i]));
        return child;
    }

    @Override
    public List<Point> members() {
        return members;
    }

    @Override
    public boolean isConverged() {
        return stepSize.isConverged();
    }
}
